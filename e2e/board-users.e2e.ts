import assert from 'node:assert/strict';
import {after, afterEach, before, describe, it} from 'node:test';
import type {KeyInput, Page} from 'puppeteer-core';
import {sine, wavFile} from '../demo/src/app/files/import/audio-files.fixture';
import {chooseAndConfirm} from './devices/settings';
import {type App, boardReady, click, control, rendered, startApp, waitForText} from './support/app';
import {boardZip, drop, importBoard, padNames, retype, saved, slide, toneFile, writeFiles} from './support/boards';
import {EAR_RATE, toneLevel, toneLevels} from './support/ear';
import {swipeUp} from './support/swipe';
import {until} from './support/until';

const [LOW, MID, HIGH, TOP] = [400, 600, 800, 1000];
const joined = (...parts: Float32Array[]) => wavFile(Float32Array.from(parts.flatMap((part) => [...part])));

const FILES = {
  ...Object.fromEntries([LOW, MID, HIGH, TOP].map((hertz) => [`audio/${hertz}.wav`, toneFile(hertz, 1, 0.2)])),
  'audio/late.wav': joined(new Float32Array(sine(TOP, 0.8).length), sine(TOP, 0.3, 0.2), sine(HIGH, 0.3, 0.2)),
  // Streamed, as a game's music is. Only a seek gets to its second half in time.
  'audio/tavern.wav': joined(sine(LOW, 40, 0.2), sine(MID, 40, 0.2)),
};

const pad = (id: string, file: number | string, values = {}) => ({
  id,
  label: id,
  sounds: [{type: 'file', file: `audio/${file}.wav`}],
  ...values,
});
const bed = (id: string, hertz: number) => pad(id, hertz, {loop: true, retrigger: 'stop'});

describe('the three users', () => {
  let app: App;
  let page: Page;

  async function openWith(board: object) {
    page = await app.open();
    await importBoard(page, writeFiles(app, {'board.zip': boardZip({version: 2, ...board}, FILES)})[0]);
    await slide(page, 'Volume', 1);
  }

  async function chord(modifier: KeyInput, key: KeyInput) {
    await page.keyboard.down(modifier);
    await page.keyboard.press(key);
    await page.keyboard.up(modifier);
  }

  /** Waits until just these tones sound, each at about this level. */
  async function hearing(...tones: (number | [hertz: number, level: number])[]) {
    const wanted = new Map(tones.map((tone) => (Array.isArray(tone) ? tone : [tone, 0.2])));
    let levels: number[] = [];
    app.ear.clear();
    await until(
      () => `${[...wanted].join(' and ') || 'silence'}, but heard ${levels}`,
      () => {
        const latest = app.ear.heard().subarray(-EAR_RATE / 10);
        levels = [LOW, MID, HIGH, TOP].map((hertz) => toneLevel(latest, hertz));
        const fits = [LOW, MID, HIGH, TOP].every(
          (hertz, at) => Math.abs(levels[at] - (wanted.get(hertz) ?? 0)) < 0.015,
        );
        return latest.length === EAR_RATE / 10 && fits;
      },
    );
  }

  const nextCueIs = (text: string) =>
    until(`the cue ${text}`, () =>
      page.evaluate((wanted) => document.querySelector('[aria-current="step"]')?.textContent.includes(wanted), text),
    );

  before(async () => (app = await startApp()));
  afterEach(async () => {
    await page.browserContext().close();
    assert.deepEqual(app.errors.splice(0), []);
  });
  after(() => app.close());

  it('a streamer trims a clip, fires it with a chord from anywhere, and finds another by name', async () => {
    await openWith({
      banks: [
        {id: 'talk', name: 'Talk', pads: [bed('Hold music', LOW), pad('Foghorn', HIGH), pad('Horn', MID)]},
        {id: 'clips', name: 'Clips', pads: [pad('Gotcha', 'late')]},
      ],
    });
    await click(page, 'Clips');
    await click(page, 'Edit');
    await page.locator('app-edit-grid [aria-label="Gotcha"]').click();
    await click(page, 'Key: 1');
    await chord('Control', 'Digit1');
    await control(page, 'Key: Ctrl+1');
    await click(page, 'The key works from any bank', 'checkbox');
    await click(page, 'Cut leading silence');
    await waitForText(page, '0.80 s to the end');
    await click(page, 'Trim Sound 1');
    const handle = await control(page, 'Start handle', 'slider');
    const unzoomed = (await handle.boundingBox())!.x;
    await click(page, 'Zoom in');
    await until('the picture to zoom', async () => (await handle.boundingBox())?.x !== unzoomed);
    await retype(page, 'End', '9\n');
    await waitForText(page, 'Type seconds from');
    await retype(page, 'End', '0:01,05\n');
    await click(page, 'Done');
    await click(page, 'Edit');

    await chord('Control', 'KeyZ');
    await waitForText(page, 'Undone: Trim Gotcha.');
    await page.locator('app-notice-list ::-p-text(Redo)').click();
    await waitForText(page, 'Redone: Trim Gotcha.');

    await click(page, 'Talk');
    await click(page, 'Settings', 'link');
    await page.waitForSelector('app-settings-page');
    await page.keyboard.press('Digit1');
    await hearing(LOW);
    await chord('Control', 'Digit1');
    await app.ear.hears(TOP);
    await app.ear.silence(TOP, 0.2);
    assert.ok(toneLevel(app.ear.heard(), HIGH) < 0.02, 'the trimmed end is not heard');

    await click(page, 'Board', 'link');
    await (await control(page, 'Search all banks', 'searchbox')).type('horn');
    await waitForText(page, '2 pads found');
    assert.deepEqual(await padNames(page), ['Horn', 'Foghorn']);
    app.ear.clear();
    await page.keyboard.press('Enter');
    await page.keyboard.press('Digit2');
    await Promise.all([app.ear.hears(MID), app.ear.hears(HIGH)]);

    await hearing(LOW);
    await click(page, 'Manage');
    await (await control(page, 'Board name', 'textbox')).press('Escape');
    await hearing();
  });

  it('a streamer slows a pad at its own pitch, shifts another, and ducks the music', async () => {
    const pads = [
      bed('Music', LOW),
      {...bed('Slow', MID), speed: 0.5, keepsPitch: true, ducks: true},
      {...bed('Up', LOW), pitch: 12},
    ];
    await openWith({version: 3, banks: [{id: 'all', name: 'All', pads}]});
    await page.waitForSelector('app-stretched-sound');
    await click(page, 'Music');
    await hearing(LOW);
    await click(page, 'Slow');
    await hearing([LOW, 0.05], MID);
    await click(page, 'Slow');
    await click(page, 'Up');
    await hearing(LOW, HIGH);
  });

  it('a game master mixes music with scenes, and shuffles a bank as a playlist', async () => {
    const tavern = {type: 'file', file: 'audio/tavern.wav', stream: true, duration: 80};
    const filler = Array.from({length: 50}, (_, index) => bed(`Spare ${index}`, LOW));
    await openWith({
      banks: [
        {
          id: 'places',
          name: 'Places',
          pads: [
            bed('Rain', HIGH),
            bed('Wind', TOP),
            bed('Fire', MID),
            {id: 'Camp', label: 'Camp', scene: ['Wind', 'Fire'], sceneFade: 0.3},
            ...filler,
          ],
        },
        {id: 'music', name: 'Music', pads: [pad('Tavern', '', {sounds: [tavern]})]},
        {id: 'battle', name: 'Battle', pads: [pad('Drums', LOW), pad('Horns', MID), pad('Strings', HIGH)]},
      ],
    });
    await click(page, 'Edit');
    await page.locator('app-edit-grid [aria-label="Rain"]').click();
    await click(page, 'Select several');
    await click(page, 'Wind');
    await click(page, 'Make a scene');
    await retype(page, 'Label', 'Storm');
    await click(page, 'Edit');

    await click(page, 'Storm');
    await hearing(HIGH, TOP);
    await click(page, 'Camp');
    await hearing(MID, TOP);
    await swipeUp(page, await control(page, 'Spare 9'));
    await until('the pads to scroll', () => page.$eval('.pads', ({scrollTop}) => scrollTop));
    await hearing(MID, TOP);
    await click(page, 'Stop Fire');

    await click(page, 'Music');
    await click(page, 'Tavern');
    await hearing(LOW, TOP);
    await slide(page, 'Fader of Music', 0.5);
    await slide(page, 'Volume of Wind', 0.25);
    await hearing([LOW, 0.1], [TOP, 0.05]);
    assert.match(
      await page.$eval('app-playing-list', ({textContent}) => textContent),
      /Wind.*loops.*Places.*Tavern.*Music/s,
    );
    await click(page, 'Pause Tavern');
    await hearing([TOP, 0.05]);
    const bar = await control(page, 'Position of Tavern', 'slider');
    await bar.click({offset: {x: 0.6 * (await bar.boundingBox())!.width, y: 10}});
    await click(page, 'Resume Tavern');
    await hearing([MID, 0.1], [TOP, 0.05]);
    await click(page, 'Pause all');
    await hearing();
    await click(page, 'Resume all');
    await click(page, 'Fade Tavern');
    await hearing([TOP, 0.05]);

    // With its loop taken off, the wind ends by itself.
    await click(page, 'Places');
    await click(page, 'Edit');
    await page.locator('app-edit-grid [aria-label="Wind"]').click();
    await click(page, 'Loop', 'checkbox');
    await hearing();
    await click(page, 'Edit');

    await click(page, 'New set list');
    await chooseAndConfirm(page, 'Add a whole bank', 'Battle');
    await click(page, 'Advance by itself when a cue ends', 'checkbox');
    await retype(page, 'Crossfade, in seconds', '0.5\n');
    await click(page, 'Done');
    for (const name of ['Shuffle', 'Repeat']) await click(page, name);
    app.ear.clear();
    await click(page, 'Go');
    const heard = () => [LOW, MID, HIGH].map((hertz) => toneLevels(app.ear.heard(), hertz));
    await until(
      'a second round',
      () =>
        heard()
          .flat()
          .filter((level) => level > 0.02).length > 80,
    );
    const [drums, horns, strings] = heard();
    assert.ok([drums, horns, strings].every((levels) => Math.max(...levels) > 0.1));
    const crossings = drums.filter(
      (level, at) => [level, horns[at], strings[at]].filter((one) => one > 0.04).length > 1,
    );
    assert.ok(crossings.length > 3, 'one track fades into the next');
  });

  it('a game master’s playlist waits and crosses over in a tab that is hidden', async () => {
    const cues = [
      {id: '1', padId: 'First', wait: 1},
      {id: '2', padId: 'Second'},
    ];
    await openWith({
      banks: [{id: 'all', name: 'All', pads: [pad('First', LOW, {speed: 0.5}), pad('Second', HIGH)]}],
      setLists: [{id: 'list', advance: 'auto', crossfade: 0.8, cues}],
    });
    const other = await page.browserContext().newPage();
    await other.bringToFront();
    await until('a hidden tab', () => page.evaluate('document.hidden'));
    app.ear.clear();
    await page.$eval('.go', (go) => (go as HTMLElement).click());
    await app.ear.hears(HIGH);
    await app.ear.silence();
    const [first, second] = [LOW / 2, HIGH].map((hertz) => toneLevels(app.ear.heard(), hertz));
    const together = first.filter((level, at) => level > 0.02 && second[at] > 0.02).length / 20;
    assert.ok(first.findIndex((level) => level > 0.02) >= 18, 'it waits a second');
    assert.ok(together > 0.25, `they overlap for ${together} s`);
  });

  it('a game master is warned of a scene whose pads have all been deleted', async () => {
    const scene = (id: string, ...pads: string[]) => ({id, label: id, scene: pads});
    const pads = [bed('Rain', LOW), bed('Wind', MID), scene('Drizzle', 'Rain'), scene('Storm', 'Rain', 'Wind')];
    await openWith({banks: [{id: 'all', pads}]});
    await click(page, 'Edit');
    await (await page.waitForSelector('app-edit-grid [aria-label="Rain"]'))!.press('Delete');
    await waitForText(page, 'Deleted Rain.');
    assert.deepEqual(await page.$$eval('.broken', (all) => all.map(({ariaLabel}) => ariaLabel)), ['Drizzle']);
  });

  it('a theatre operator who leans on Enter gets one cue, in a narrow window too', async () => {
    const pads = [bed('One', LOW), bed('Two', MID), bed('Three', HIGH)];
    const cues = pads.map(({id}) => ({id, padId: id}));
    await openWith({banks: [{id: 'all', pads}], setLists: [{id: 'show', cues}]});
    for (const [width, go, hertz, next] of [
      [1280, 'app-cue-controls .go', LOW, 'Two'],
      [390, 'app-phone-dock .go', MID, 'Three'],
    ] as const) {
      await page.setViewport({width, height: 800});
      await (await page.waitForSelector(go, {visible: true}))!.focus();
      await page.keyboard.down('Enter');
      await hearing(hertz);
      await app.ear.record(0.25);
      await page.keyboard.down('Enter');
      await page.keyboard.up('Enter');
      await rendered(page);
      await nextCueIs(next);
    }
  });

  it('a theatre operator searches on a Russian keyboard in show mode, and fires no hidden pad', async () => {
    await openWith({
      banks: [{id: 'all', name: 'All', pads: [bed('Rain', MID), pad('Bell', TOP, {key: 'KeyB'})]}],
      setLists: [{id: 'show', cues: [{id: 'rain', padId: 'Rain', wait: 2}]}],
    });
    await click(page, 'Show mode');
    await page.waitForSelector('app-show-view');
    app.ear.clear();
    await page.keyboard.press('KeyB');
    await page.keyboard.press('Backslash');
    await waitForText(page, 'Waiting 1 s');
    await app.ear.hears(MID);
    assert.ok(toneLevels(app.ear.heard(), TOP).every((level) => level < 0.02));
    await page.keyboard.press('Backslash');

    const session = await page.createCDPSession();
    await session.send('Input.dispatchKeyEvent', {type: 'keyDown', key: 'л', code: 'KeyK', modifiers: 2});
    await page.keyboard.type('bel');
    await waitForText(page, '1 pad found');
    await page.keyboard.press('Escape');
    await hearing(MID);

    await click(page, 'Pause all');
    await hearing();
    await page.keyboard.press('KeyB');
    await control(page, 'Pause all');
    await click(page, 'Resume all');
    await hearing(MID);
  });

  it('a theatre operator runs a locked show with Space, and finds the place again after a reload', async () => {
    await openWith({
      banks: [
        {
          id: 'all',
          name: 'All',
          pads: [pad('Cut', TOP), bed('Preshow', LOW), bed('Rain', MID), pad('Thunder', HIGH), pad('Bell', TOP)],
        },
      ],
      setLists: [
        {
          id: 'show',
          name: 'Show one',
          spaceIsGo: true,
          cues: [
            {id: 'cut', number: '0.5', padId: 'Cut'},
            {id: 'preshow', number: '1', padId: 'Preshow'},
            {id: 'rain', number: '2', padId: 'Rain', action: 'over', note: 'As the door opens'},
            {id: 'out', number: '3', action: 'fade', targetId: 'preshow', fade: 0.3, follow: 'end'},
            {id: 'thunder', number: '3.5', padId: 'Thunder', action: 'over', wait: 0.5},
            {id: 'bell', number: '4', padId: 'Bell'},
          ],
        },
        {id: 'other', name: 'Matinee'},
      ],
    });
    await page.locator('app-cue-list ::-p-text(Preshow)').click();
    await click(page, 'Edit');
    await (await page.waitForSelector('app-edit-grid [aria-label="Cut"]'))!.press('Delete');
    await waitForText(page, 'Show one, cue 0.5: Cut');
    await nextCueIs('Preshow');

    // Headless Chromium has no screen to keep awake, so the lock is simulated at the browser's API.
    const countLocks = `navigator.wakeLock.request = async () => (window.locks = (window.locks ?? 0) + 1, {release: async () => locks--})`;
    await page.evaluate(countLocks);
    await page.evaluateOnNewDocument(countLocks);
    await click(page, 'Show mode');
    await page.waitForFunction('window.locks === 1');
    await (await control(page, 'Set list: Show one')).press('KeyM');
    await chord('Control', 'KeyZ');
    await drop(page, writeFiles(app, {'stray.wav': toneFile(LOW)}));
    await waitForText(page, 'Show mode locks the board.');
    assert.equal(await page.$('[aria-label="Edit"], [aria-label="Edit set list"], [aria-label="Undo"]'), null);
    await click(page, 'Beats', 'link');
    await (await control(page, 'A3, step 8')).press('Space');
    await page.waitForSelector('[aria-label="A3, step 8"][aria-pressed="false"]:focus');
    await click(page, 'Board', 'link');
    await nextCueIs('Preshow');

    await (await control(page, 'Go')).evaluate((go) => [1, 2].forEach(() => (go as HTMLElement).click()));
    await hearing(LOW);
    await nextCueIs('As the door opens');
    /** Go is deaf for 150 ms, so this lets that much sound pass first. */
    const go = () => app.ear.record(0.25).then(() => page.keyboard.press('Space'));
    await go();
    await hearing(LOW, MID);
    await go();
    await nextCueIs('Bell');
    await app.ear.hears(HIGH);
    const [preshow, thunder] = [LOW, HIGH].map((hertz) => toneLevels(app.ear.heard(), hertz));
    const gap = thunder.findIndex((level) => level > 0.02) - preshow.findLastIndex((level) => level > 0.02);
    assert.ok(gap >= 9, `the thunder waits half a second after the fade, not ${gap / 20} s`);
    await hearing(MID);
    await chord('Shift', 'Space');
    await nextCueIs('Fade 1 Preshow');
    await page.locator('app-cue-list ::-p-text(Bell)').click();

    await saved(page);
    const asked: string[] = [];
    page.once('dialog', (dialog) => (asked.push(dialog.type()), void dialog.accept()));
    await page.reload();
    await nextCueIs('Bell');
    assert.deepEqual(asked, ['beforeunload']);
    await page.waitForFunction('window.locks === 1');
    await go();
    await app.ear.hears(TOP);
    await click(page, 'Leave show mode');
    await boardReady(page);
    assert.deepEqual([await padNames(page), await page.evaluate('locks')], [['Preshow', 'Rain', 'Thunder', 'Bell'], 0]);
  });
});
