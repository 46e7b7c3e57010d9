import assert from 'node:assert/strict';
import {after, afterEach, before, beforeEach, describe, it} from 'node:test';
import type {Page} from 'puppeteer-core';
import {sine, wavFile} from '../demo/src/app/files/import/audio-files.fixture';
import {type App, boardReady, click, control, startApp, waitForText} from './support/app';
import {boardZip, importBoard, padNames, reload, slide, toneFile, writeFiles} from './support/boards';
import {type Checkpoint, checkpoint} from './support/checkpoint';
import {decodedAudio, MEMORY_BUDGET_MB, WATCH_DECODES} from './support/decoded-audio';
import {EAR_RATE, peakOf, toneLevel, toneLevels} from './support/ear';
import {until} from './support/until';

const FILES = {
  'audio/400.wav': toneFile(400),
  'audio/600.wav': toneFile(600),
  'audio/800.wav': toneFile(800),
  'audio/blip.wav': toneFile(1000, 0.05),
  'audio/loud.wav': toneFile(400, 0.3, 0.99),
  'audio/steps.wav': wavFile(Float32Array.from([400, 600, 800].flatMap((hertz) => [...sine(hertz, 0.3, 0.25)]))),
  'audio/junk.wav': new Uint8Array(99),
  'audio/long.wav': toneFile(1200, 90),
};

const sound = (name: string, values = {}) => ({type: 'file', file: `audio/${name}.wav`, ...values});
const pad = (id: string, name: string, values = {}) => ({id, label: id, sounds: [sound(name)], ...values});

const BOARD = {
  banks: [
    {
      id: 'one',
      name: 'One',
      pads: [
        pad('Held', '400', {hold: 'play', loop: true}),
        pad('Also held', '600', {hold: 'play', loop: true}),
        pad('Loop', '800', {loop: true, retrigger: 'stop', choke: 'beds'}),
        pad('Other loop', '600', {loop: true, choke: 'beds'}),
        pad('Plain', '400'),
        pad('Mixed', '400', {volume: 0.5, speed: 2, pan: 1}),
        pad('Trimmed', '', {sounds: [sound('steps', {start: 0.3, end: 0.6})]}),
        pad('Faded', '', {sounds: [sound('steps', {end: 0.3})], speed: 0.25, fadeIn: 0.5, fadeOut: 0.5}),
        pad('Echo', 'blip', {echo: 1}),
        pad('Reverb', 'blip', {reverb: 1}),
        pad('Roll', 'blip', {hold: 'repeat', repeatEvery: 0.2}),
        pad('Turns', '', {sounds: [sound('400'), sound('600')]}),
        pad('Loud', '', {sounds: [sound('loud', {gain: 3})], volume: 2, loop: true}),
        pad('Blip', 'blip'),
        pad('Long', '', {sounds: [sound('long', {stream: true, duration: 90})], retrigger: 'stop'}),
      ],
    },
    {id: 'two', name: 'Two', pads: [pad('Far away', '800'), pad('Unseen', '600'), pad('Broken', 'junk')]},
  ],
  setLists: [
    {id: 'show', name: 'Show', advance: 'auto', cues: [{padId: 'Far away'}, {padId: 'Unseen'}, {padId: 'Plain'}]},
  ],
};

function assertNear(actual: number, expected: number, tolerance: number) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}

/** The times, in seconds, at which sound begins after at least 50 ms of silence. */
function onsets(samples: Float32Array) {
  const loud = [...samples.keys()].filter((index) => Math.abs(samples[index]) > 0.02);
  return loud.filter((index, at) => !at || index - loud[at - 1] > EAR_RATE / 20).map((index) => index / EAR_RATE);
}

describe('playing the board', () => {
  let app: App;
  let page: Page;
  let start: Checkpoint;

  async function playThrough(name: string) {
    app.ear.clear();
    await click(page, name);
    await app.ear.hears();
    await app.ear.silence();
    return app.ear.heard();
  }

  before(async () => {
    app = await startApp();
    page = await app.open();
    await importBoard(page, writeFiles(app, {'tones.zip': boardZip(BOARD, FILES)})[0]);
    await slide(page, 'Volume', 1);
    start = await checkpoint(page);
  });
  beforeEach(async () => {
    await start.restore();
    await boardReady(page);
    app.ear.clear();
  });
  afterEach(async () => {
    await click(page, 'Stop all');
    await app.ear.silence(undefined, 0.1);
    assert.deepEqual(app.errors.splice(0), []);
  });
  after(() => app.close());

  it('plays a file at its own level, and applies volume, speed and pan', async () => {
    assertNear(peakOf(await playThrough('Blip')), 0.25, 0.01);

    app.ear.clear();
    await click(page, 'Mixed');
    await until('the right channel', () => toneLevel(app.ear.heard('right'), 800) > 0.1);
    await app.ear.silence();
    assertNear(toneLevel(app.ear.heard('right'), 800), 0.125, 0.01);
    assert.ok(peakOf(app.ear.heard('left')) < 0.001);
  });

  it('plays only the trimmed stretch, and fades in and out', async () => {
    const trimmed = await playThrough('Trimmed');
    assert.deepEqual(
      [400, 600, 800].map((hertz) => toneLevel(trimmed, hertz) > 0.05),
      [false, true, false],
    );

    const levels = toneLevels(await playThrough('Faded'), 100).filter((level) => level > 0.005);
    assertNear(Math.max(...levels), 0.25, 0.02);
    assert.ok(levels[1] < 0.12 && levels.at(-2)! < 0.12, `${levels}`);
  });

  it('rings on with echo and reverb, until stop all', async () => {
    for (const name of ['Echo', 'Reverb']) {
      app.ear.clear();
      await click(page, name);
      await until(
        `the tail of ${name}`,
        () => toneLevels(app.ear.heard(), 1000).filter((level) => level > 0.002).length > 3,
      );
      await page.keyboard.press('Escape');
      await app.ear.silence();
      // A tail that was only dying away would still be well above this.
      assert.ok(peakOf(await app.ear.record(0.3)) < 1e-4, name);
    }
  });

  it('repeats in time while held', async () => {
    await (await control(page, 'Roll')).hover();
    await page.mouse.down();
    await until('five strikes', () => onsets(app.ear.heard()).length >= 5);
    await page.mouse.up();
    await app.ear.silence();
    const times = onsets(app.ear.heard());
    const gaps = times.slice(1).map((time, index) => time - times[index]);
    // The median, because a busy machine can drop out once.
    assertNear(gaps.toSorted()[Math.floor(gaps.length / 2)], 0.2, 0.002);
  });

  it('takes a pad’s sounds in turn', async () => {
    for (const hertz of [400, 600]) assert.ok(toneLevel(await playThrough('Turns'), hertz) > 0.2);
  });

  it('loops across a change of bank, until it is choked or faded', async () => {
    await click(page, 'Loop');
    await click(page, 'Next bank');
    await control(page, 'Stop Loop');
    await app.ear.hears(800);
    assert.ok(
      toneLevels(await app.ear.record(0.6), 800)
        .slice(-4)
        .some((level) => level > 0.2),
    );

    await click(page, 'Previous bank');
    await click(page, 'Other loop');
    await app.ear.silence(800);
    app.ear.clear();
    await click(page, 'Fade all');
    await app.ear.silence();
    assert.ok(toneLevels(app.ear.heard(), 600).filter((level) => level > 0.01 && level < 0.2).length > 8);
    await waitForText(page, 'Nothing is playing');
  });

  it('plays a key in the bank that the key before has chosen, with no time to render between them', async () => {
    await page.evaluate(() => {
      for (const code of ['BracketRight', 'Digit2'])
        document.body.dispatchEvent(new KeyboardEvent('keydown', {code, bubbles: true}));
    });
    await app.ear.hears(600);
  });

  it('keeps a sound that is six times too loud at −3 dBFS from the first press, and shows it on the meter', async () => {
    // Not the mouse, whose first move would load the limiter ahead of the press.
    await (await control(page, 'Loud')).press('Enter');
    await app.ear.hears(400);
    await app.ear.record(0.5);
    // The way to the ear resamples, which overshoots at the corners of a clipped wave.
    const peak = peakOf(app.ear.heard());
    assert.ok(peak > 0.69 && peak < 0.85, `${peak}`);
    await page.waitForFunction(() => Number(document.querySelector('[role="meter"]')!.ariaValueNow) > -6);
    await slide(page, 'Volume', 0);
    await app.ear.silence();
    await page.waitForSelector('[role="meter"][aria-valuetext="silent"]');
  });

  it('runs no timer and asks for no frame once the meter has fallen', async () => {
    await click(page, 'Echo');
    await page.waitForSelector('[role="meter"]:not([aria-valuetext="silent"])');
    const callsInHalfASecond = () =>
      page.evaluate(`(async () => {
        const real = {setTimeout, requestAnimationFrame};
        let calls = 0;
        for (const name in real) window[name] = (...args) => (calls++, real[name].apply(window, args));
        await new Promise((resolve) => real.setTimeout.call(window, resolve, 500));
        Object.assign(window, real);
        return calls;
      })()`);
    await until('the page to rest', async () => !(await callsInHalfASecond()));
    await page.waitForSelector('[role="meter"][aria-valuetext="silent"]');
  });

  it('streams a long file, with a moving mark', async () => {
    await click(page, 'Long');
    await app.ear.hears(1200);
    const mark = () =>
      page.$eval('[aria-label="Long"] .cursor:not([hidden])', (element) => element.getBoundingClientRect().left);
    await page.waitForSelector('[aria-label="Long"] .cursor:not([hidden])');
    const first = await mark();
    await until('the mark to move', async () => (await mark()) !== first);
    await click(page, 'Long');
    await app.ear.silence();
  });

  it('fires on the way down, for two fingers at once', async () => {
    const touch = async (name: string) => (await control(page, name)).touchStart();
    const [first, second] = [await touch('Held'), await touch('Also held')];
    await Promise.all([app.ear.hears(400), app.ear.hears(600)]);
    await first.end();
    await app.ear.silence(400);
    assert.ok(toneLevel(await app.ear.record(0.2), 600) > 0.2);
    await second.end();
    await app.ear.silence();
  });

  it('plays a pad by its key’s place on a Russian keyboard, and changes the bank', async () => {
    const session = await page.createCDPSession();
    const send = (type: 'keyDown' | 'keyUp', key: string, code: string) =>
      session.send('Input.dispatchKeyEvent', {type, key, code});
    await send('keyDown', 'й', 'KeyQ');
    await app.ear.hears(600);
    await send('keyUp', 'й', 'KeyQ');
    await send('keyDown', 'ъ', 'BracketRight');
    await control(page, 'Far away');
  });

  it('releases a held key after a change of bank, and on blur', async () => {
    await page.keyboard.down('Digit1');
    await app.ear.hears(400);
    await page.keyboard.press('BracketRight');
    await control(page, 'Far away');
    await page.keyboard.up('Digit1');
    await app.ear.silence();

    await page.keyboard.press('BracketLeft');
    await page.keyboard.down('Digit2');
    await app.ear.hears(600);
    await page.evaluate(() => window.dispatchEvent(new Event('blur')));
    await app.ear.silence();
    await page.keyboard.up('Digit2');
  });

  it('does not take auto-repeat for a second press', async () => {
    await page.keyboard.down('Digit3');
    await page.keyboard.down('Digit3');
    await page.keyboard.up('Digit3');
    await app.ear.hears(800);
    assert.ok(toneLevel((await app.ear.record(0.6)).subarray(EAR_RATE * 0.4), 800) > 0.2);
  });

  it('plays the focused pad with Space, and for a screen reader’s click', async () => {
    await (await control(page, 'Also held')).focus();
    await page.keyboard.down('Space');
    await app.ear.hears(600);
    await page.keyboard.up('Space');
    await app.ear.silence();
    await (await control(page, 'Plain')).evaluate((button) => (button as HTMLElement).click());
    await app.ear.hears(400);
  });

  it('searches across banks, and typing fires nothing', async () => {
    await (await control(page, 'Search all banks', 'searchbox')).type('ar awa');
    await waitForText(page, '1 pad found');
    assert.deepEqual(await padNames(page), ['Far away']);
    await app.ear.record(0.3);
    assert.ok(peakOf(app.ear.heard()) < 0.002);
    await page.keyboard.press('Enter');
    await app.ear.hears(800);
    await page.keyboard.press('Digit5');
    await app.ear.hears(400);
  });

  it('marks a pad that cannot be decoded, and says why when it is pressed', async () => {
    await click(page, 'Two');
    await page.waitForSelector('[aria-label="Broken"].broken');
    await click(page, 'Broken');
    await waitForText(page, 'Broken could not be played.');
  });

  it('plays on behind another page, and stops from there', async () => {
    await click(page, 'Loop');
    await app.ear.hears(800);
    await click(page, 'Settings', 'link');
    await page.waitForSelector('app-settings-page');
    assert.ok(toneLevel(await app.ear.record(0.3), 800) > 0.2);
    await page.keyboard.press('Escape');
    await app.ear.silence();
  });

  it('runs a set list by itself after one go', async () => {
    await page.keyboard.press('Backslash');
    await app.ear.hears(400);
    const firstHeard = (hertz: number) => toneLevels(app.ear.heard(), hertz).findIndex((level) => level > 0.01);
    assert.ok(firstHeard(800) >= 0 && firstHeard(800) < firstHeard(600) && firstHeard(600) < firstHeard(400));
    await waitForText(page, 'That was the last cue');
  });
});

describe('a board with more audio than the loader keeps', () => {
  it('stays within that, and has the next cue decoded however many pads have come and gone', async (test) => {
    const app = await startApp();
    test.after(() => app.close());
    // Each decodes to about 10 MB, and seven of them are ready at a time.
    const long = wavFile(sine(400, 55, 0.25, 4000), {rate: 4000});
    const files: Record<string, Uint8Array> = {'audio/800.wav': toneFile(800)};
    const banks = [...'ABCDE'].map((name) => ({
      id: name,
      name,
      pads: Array.from({length: 7}, (_, index) => {
        files[`audio/${name}${index}.wav`] = long;
        return pad(`${name}${index}`, '', {sounds: [sound(`${name}${index}`, {duration: 55})]});
      }),
    }));
    const board = {
      banks: [...banks, {id: 'cues', name: 'Cues', pads: [pad('Cue', '800')]}],
      setLists: [{id: 'show', name: 'Show', cues: [{padId: 'Cue'}]}],
    };
    const page = await app.open();
    await importBoard(page, writeFiles(app, {'large.zip': boardZip(board, files)})[0]);
    await page.evaluateOnNewDocument(WATCH_DECODES);
    await reload(page);
    for (const {name} of banks) {
      await click(page, name);
      await control(page, `${name}0`);
      await boardReady(page);
    }
    const {decodes, megabytes} = await decodedAudio(page);
    assert.equal(decodes, 36);
    assert.ok(megabytes <= MEMORY_BUDGET_MB && megabytes > MEMORY_BUDGET_MB - 11, `${megabytes} MB`);

    await click(page, 'Go');
    await app.ear.hears(800);
    assert.equal((await decodedAudio(page)).decodes, 36);
  });
});
