import assert from 'node:assert/strict';
import {readdirSync, readFileSync} from 'node:fs';
import {basename, join} from 'node:path';
import {after, afterEach, before, beforeEach, describe, it} from 'node:test';
import {DEVICE_MODELS2} from '@elgato-stream-deck/core';
import {buildSync} from 'esbuild';
import {strFromU8, unzipSync} from 'fflate';
import type {Page} from 'puppeteer-core';
import type {Hardware, HidModel} from './devices/fake-hardware';
import {assertNear, byXPath, choose, field, hearOnly, press, pressButton} from './devices/settings';
import {DRONE, importToneBoard, tone, TONES} from './devices/tone-board';
import {accessibilityViolations, type App, boardReady, BUILT_APP, click, startApp, waitForText} from './support/app';
import {saved, slide} from './support/boards';
import {type Checkpoint, checkpoint} from './support/checkpoint';
import {peakOf} from './support/ear';
import {until} from './support/until';

declare const hardware: Hardware;

const FAKES = buildSync({entryPoints: ['e2e/devices/fake-hardware.ts'], bundle: true, write: false}).outputFiles[0]
  .text;
const MK2 = {productId: 0x80};

describe('controllers, simulated at the browser’s API', () => {
  let app: App;
  let page: Page;
  let start: Checkpoint;

  const hear = (hertz: number, act: () => Promise<unknown>) => hearOnly(app.ear, hertz, TONES, act);
  const statusOf = (name: string, tab = page) =>
    tab.$eval(`[aria-label="${name}"] .badge`, (badge) => badge.textContent);
  const awaitStatus = (name: string, status: string, tab = page) =>
    until(`${name} to be “${status}”`, async () => (await statusOf(name, tab)) === status);

  async function learn(target: string, act: () => Promise<unknown>, control: string) {
    await choose(page, 'Pad or action', target);
    await pressButton(page, 'Learn a control');
    await act();
    await waitForText(page, `“${target}” is now on ${control}.`);
  }

  async function holdDrone(hold: () => Promise<unknown>, letGo: () => Promise<unknown>) {
    app.ear.clear();
    await hold();
    await app.ear.hears(DRONE);
    assert.ok(peakOf((await app.ear.record(0.4)).subarray(-2400)) > 0.05, 'it lasts while it is held');
    await letGo();
    await app.ear.silence(DRONE, 0.1);
  }

  async function openSettings(tab: Page) {
    await saved(tab);
    await tab.$eval('nav a[href$="settings"]', (link) => link.click());
    await waitForText(tab, 'Bindings');
  }

  const sendMidi = (bytes: number[], tab = page) =>
    tab.evaluate((data) => hardware.midi.inputs.get('Pads')!.receive(data), bytes);

  async function plugMidi(loopback = false, tab = page) {
    await tab.evaluate((loopback) => hardware.midi.plug('Pads', {loopback}), loopback);
    await awaitStatus('MIDI', 'Ready', tab);
    // With another device plugged in, the status was that already.
    await until('its port to open', () => tab.evaluate(() => hardware.midi.inputs.get('Pads')!.connection === 'open'));
  }

  async function addMidi() {
    await press(field(page, 'MIDI'));
    await awaitStatus('MIDI', 'No device');
    await plugMidi();
  }

  async function addStreamDeck() {
    await press(field(page, 'Stream Deck'));
    await page.evaluate((model) => (hardware.hid.offered = model), MK2);
    await pressButton(page, 'Add a Stream Deck');
    await waitForText(page, 'Stream Deck MK.2');
  }

  async function addGamepad() {
    await press(field(page, 'Gamepads'));
    await page.evaluate(() => hardware.gamepads.plug('Stomp (Vendor: 1234 Product: 5678)'));
    await awaitStatus('Gamepads', 'Ready');
  }

  async function addUsbPedal() {
    await press(field(page, 'Foot switches'));
    await page.evaluate(() => (hardware.hid.offered = {vendorId: 0x05f3, productId: 0xff, productName: 'Treadle'}));
    await pressButton(page, 'Add a USB pedal');
    await waitForText(page, 'Treadle');
  }

  before(async () => {
    app = await startApp();
    page = await app.open();
    await importToneBoard(app, page);
    await slide(page, 'Volume', 1);
    await page.evaluateOnNewDocument(FAKES);
    start = await checkpoint(page);
  });
  beforeEach(async () => {
    await start.restore();
    await boardReady(page);
    await openSettings(page);
  });
  afterEach(() => assert.deepEqual(app.errors.splice(0), []));
  after(() => app.close());

  it('loads no controller’s code until it is switched on', async () => {
    const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({name}) => name));
    const marks = ['midimessage', 'inputreport', 'gamepadconnected'];
    const marksIn = (files: string[]) => {
      const scripts = files.filter((name) => name.endsWith('.js'));
      const code = scripts.map((name) => readFileSync(join(BUILT_APP, basename(name)), 'utf8')).join();
      return marks.filter((mark) => code.includes(mark));
    };
    assert.deepEqual(marksIn(readdirSync(BUILT_APP)), marks);
    assert.deepEqual(marksIn(urls), []);
  });

  describe('MIDI', () => {
    const sentTo = (name: string) => page.evaluate((name) => hardware.midi.outputs.get(name)!.sent.splice(0), name);

    /** Binds note 36 of channel 10 to Tone 3, at its full level whatever the velocity. */
    async function learnPlainNote() {
      await learn('Tone 3', () => sendMidi([0x99, 36, 5]), 'Pads, note 36, channel 10');
      await press(field(page, 'Harder hits'));
    }

    beforeEach(addMidi);

    it('learns a note, and plays it on that channel alone at the level of its velocity', async () => {
      await learn('Tone 3', () => sendMidi([0x99, 36, 5]), 'Pads, note 36, channel 10');
      await learn('Tone 4', () => sendMidi([0x90, 36, 5]), 'Pads, note 36, channel 1');
      const loud = await hear(tone(3), () => sendMidi([0x99, 36, 127]));
      assertNear(await hear(tone(4), () => sendMidi([0x90, 36, 64])), loud / 2);
      await press(field(page, 'Harder hits'));
      assertNear(await hear(tone(4), () => sendMidi([0x90, 36, 64])), loud);
    });

    it('learns a program change, and a knob for the volume', async () => {
      await learn('Tone 5', () => sendMidi([0xc0, 7]), 'Pads, program 7, channel 1');
      await learn('Master volume', () => sendMidi([0xb0, 7, 3]), 'Pads, controller 7, channel 1');
      await sendMidi([0xb0, 7, 64]);
      await page.waitForFunction(() => document.querySelector<HTMLInputElement>('footer input')!.value === '0.5');
      const quiet = await hear(tone(5), () => sendMidi([0xc0, 7]));
      await sendMidi([0xb0, 7, 127]);
      assert.ok((await hear(tone(5), () => sendMidi([0xc0, 7]))) > 1.8 * quiet);
    });

    it('steps through a set list and back, and moves a bank’s fader', async () => {
      await learn('Set-list go', () => sendMidi([0xc0, 8]), 'Pads, program 8, channel 1');
      await hear(tone(12), () => sendMidi([0xc0, 8]));
      await hear(tone(11), () => sendMidi([0xc0, 8]));
      await learn('Step back', () => sendMidi([0xc0, 9]), 'Pads, program 9, channel 1');
      await learn('Fader of Tones', () => sendMidi([0xb0, 8, 3]), 'Pads, controller 8, channel 1');
      const again = () => hear(tone(11), () => sendMidi([0xc0, 9]).then(() => sendMidi([0xc0, 8])));
      await sendMidi([0xb0, 8, 64]);
      const quiet = await again();
      await sendMidi([0xb0, 8, 127]);
      assert.ok((await again()) > 1.8 * quiet);
    });

    it('holds with a pedal, stops all, and lets go when unplugged', async () => {
      const pedal = (value: number) => () => sendMidi([0xb0, 64, value]);
      await learn('Drone', pedal(127), 'Pads, controller 64, channel 1');
      await learn('Stop all', () => sendMidi([0x90, 40, 1]), 'Pads, note 40, channel 1');
      await holdDrone(pedal(127), pedal(0));
      await holdDrone(pedal(127), () => sendMidi([0x90, 40, 1]));
      await holdDrone(pedal(127), () => page.evaluate(() => hardware.midi.unplug('Pads')));
    });

    it('lights the device that a note came from, and is not set off by its own echo', async () => {
      await learnPlainNote();
      await page.evaluate(() => hardware.midi.unplug('Pads'));
      await page.evaluate(() => hardware.midi.plug('Piano'));
      await plugMidi(true);
      const level = await hear(tone(3), () => sendMidi([0x99, 36, 100]));
      assertNear(level, 0.25);
      await page.waitForFunction(() => hardware.midi.outputs.get('Pads')!.sent.length > 1);
      assert.deepEqual(await sentTo('Pads'), [
        [0x99, 36, 127],
        [0x99, 36, 0],
      ]);
      assert.deepEqual(await sentTo('Piano'), []);
    });

    it('gives the next step for a port that another app holds', async () => {
      await page.evaluate(() => hardware.midi.plug('Drums', {busy: true}));
      await waitForText(page, 'Drums could not be opened. Quit any app that uses it');
      await page.evaluate(() => hardware.midi.unplug('Drums'));
      await awaitStatus('MIDI', 'Ready');
    });

    it('sounds once with two tabs, in the one last used', async () => {
      await learnPlainNote();
      await saved(page);
      const second = await page.browserContext().newPage();
      await second.evaluateOnNewDocument(FAKES);
      await second.goto(app.url);
      await openSettings(second);
      await awaitStatus('MIDI', 'In another tab', second);
      await second.click('h1');
      await plugMidi(false, second);
      await awaitStatus('MIDI', 'In another tab');
      const both = () => Promise.all([page, second].map((tab) => sendMidi([0x99, 36, 100], tab)));
      assertNear(await hear(tone(3), both), 0.25);
      await second.close();
      await page.bringToFront();
      await awaitStatus('MIDI', 'Ready');
    });
  });

  describe('Stream Deck', () => {
    const report = (bytes: number[]) => page.evaluate((data) => hardware.hid.device!.report(data), bytes);
    /** The first models put their keys at the very start of a report. */
    const down = (key: number, offset = 3) => report(Array.from({length: 64}, (_, at) => Number(at === offset + key)));
    const up = () => down(-9);
    const tap = (key: number, offset?: number) => down(key, offset).then(up);
    const plug = (model: HidModel) => page.evaluate((model) => hardware.hid.plug(model), model);
    const shows = (key: number, x: number, y: number, color: number[]) => {
      let seen: number[];
      return until(
        () => `key ${key} to be ${color}, not ${seen}`,
        async () => {
          seen = await page.evaluate((...at) => hardware.hid.device!.colorAt(...at), key, x, y);
          return seen.every((value, index) => Math.abs(value - color[index]) < 40);
        },
      );
    };

    /** The bank whose one pad is the drone. */
    async function goToSecondBank() {
      await tap(14);
      await shows(1, 0.5, 0.15, [0, 0, 0]);
    }

    beforeEach(addStreamDeck);

    it('shows each pad’s colour or picture, and plays it', async () => {
      await shows(0, 0.5, 0.15, [115, 0, 0]);
      await shows(1, 0.5, 0.15, [0, 204, 0]);
      const labelled = await page.evaluate(() =>
        Promise.all(Array.from({length: 40}, (_, x) => hardware.hid.device!.colorAt(0, 0.2 + x / 66, 0.5))),
      );
      assert.ok(
        labelled.some(([, green]) => green > 180),
        'white letters cross the key',
      );
      await hear(tone(7), () => tap(6));
    });

    it('pages through a large bank, changes bank, and shows what plays', async () => {
      await hear(tone(14), () => tap(13).then(() => tap(0)));
      await goToSecondBank();
      await holdDrone(() => down(0).then(() => shows(0, 0.5, 0.2, [255, 0, 0])), up);
      await shows(0, 0.5, 0.2, [115, 0, 0]);
    });

    it('reconnects by itself after a reload, and lets go when unplugged', async () => {
      await goToSecondBank();
      await page.goto(app.url);
      await openSettings(page);
      await awaitStatus('Stream Deck', 'Ready');
      await holdDrone(
        () => down(0),
        () => page.evaluate(() => hardware.hid.unplug()),
      );
      await plug(MK2);
      await awaitStatus('Stream Deck', 'Ready');
      await hear(tone(1), () => tap(14).then(() => tap(0)));
    });

    it('plays from every key layout', async () => {
      for (const [name, productId, key, offset, pad] of [
        ['Stream Deck', 0x60, 0, 0, 5],
        ['Stream Deck Mini', 0x63, 2, 0, 3],
        ['Stream Deck XL', 0x6c, 19, 3, 20],
        ['Stream Deck +', 0x84, 5, 3, 6],
        ['Stream Deck Neo', 0x9a, 6, 3, 7],
        ['Stream Deck Studio', 0xaa, 16, 3, 17],
        ['Stream Deck + XL', 0xc6, 9, 3, 10],
        ['Stream Deck Pedal', 0x86, 1, 3, 2],
      ] as const) {
        await plug({productId});
        await byXPath(page, `//li[.="${name}"]`);
        await hear(tone(pad), () => tap(key, offset));
        assert.equal(await statusOf('Stream Deck'), 'Ready');
        const isPainted = () => page.evaluate(() => hardware.hid.device!.reports > 0);
        if (name.endsWith('Pedal')) assert.equal(await isPainted(), false);
        else await until(`the keys of the ${name} to be painted`, isPainted);
      }
      await learn('Tone 19', () => tap(1), 'Stream Deck Pedal, key 2');
      await hear(tone(19), () => tap(1));
    });

    it('sets the volume with a dial, and changes bank with a key that is bound', async () => {
      await plug({productId: 0x84});
      await byXPath(page, '//li[.="Stream Deck +"]');
      const turn = (steps: number) => report([3, 5, 0, 1, steps & 255, 0, 0, 0]);
      await turn(50);
      await turn(-25);
      assertNear(await hear(tone(1), () => tap(0)), 0.25 / 2);
      await turn(25);
      await learn('Previous bank', () => tap(5), 'Stream Deck +, key 6');
      await holdDrone(() => tap(5).then(() => down(0)), up);
    });

    it('opens only the interface of a Galleon that the library names', async () => {
      await goToSecondBank();
      const {vendorId, productIds, hidUsage} = DEVICE_MODELS2['galleon-k100'];
      const galleon = (usage: number | undefined, outputReports: object[]) => ({
        vendorId,
        productId: productIds[0],
        collections: [{usage, outputReports}],
      });
      for (const other of [galleon(6, [{reportId: 1}]), galleon(hidUsage, [])]) {
        await page.evaluate((model) => hardware.hid.plugInterface(model), other);
      }
      await plug(galleon(hidUsage, [{reportId: 2}]));
      await byXPath(page, '//li[contains(., "Galleon")]');
      assert.deepEqual(await page.evaluate(() => hardware.hid.interfaces.map(({opened}) => opened)), [false, false]);
      await holdDrone(() => down(0), up);
    });

    it('gives the next step for a deck that it cannot use', async () => {
      await plug({productId: 0x1234});
      await waitForText(page, '(product 0x1234) is a model that this version does not know');
      await plug({...MK2, busy: true});
      await waitForText(page, 'Quit the Elgato Stream Deck app');
      await waitForText(page, 'ATTRS{idVendor}=="0fd9"');
    });
  });

  describe('gamepads and foot switches', () => {
    const button = (index: number, pressed: boolean) =>
      page.evaluate((index, pressed) => hardware.gamepads.set(index, pressed), index, pressed);

    it('plays from a gamepad, and lets go when it goes', async () => {
      await addGamepad();
      await learn('Drone', () => button(0, true), 'Stomp, button 1');
      await button(0, false);
      await learn('Tone 8', () => button(1, true), 'Stomp, button 2');
      await button(1, false);
      await app.ear.silence(undefined, 0.1);
      await hear(tone(8), () => button(1, true));
      await holdDrone(
        () => button(0, true),
        () => page.evaluate(() => hardware.gamepads.unplug()),
      );
    });

    it('plays once from a USB pedal that chatters', async () => {
      const send = (...states: number[]) =>
        page.evaluate((all) => all.forEach((state) => hardware.hid.device!.report([state, 0])), states);
      await addUsbPedal();
      await learn('Tone 9', () => send(2, 0), 'Treadle, switch 1.2');
      await app.ear.silence(undefined, 0.1);
      assertNear(await hear(tone(9), () => send(2, 0, 2, 0, 2)), 0.25);
    });

    it('plays from a pedal that types a key', async () => {
      await press(field(page, 'Foot switches'));
      await byXPath(page, '//button[not(@disabled)][normalize-space()="Add a USB pedal"]');
      await learn('Tone 10', () => page.keyboard.press('PageDown'), 'Keyboard, key PageDown');
      await app.ear.silence(undefined, 0.1);
      await hear(tone(10), () => page.keyboard.press('PageDown'));
    });
  });

  it('has a settings page that fits a phone, with no accessibility violation', async () => {
    for (const add of [addMidi, addStreamDeck, addGamepad]) await add();
    await learn('Tone 3', () => sendMidi([0x99, 36, 5]), 'Pads, note 36, channel 10');
    await learn('Master volume', () => sendMidi([0xb0, 7, 3]), 'Pads, controller 7, channel 1');
    await page.evaluate((model) => hardware.hid.plug(model), {...MK2, busy: true});
    await waitForText(page, 'Quit the Elgato Stream Deck app');
    await addUsbPedal();
    for (const width of [360, 1280]) {
      await page.setViewport({width, height: 800});
      assert.deepEqual(await accessibilityViolations(page), []);
      assert.ok(await page.$eval('main', (main) => main.scrollWidth <= innerWidth));
    }
  });

  it('exports the bindings with the board, apart from one that was removed', async () => {
    await addMidi();
    await learn('Tone 3', () => sendMidi([0x99, 36, 5]), 'Pads, note 36, channel 10');
    await learn('Tone 4', () => sendMidi([0x90, 36, 5]), 'Pads, note 36, channel 1');
    await learn('Tone 5', () => sendMidi([0xc0, 7]), 'Pads, program 7, channel 1');
    await press(page.waitForSelector('[aria-label="Remove Pads, note 36, channel 1"]'));
    await page.waitForSelector('app-bindings-section li:focus');
    await page.keyboard.press('Enter');
    await pressButton(page, 'Board');
    await click(page, 'Manage');
    await page.locator('.choices ::-p-text(Export)').click();
    const {bindings} = JSON.parse(strFromU8(unzipSync(readFileSync(await app.downloaded('Tones.zip')))['board.json']));
    assert.deepEqual(bindings, [
      {device: 'midi:Pads', control: 'note:10:36', action: {type: 'pad', padId: 'tone-3'}},
      {device: 'midi:Pads', control: 'program:1:7', action: {type: 'pad', padId: 'tone-5'}},
    ]);
  });
});
