import assert from 'node:assert/strict';
import {after, afterEach, before, beforeEach, describe, it} from 'node:test';
import {buildSync} from 'esbuild';
import type {ElementHandle, Page} from 'puppeteer-core';
import {sine, wavFile} from '../demo/src/app/files/import/audio-files.fixture';
import {sf2Of, sine as sineSample} from '../projects/audio/instrument/sf2/sf2.fixture';
import {meta, midiOf, note, program} from '../projects/audio/instrument/song/midi-file.fixture';
import {findPitch} from '../projects/audio/testing/find-pitch';
import type {Hardware} from './devices/fake-hardware';
import {choose, field, pressButton, setSlider} from './devices/settings';
import {accessibilityViolations, type App, click, control, dismissNotices, startApp, waitForText} from './support/app';
import {writeFiles} from './support/boards';
import {type Checkpoint, checkpoint} from './support/checkpoint';
import {EAR_RATE, peakOf} from './support/ear';
import {countInView, PHONE} from './support/layout';
import {until} from './support/until';

declare const hardware: Hardware;

const [A3, A4, E5, A5] = [220, 440, 659.26, 880];
const SONG = midiOf([
  [program(0, 1), meta(0, 5, 'Long '), note(0, 60_000, 57), meta(60_000, 5, 'notes'), note(60_000, 60_000, 64)],
]);
const GBK_SONG = midiOf([[meta(0, 5, [0xc3, 0xf7]), note(0, 60_000, 57)]]);
const BANK = sf2Of({
  samples: [sineSample()],
  instruments: [[{loop: 1, sample: 0}]],
  presets: [
    {name: 'Plain', program: 0, zones: [{instrument: 0}]},
    {name: 'Octave', program: 1, zones: [{coarse: 12, instrument: 0}]},
  ],
});
const SINE = Buffer.from(wavFile(sine(A4, 1, 0.1))).toString('base64');
const soundfontOf = (name: string) => `MIDI.Soundfont.${name} = {"A4": "data:audio/wav;base64,${SINE}",}`;

describe('the Keys page', () => {
  let app: App;
  let page: Page;
  let start: Checkpoint;
  const outside: string[] = [];

  const keysDown = () => page.$$eval('app-piano .down', (keys) => keys.map((key) => key.ariaLabel).join());
  const awaitKeys = (names: string) => until(`the keys “${names}”`, async () => (await keysDown()) === names);
  /** A point near the front of a key, clear of the black ones. */
  async function frontOf(name: string) {
    const {x, y, width, height} = (await (await control(page, name)).boundingBox())!;
    return [x + width / 2, y + height - 10] as const;
  }
  async function hear(hertz: number | undefined, act: () => Promise<unknown>) {
    app.ear.clear();
    await act();
    await app.ear.hears(hertz);
  }
  const chosen = async (label: string) =>
    (await field(page, label)).evaluate((list) => (list as HTMLSelectElement).selectedOptions[0].text);
  async function openFile(name: string, content: string | Uint8Array, tab = page) {
    const input = (await tab.$('app-keys-page [type="file"]')) as ElementHandle<HTMLInputElement>;
    await input.uploadFile(...writeFiles(app, {[name]: content}));
  }
  function drop(files: Record<string, ArrayBuffer | Uint8Array>) {
    return page.evaluate(
      (all) => {
        const dataTransfer = new DataTransfer();
        for (const {name, bytes} of all) dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
        document.dispatchEvent(new DragEvent('drop', {dataTransfer}));
      },
      Object.entries(files).map(([name, content]) => ({name, bytes: [...new Uint8Array(content)]})),
    );
  }

  async function openSong() {
    await openFile('long.mid', SONG);
    await waitForText(page, '2 notes in 1 track, played on');
  }
  async function dropBank() {
    await drop({'two.sf2': BANK});
    await waitForText(page, 'two.sf2 is ready.');
  }

  before(async () => {
    app = await startApp();
    page = await app.open();
    page.on(
      'request',
      (request) => /^http/.test(request.url()) && !request.url().startsWith(app.url) && outside.push(request.url()),
    );
    await page.evaluateOnNewDocument(
      buildSync({entryPoints: ['e2e/devices/fake-hardware.ts'], bundle: true, write: false}).outputFiles[0].text,
    );
    start = await checkpoint(page);
  });
  beforeEach(async () => {
    await start.restore();
    await click(page, 'Keys', 'link');
    await waitForText(page, 'Mallets is ready');
    await setSlider(page, 'Reverb', 0);
  });
  afterEach(async () => {
    await page.keyboard.press('Escape');
    await app.ear.silence(undefined, 0.05);
    assert.deepEqual([outside.splice(0), app.errors.splice(0)], [[], []]);
  });
  after(() => app.close());

  it('has built-in instruments that are in tune', async () => {
    for (const [name, hertz] of [
      ['Glass', A5],
      ['Bass', 110],
      ['Mallets', A4],
    ] as const) {
      await choose(page, 'Instrument', name);
      await waitForText(page, `${name} is ready`);
      await hear(undefined, () => page.keyboard.down('KeyH'));
      await app.ear.record(0.4);
      await page.keyboard.up('KeyH');
      const heard = app.ear.heard();
      const onset = heard.findIndex((sample) => Math.abs(sample) > 0.01) + EAR_RATE / 10;
      const cents = 1200 * Math.log2(findPitch(heard.subarray(onset), EAR_RATE) / hertz);
      assert.ok(Math.abs(cents) < 15, `${name} is ${cents} cents off`);
      await app.ear.silence(undefined, 0.05);
    }
  });

  it('says what is wrong with a file, and opens a soundfont', async () => {
    await openFile('page.js', '<!doctype html>');
    await waitForText(page, 'Cannot load page.js: it is an HTML page.');
    await dismissNotices(page);
    await openFile('sine.js', soundfontOf('sine'));
    await waitForText(page, 'sine.js is ready');
  });

  describe('with a sine that sounds for as long as it is held', () => {
    beforeEach(async () => {
      await openFile('sine.js', soundfontOf('sine'));
      await waitForText(page, 'sine.js is ready');
      await (await field(page, 'Held notes')).click();
      // A checkbox that has the focus takes the space bar.
      await (await control(page, 'C5')).focus();
    });

    it('plays by mouse, which slides from key to key and lets go anywhere', async () => {
      await page.mouse.move(...(await frontOf('A4')));
      await hear(A4, () => page.mouse.down());
      await hear(E5, async () => page.mouse.move(...(await frontOf('E5'))));
      await awaitKeys('E5');
      await page.mouse.move(5, 5);
      await page.mouse.up();
      await app.ear.silence(undefined, 0.05);
    });

    it('plays a chord by touch', async () => {
      app.ear.clear();
      const low = await page.touchscreen.touchStart(...(await frontOf('A4')));
      const high = await page.touchscreen.touchStart(...(await frontOf('A5')));
      await Promise.all([app.ear.hears(A4), app.ear.hears(A5), awaitKeys('A4,A5')]);
      await low.end();
      await awaitKeys('A5');
      await high.end();
      await app.ear.silence(undefined, 0.05);
    });

    it('plays from computer keys, across an octave change, with the space bar as the pedal', async () => {
      await hear(A4, () => page.keyboard.down('KeyH'));
      await page.keyboard.press('KeyZ');
      await page.keyboard.up('KeyH');
      await app.ear.silence(undefined, 0.05);

      await page.keyboard.down('Space');
      await hear(A3, () => page.keyboard.press('KeyH'));
      await awaitKeys('');
      assert.ok(peakOf((await app.ear.record(0.5)).subarray(-2400)) > 0.05, 'the pedal holds the note');
      await page.keyboard.up('Space');
      await page.keyboard.press('KeyX');
      await app.ear.silence(undefined, 0.05);
    });

    it('plays the focused key on Enter', async () => {
      await (await control(page, 'G sharp 4')).focus();
      await page.keyboard.press('ArrowRight');
      await hear(A4, () => page.keyboard.down('Enter'));
      await page.keyboard.up('Enter');
      await awaitKeys('');
    });

    it('plays from a simulated MIDI keyboard, and lets go when that is unplugged', async () => {
      await click(page, 'Use a MIDI keyboard');
      await waitForText(page, 'Plug in a keyboard');
      await page.evaluate(() => hardware.midi.plug('Piano'));
      await waitForText(page, 'Listening to Piano.');
      await hear(A5, () => page.evaluate(() => hardware.midi.inputs.get('Piano')!.receive([0x90, 81, 100])));
      await awaitKeys('A5');
      await page.evaluate(() => hardware.midi.unplug('Piano'));
      await app.ear.silence(undefined, 0.05);
    });

    it('plays a tune, which Stop all ends', async () => {
      await hear(329.63, () => click(page, 'Play a tune'));
      await until('a lit key', keysDown);
      await page.keyboard.press('Escape');
      await control(page, 'Play a tune');
      await app.ear.silence(undefined, 0.5);
    });

    it('falls silent when it is left', async () => {
      await hear(A4, () => page.keyboard.down('KeyH'));
      await click(page, 'Board', 'link');
      await app.ear.silence(undefined, 0.05);
      await page.keyboard.up('KeyH');
    });
  });

  it('plays a MIDI file on a built-in instrument, and says what is wrong with another', async () => {
    await openFile('long.mid', SONG);
    await waitForText(page, '2 notes in 1 track, played on Mallets.');
    await openFile('broken.mid', 'words');
    await waitForText(page, 'Cannot load broken.mid: it is not a MIDI file.');
    await dismissNotices(page);
    await hear(A3, () => click(page, 'Play the song'));
    await awaitKeys('A3');
  });

  it('takes a bank that is dropped, on which the song plays on, and seeks', async () => {
    await openSong();
    await hear(A3, () => click(page, 'Play the song'));
    await hear(A4, () => drop({'two.sf2': BANK}));
    const bar = await control(page, 'Position', 'slider');
    const {width} = (await bar.boundingBox())!;
    await hear(E5, () => bar.click({offset: {x: 0.6 * width, y: 8}}));
    await awaitKeys('E4');
    await waitForText(page, 'Long notes');
    await click(page, 'Pause the song');
    await awaitKeys('');
    await app.ear.silence(undefined, 0.05);
  });

  it("lists the bank's presets, and plays the one that is chosen", async () => {
    await dropBank();
    await choose(page, 'Preset', '1 Octave');
    // The choice reaches the instrument with the next frame, and then loads.
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    await waitForText(page, 'is ready.');
    await hear(A5, () => page.keyboard.down('KeyH'));
    await page.keyboard.up('KeyH');
  });

  it('has lists that the arrow keys step through, and that Tab leaves', async () => {
    await dropBank();
    await (await field(page, 'Instrument')).focus();
    await page.keyboard.press('ArrowUp');
    await waitForText(page, 'Bass is ready.');
    await page.keyboard.press('ArrowDown');
    await waitForText(page, 'two.sf2 is ready.');
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowDown');
    assert.equal(await chosen('Preset'), '1 Octave');
    await page.keyboard.press('ArrowUp');
    await page.keyboard.press('Tab');
    assert.ok(await (await field(page, 'Reverb')).evaluate((slider) => slider.matches(':focus')));
  });

  it('keeps Space for the pedal after a click, and for a button that Tab has reached', async () => {
    const pedal = (isDown: boolean) => page.waitForSelector(`.sustain[aria-pressed="${isDown}"]`);
    await click(page, 'Octave down');
    await page.keyboard.down('Space');
    await pedal(true);
    await page.keyboard.up('Space');
    await pedal(false);
    await waitForText(page, 'Octave 3');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Space');
    await waitForText(page, 'Octave 4');
  });

  it('plays letters that are typed in a list, and picks nothing by them', async () => {
    await (await field(page, 'Instrument')).focus();
    await page.keyboard.press('KeyB');
    await page.keyboard.down('KeyG');
    await awaitKeys('G4');
    await page.keyboard.up('KeyG');
    assert.equal(await chosen('Instrument'), 'Mallets');
  });

  it('shows the keys of a song on a phone, and a stand-in for a note beyond them', async (test) => {
    const wide = page.viewport();
    test.after(() => page.setViewport(wide));
    await page.setViewport(PHONE);
    await page.$eval('main', (main) => main.scrollTo(0, main.scrollHeight));
    await openFile('high.mid', midiOf([[note(0, 60_000, 81)]]));
    await click(page, 'Play the song');
    await until('A3 to stand in for A5', () => countInView(page, '.stands-in[aria-label="A3"]'));
  });

  it('has a seek bar that follows the song after a drag that ends where it began', async () => {
    await dropBank();
    await openSong();
    await hear(A4, () => click(page, 'Play the song'));
    await page.keyboard.press('Escape');
    await waitForText(page, '0.0 s / 2:00');
    const bar = await control(page, 'Position', 'slider');
    await bar.scrollIntoView();
    const {x, y, height} = (await bar.boundingBox())!;
    const finger = await page.touchscreen.touchStart(x + 8, y + height / 2);
    for (const offset of [50, 200, 50, 0]) await finger.move(x + offset, y + height / 2);
    await finger.end();
    // A click would take the focus from the bar, which a finger need not do.
    await (await control(page, 'Play the song')).evaluate((button) => (button as HTMLElement).click());
    await until('the bar to move', () => bar.evaluate((input) => (input as HTMLInputElement).valueAsNumber > 0.2));
    await click(page, 'Pause the song');
  });

  it('keeps its bank and its preset when a file is refused', async () => {
    await dropBank();
    await openSong();
    // A song moves the keys an octave down.
    await click(page, 'Octave up');
    await choose(page, 'Preset', '1 Octave');
    for (const [name, content] of [
      ['cover.png', Uint8Array.of(0x89, 0, 1)],
      ['cut.sf2', new Uint8Array(BANK).subarray(0, 200)],
    ] as const) {
      await drop({[name]: content});
      await waitForText(page, `Cannot load ${name}`);
      await waitForText(page, 'two.sf2 is ready.');
      await waitForText(page, 'played on two.sf2.');
      await dismissNotices(page);
    }
    assert.equal(await chosen('Preset'), '1 Octave');
    await hear(A5, () => page.keyboard.down('KeyH'));
    await page.keyboard.up('KeyH');
  });

  it('takes the bank and the song from among other files, and keeps the keys on the song', async () => {
    await drop({'three.sf2': BANK, 'again.mid': SONG, 'readme.txt': Buffer.from('Free to use')});
    await waitForText(page, 'played on three.sf2.');
    await choose(page, 'Instrument', 'Glass');
    await waitForText(page, 'Glass is ready.');
    await waitForText(page, 'Octave 3');
    await choose(page, 'Instrument', 'three.sf2');
    await waitForText(page, 'three.sf2 is ready.');
  });

  it("shows a song's failed download until Try again has mended it", async () => {
    const other = await app.open();
    let body = '<!doctype html>';
    await other.setRequestInterception(true);
    other.on('request', (request) =>
      /^http/.test(request.url()) && !request.url().startsWith(app.url)
        ? request.respond({body, headers: {'access-control-allow-origin': '*'}})
        : request.continue(),
    );
    try {
      await click(other, 'Keys', 'link');
      await waitForText(other, 'Mallets is ready');
      await openFile('long.mid', SONG, other);
      await waitForText(other, 'played on Mallets.');
      await click(other, 'Play the song');
      await choose(other, 'Instrument', 'Violin');
      await other.waitForSelector('app-song-player .error');
      await click(other, 'Pause the song');
      await control(other, 'Play the song');
      assert.ok(await other.$('app-song-player .error'), 'a pause leaves the message');
      body = soundfontOf('violin');
      await pressButton(other, 'Try again');
      await waitForText(other, 'played on Violin.');
    } finally {
      await other.browserContext().close();
    }
  });

  it("says why a song's drums are silent", async () => {
    await openFile('drums.mid', midiOf([[note(0, 100, 36, {channel: 10})]]));
    await waitForText(page, 'silent on Mallets. Its drums need an SF2 or SF3 bank.');
    await drop({'two.sf2': BANK});
    await waitForText(page, 'silent on two.sf2. This bank has no kit for its drums.');
    assert.doesNotMatch(await page.$eval('app-song-player', (song) => song.textContent), /drums need/);
  });

  it('reads lyrics in the encoding that is chosen, while the song plays on', async () => {
    await dropBank();
    await openFile('gbk.mid', GBK_SONG);
    await waitForText(page, 'Ã÷');
    await hear(A3, () => click(page, 'Play the song'));
    const list = await field(page, 'Lyrics');
    await list.focus();
    await choose(page, 'Lyrics', 'Chinese, simplified');
    await waitForText(page, '明');
    assert.ok(await list.evaluate((select) => select.matches(':focus')), 'the list keeps the focus');
    await app.ear.record(0.2);
    await hear(A3, () => control(page, 'Pause the song'));
  });

  it('fits a phone, and passes axe in both themes', async () => {
    await dropBank();
    await openFile('gbk.mid', GBK_SONG);
    await field(page, 'Lyrics');
    await click(page, 'Octave up');
    assert.deepEqual(await accessibilityViolations(page), []);
    await click(page, 'Light theme');
    await page.setViewport({width: 360, height: 640});
    assert.deepEqual(await accessibilityViolations(page), []);
    assert.ok(await page.$eval('main', (main) => main.scrollWidth <= main.clientWidth), 'nothing sticks out');
    await page.$eval('main', (main) => main.scrollTo(0, 0));
    assert.ok(
      await (await control(page, 'C5')).isIntersectingViewport({threshold: 0.99}),
      'the keys need no scrolling',
    );
  });
});
