import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {after, afterEach, before, beforeEach, describe, it} from 'node:test';
import type {Page} from 'puppeteer-core';
import {findPitch} from '../projects/audio/testing/find-pitch';
import {accessibilityViolations, type App, click, control, rendered, startApp, waitForText} from './support/app';
import {type Checkpoint, checkpoint} from './support/checkpoint';
import {peakOf} from './support/ear';

describe('the Beats page', () => {
  let app: App;
  let page: Page;
  let start: Checkpoint;

  const stepsOn = () => page.$$eval('app-step-row [aria-pressed=true]', (all) => all.map(({ariaLabel}) => ariaLabel));

  /** A bar of 4 s, fully swung, with a blip on its second step and an A3 on its ninth. */
  async function makeSlowBeat() {
    await click(page, 'Clear all steps');
    await click(page, 'A3, step 9');
    await (await control(page, 'Sound of row 1', 'combobox')).select('blip');
    await click(page, 'Blip, step 2');
    await (await control(page, 'Tempo', 'slider')).press('Home');
    await (await control(page, 'Swing', 'slider')).press('End');
    await rendered(page);
  }

  before(async () => {
    app = await startApp('chromium', {autoplay: false});
    page = await app.open();
    start = await checkpoint(page);
  });
  beforeEach(async () => {
    await start.restore();
    await click(page, 'Beats', 'link');
    await control(page, 'Play');
    app.ear.clear();
  });
  afterEach(async () => {
    await page.keyboard.press('Escape');
    await app.ear.silence(undefined, 0.1);
    assert.deepEqual(app.errors.splice(0), []);
  });
  after(() => app.close());

  it('plays a beat and shows its step, until Stop all', async () => {
    await click(page, 'Play');
    await app.ear.hears();
    await page.waitForSelector('[aria-label="Kick, step 5"].now');
    await page.keyboard.press('Escape');
    await control(page, 'Play');
    await app.ear.silence();
  });

  it('plays what is edited while it runs, by pointer and by keys', async () => {
    await click(page, 'Play');
    await click(page, 'Clear all steps');
    await app.ear.silence();
    app.ear.clear();
    await click(page, 'A3, step 8');
    await page.keyboard.press('Space');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Space');
    await app.ear.hears(220);
    assert.deepEqual(await stepsOn(), ['A3, step 9']);
    await click(page, 'Stop');
  });

  it('keeps its steps, sounds and tempo across a reload, and renders them to a WAV file, each step at its time', async () => {
    await makeSlowBeat();
    await page.goto(app.url);
    await click(page, 'Beats', 'link');
    await control(page, 'Blip, step 2');
    assert.deepEqual(await stepsOn(), ['Blip, step 2', 'A3, step 9']);

    await click(page, 'Save as WAV');
    const wav = readFileSync(await app.downloaded('Beat 60 bpm.wav'));
    const rate = wav.readUInt32LE(24);
    const left = Float32Array.from({length: (wav.length - 44) / 4}, (_, n) => wav.readInt16LE(44 + 4 * n) / 32768);
    const part = (from: number, to: number) => left.subarray(from * rate, to * rate);
    assert.equal(left.length, 4 * rate);
    assert.deepEqual([peakOf(part(0, 0.375)), peakOf(part(1.5, 2)), peakOf(part(2.53, 4))], [0, 0, 0]);
    assert.ok(peakOf(part(0.375, 0.39)) > 0.02, 'the swung blip');
    assert.equal(Math.round(findPitch(part(2.05, 2.3), rate) / 10), 22);
  });

  it('shares the beat, the volume and the theme with another tab, and undoes a step', async () => {
    const other = await app.open({beside: page});
    await click(other, 'Beats', 'link');
    await click(other, 'A3, step 9');
    await click(other, 'Light theme');
    await (await control(other, 'Volume', 'slider')).press('Home');
    await page.bringToFront();
    await page.waitForSelector('[data-theme=light] [aria-label="A3, step 9"][aria-pressed=true]');
    await page.waitForSelector('footer [aria-valuetext="0%"]');
    await other.close();
    await click(page, 'C4, step 2');
    await click(page, 'Undo');
    await page.waitForSelector('[aria-label="C4, step 2"][aria-pressed=false]');
    assert.ok((await stepsOn()).includes('A3, step 9'));
  });

  it('removes one row for two presses of Enter', async () => {
    await (await control(page, 'Remove row 2')).press('Enter');
    await rendered(page);
    await page.keyboard.press('Enter');
    await rendered(page);
    assert.equal((await page.$$('.lane.sound')).length, 3);
  });

  it('fits a phone, and passes axe in both themes', async () => {
    assert.deepEqual(await accessibilityViolations(page), []);
    await click(page, 'Light theme');
    await page.setViewport({width: 360, height: 640});
    await click(page, 'Steps 9–16');
    await control(page, 'A3, step 9');
    assert.deepEqual(await accessibilityViolations(page), []);
    for (const part of ['header', 'main']) {
      assert.ok(await page.$eval(part, (it) => it.scrollWidth <= it.clientWidth), `nothing sticks out of ${part}`);
    }
  });

  it('makes a pad that loops the bar', async () => {
    await makeSlowBeat();
    await click(page, 'Make a pad');
    await waitForText(page, 'Added 1 pad.');
    await click(page, 'Board', 'link');
    app.ear.clear();
    await (await page.waitForSelector('[aria-label="Pads"] ::-p-text(Beat 60 bpm)'))!.click();
    await app.ear.hears(220);
    await app.ear.silence();
    app.ear.clear();
    await app.ear.hears(220);
  });
});
