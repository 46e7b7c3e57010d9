import assert from 'node:assert/strict';
import {truncateSync} from 'node:fs';
import {join} from 'node:path';
import {after, afterEach, before, beforeEach, describe, it} from 'node:test';
import {zipSync} from 'fflate';
import type {Page} from 'puppeteer-core';
import {sine, wavFile} from '../demo/src/app/files/import/audio-files.fixture';
import {PAD_COLORS} from '../demo/src/app/model/board/colors';
import {chooseAndConfirm} from './devices/settings';
import {type App, boardReady, click, control, startApp, waitForText} from './support/app';
import {addFiles, drop, padNames, pickFiles, reload, retype, slide, toneFile, writeFiles} from './support/boards';
import {toneLevel} from './support/ear';
import {until} from './support/until';

describe('making a board', () => {
  let app: App;
  let page: Page;

  const bankNames = () => page.$$eval('app-bank-tabs .tabs button', (tabs) => tabs.map((tab) => tab.innerText).join());
  const padsBegin = (...names: string[]) =>
    until(`the pads ${names}`, async () => (await padNames(page)).slice(0, names.length).join() === names.join());

  async function chord(modifier: 'Alt' | 'Control', key: 'ArrowRight' | 'z') {
    await page.keyboard.down(modifier);
    await page.keyboard.press(key);
    await page.keyboard.up(modifier);
  }

  before(async () => (app = await startApp('chromium', {args: ['--use-fake-device-for-media-stream']})));
  beforeEach(async () => {
    page = await app.open();
    app.ear.clear();
  });
  afterEach(async () => {
    await page.browserContext().close();
    assert.deepEqual(app.errors.splice(0), []);
  });
  after(() => app.close());

  it('makes banks of a dropped folder, evens out its loudness, and undoes it in one step', async () => {
    writeFiles(app, {
      'Show/01_quiet-one.wav': toneFile(400, 0.5, 0.05),
      'Show/02_loud-one.wav': toneFile(600, 0.5, 0.9),
      'Show/Encore/bow.wav': toneFile(800),
      'Show/.DS_Store': 'clutter',
      'Show/__MACOSX/._bow.wav': 'clutter',
    });
    await drop(page, [join(app.folder, 'Show')]);
    await waitForText(page, 'Added 3 pads.');
    assert.equal(await bankNames(), 'Drums,Effects,Game,Show,Encore');
    assert.deepEqual(await padNames(page), ['Quiet one', 'Loud one']);

    await click(page, 'Quiet one');
    await click(page, 'Loud one');
    await app.ear.hears(600);
    await app.ear.silence();
    const ratio = toneLevel(app.ear.heard(), 400) / toneLevel(app.ear.heard(), 600);
    assert.ok(ratio > 0.9 && ratio < 1.1, `${ratio}`);

    await chord('Control', 'z');
    await until('the banks to go', async () => (await bankNames()) === 'Drums,Effects,Game');
  });

  it('makes a bank of a zip of sounds', async () => {
    const zip = zipSync({'moo.wav': toneFile(400), '__MACOSX/._moo.wav': new Uint8Array(9)});
    await drop(page, writeFiles(app, {'Farm.zip': zip}));
    await waitForText(page, 'Added 1 pad.');
    assert.equal(await bankNames(), 'Drums,Effects,Game,Farm');
    await click(page, 'Moo');
    await app.ear.hears(400);
  });

  it('makes a bank of a sprite', async () => {
    const audio = wavFile(Float32Array.from([...sine(400, 0.3), ...sine(800, 0.3)]));
    const definition = {src: ['dist/ui.ac3', 'dist/ui.wav'], sprite: {low: [0, 300], high_beep: [300, 300]}};
    await addFiles(
      page,
      writeFiles(app, {'ui.ac3': 'undecodable', 'ui.wav': audio, 'clips.json': JSON.stringify(definition)}),
    );
    await padsBegin('Low', 'High beep');
    await click(page, 'High beep');
    await app.ear.hears(800);
    assert.ok(toneLevel(app.ear.heard(), 400) < 0.02);
  });

  it('refuses a file over 500 MB, and adds the one beside it', async () => {
    const paths = writeFiles(app, {'huge.wav': toneFile(400), 'small.wav': toneFile(400)});
    truncateSync(paths[0], 501 * 1024 * 1024);
    await addFiles(page, paths);
    await waitForText(page, 'huge.wav: At 501 MB, it is over the limit of 500 MB a file.');
    await control(page, 'Small');
  });

  it('records the (simulated) microphone', async () => {
    await click(page, 'Add sounds');
    await page.locator('::-p-text(From your microphone)').click();
    await click(page, 'Start recording');
    await page.waitForFunction(() => parseFloat(document.querySelector('[role="timer"]')?.textContent ?? '') > 1.2);
    await click(page, 'Stop recording');
    await retype(page, 'Label', 'My voice');
    await click(page, 'Add the pad');
    await control(page, 'My voice');
    await app.ear.silence();
    app.ear.clear();
    await click(page, 'My voice');
    await app.ear.hears();
  });

  it('designs a sound with sliders', async () => {
    await click(page, 'Add sounds');
    await page.locator('::-p-text(with sliders)').click();
    await slide(page, 'Pitch', 1000);
    await slide(page, 'Decay', 0.5);
    await retype(page, 'Name', 'Ping');
    await click(page, 'Use this sound');
    await control(page, 'Ping');
    await reload(page);
    await app.ear.silence();
    app.ear.clear();
    await click(page, 'Ping');
    await app.ear.hears(1000);
  });

  it('edits a pad in place: its label, image, sounds, speed and key', async () => {
    const [tone, image] = writeFiles(app, {
      'tone.wav': toneFile(400),
      'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>',
    });
    await click(page, 'Edit');
    await page.locator('app-edit-grid [aria-label="Kick"]').click();
    await retype(page, 'Label', 'Tone');
    await pickFiles(page, 'image', [image]);
    await page.waitForFunction(() => document.querySelector<HTMLImageElement>('[aria-label="Tone"] img')?.naturalWidth);
    await pickFiles(page, 'sounds', [tone]);
    await control(page, 'Remove tone.wav');
    await click(page, 'Remove drum_heavy_kick');
    await slide(page, 'Speed', 2);

    await click(page, 'Key: 1');
    await page.keyboard.press('Backspace');
    await waitForText(page, 'Backspace is kept for Fade all');
    await page.keyboard.press('Digit2');
    await waitForText(page, 'Conflict: 2 was also the key of Snare');
    await page.waitForSelector('[aria-label="Snare"] kbd.lost');

    await reload(page);
    await page.keyboard.press('Digit2');
    await app.ear.hears(800);
  });

  it('reorders by drag and by keyboard, deletes, and undoes each', async () => {
    await click(page, 'Edit');
    const kick = (await page.waitForSelector('app-edit-grid [aria-label="Kick"]'))!;
    const target = await (await control(page, 'Closed hat')).clickablePoint();
    await kick.hover();
    await page.mouse.down();
    await page.mouse.move(target.x, target.y, {steps: 12});
    await page.mouse.up();
    await page.waitForSelector('.cdk-drag-preview', {hidden: true});
    await padsBegin('Snare', 'Closed hat', 'Kick');

    await (await control(page, 'Snare')).focus();
    await chord('Alt', 'ArrowRight');
    await padsBegin('Closed hat', 'Snare', 'Kick');
    await page.keyboard.press('Delete');
    await padsBegin('Closed hat', 'Kick');

    for (let step = 0; step < 3; step++) await chord('Control', 'z');
    await padsBegin('Kick', 'Snare', 'Closed hat');
  });

  it('colours, sets, lists, moves and deletes several pads at once', async () => {
    const padInGrid = (name: string) => page.locator(`app-edit-grid [aria-label="${name}"]`);
    await click(page, 'Edit');
    await padInGrid('Kick').click();
    await page.keyboard.down('Shift');
    await padInGrid('Closed hat').click();
    await page.keyboard.up('Shift');
    await page.locator('app-selection-editor app-color-picker [aria-label="green"]').click();
    await click(page, 'Loop', 'checkbox');
    await chooseAndConfirm(page, 'Add to a set list', 'A new set list');
    await chooseAndConfirm(page, 'Move to a bank', 'Game');
    await click(page, 'Drums');
    await padsBegin('Open hat');
    assert.equal(await page.$('app-selection-editor'), null, 'pads out of sight are not selected');

    await click(page, 'Game');
    await padInGrid('Kick').wait();
    const moved = await page.$$eval('.grid button', (pads) =>
      pads
        .slice(-3)
        .map((pad) => [pad.ariaLabel, pad.style.getPropertyValue('--pad'), !!pad.querySelector('[name=loop]')]),
    );
    assert.deepEqual(
      moved,
      ['Kick', 'Snare', 'Closed hat'].map((name) => [name, PAD_COLORS.green, true]),
    );
    await click(page, 'Select several');
    for (const name of ['Kick', 'Snare', 'Closed hat']) await padInGrid(name).click();
    await click(page, 'Delete them');
    await waitForText(page, 'Deleted 3 pads, along with 3 cues.');
    assert.ok(!(await padNames(page)).includes('Snare'));
  });

  it('renames, reorders and hides banks, and builds a set list', async () => {
    await click(page, 'Manage');
    await click(page, 'Delete Game');
    await page.locator('app-dialog-frame .notice ::-p-text(Undo)').click();
    await retype(page, 'Name of bank 3', 'Arcade');
    await click(page, 'Move Arcade up');
    await click(page, 'Hide Drums', 'checkbox');
    await page.keyboard.press('Escape');

    await click(page, 'New set list');
    await click(page, 'Add Snare');
    await click(page, 'Add Kick');
    await click(page, 'Move Kick up');
    await click(page, 'Done');
    await reload(page);
    await boardReady(page);
    assert.equal(await bankNames(), 'Arcade,Effects');

    await click(page, 'Go');
    await app.ear.hears();
    await page.waitForSelector('[aria-current="step"] ::-p-text(Snare)');
  });
});
