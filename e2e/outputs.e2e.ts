import assert from 'node:assert/strict';
import {execFileSync, spawn} from 'node:child_process';
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {basename, join} from 'node:path';
import {after, before, beforeEach, describe, it} from 'node:test';
import type {Browser, Page} from 'puppeteer-core';
import {type RunningServer, startServer} from '../demo/server/server';
import {BROWSERS, launch} from '../test/browser/launch';
import {type SoundServer, startSoundServer} from '../test/browser/sound-server';
import {call, TOKEN} from './devices/peers';
import {assertNear, choose, field, hearOnly, press, pressButton, setSlider} from './devices/settings';
import {rendered, waitForText} from './support/app';
import {toneFile, writeFiles} from './support/boards';
import {type Checkpoint, checkpoint} from './support/checkpoint';
import {Ear, peakOf, toneLevels} from './support/ear';
import {until} from './support/until';

const BEEP = 600;
const VOICE = 1000;
const SINKS = ['speakers', 'cable', 'headphones'] as const;
type Sink = (typeof SINKS)[number];

for (const name of BROWSERS) {
  describe(`outputs in ${name}, on null sinks`, () => {
    const folder = mkdtempSync(join(tmpdir(), 'outputs-'));
    const ears = {} as Record<Sink, Ear>;
    let pulse: SoundServer;
    let server: RunningServer;
    let browser: Browser;
    let page: Page;
    let start: Checkpoint;

    const pactl = (...args: string[]) =>
      execFileSync('pactl', args, {env: {...process.env, ...pulse.env, LC_ALL: 'C'}, encoding: 'utf8'});
    const preview = () => pressButton(page, 'Preview');
    const play = () =>
      until('the board', async () => (await call(server.url, '/api/pads/Beep/tap', {method: 'POST'})).status === 204);

    function streamOn(sink: Sink) {
      const index = new RegExp(`^(\\d+)\t${sink}\t`, 'm').exec(pactl('list', 'short', 'sinks'))![1];
      const playing = new RegExp(`Sink: ${index}\n(.*\n){1,4}\tCorked: no`);
      return until(`the browser to open “${sink}”`, () => playing.test(pactl('list', 'sink-inputs')));
    }

    function unplug(sink: Sink) {
      ears[sink].close();
      pactl(
        'unload-module',
        new RegExp(`^(\\d+).*sink_name=${sink} `, 'm').exec(pactl('list', 'short', 'modules'))![1],
      );
    }

    function plug(sink: Sink) {
      pactl(
        'load-module',
        'module-null-sink',
        `sink_name=${sink} rate=48000 norewinds=1 sink_properties=device.description=${sink}`,
      );
      ears[sink] = new Ear(pulse, sink);
    }

    async function hearOnlyOn(sink: Sink, act: () => Promise<unknown>) {
      await streamOn(sink);
      for (const other of SINKS) ears[other].clear();
      const level = await hearOnly(ears[sink], BEEP, [BEEP], act);
      // On a busy machine that silence may be a dropout, and the rest of the beep would be heard in the next step.
      await page.waitForFunction(() => !document.body.textContent.includes('Stop preview'));
      await until('the beep’s end', async () => !(await call(server.url, '/api/pads')).text.includes('"playing":true'));
      await ears[sink].silence(undefined, 0.25);
      assert.deepEqual(
        SINKS.filter((other) => peakOf(ears[other].heard()) > 0.001),
        [sink],
      );
      return level;
    }

    async function hearNothing(act: () => Promise<unknown>) {
      ears.speakers.clear();
      await act();
      await ears.speakers.record(0.8);
      assert.equal(peakOf(ears.speakers.heard()), 0);
    }

    async function chooseDevices() {
      if (name === 'firefox') await pressButton(page, 'List devices');
      await choose(page, 'Main device', 'cable');
      await choose(page, 'Monitor device', 'headphones');
      await streamOn('cable');
      await streamOn('headphones');
    }

    before(async () => {
      writeFiles({folder}, {'beep.wav': toneFile(BEEP, 0.4)});
      pulse = await startSoundServer([...SINKS, 'voice']);
      pactl(
        'load-module',
        'module-remap-source',
        'master=voice.monitor source_properties=device.description=microphone',
      );
      for (const sink of SINKS) ears[sink] = new Ear(pulse, sink);
      server = await startServer({port: 0, token: TOKEN, sounds: folder});
      browser = await launch(name, {soundServer: pulse});
      page = await browser.newPage();
      await page.goto(`${server.url}settings?token=${TOKEN}`);
      await choose(page, 'Pad to preview', 'Beep');
      start = await checkpoint(page);
    });

    beforeEach(async () => {
      await start.restore();
      await choose(page, 'Pad to preview', 'Beep');
    });

    after(async () => {
      for (const sink of SINKS) ears[sink].close();
      await Promise.all([browser.close(), server.close()]);
      pulse.stop();
      rmSync(folder, {recursive: true});
    });

    it('plays on the default device, and has no preview without a monitor', async () => {
      await hearOnlyOn('speakers', play);
      assert.ok(await page.$('xpath///button[@disabled][normalize-space()="Preview"]'));
    });

    const skip = name === 'chromium' && 'The tests of the remote cover Chromium.';
    it('is played by a remote in this browser', {skip}, async () => {
      const remote = await browser.newPage();
      await remote.goto(`${server.url}remote?token=${TOKEN}`);
      await pressButton(remote, basename(folder));
      await hearOnlyOn('speakers', () => pressButton(remote, 'Beep'));
      await remote.close();
      await page.bringToFront();
    });

    it('says whether this browser has WebHID', async () => {
      const status = await page.$eval('[aria-label="Stream Deck"] .badge', (badge) => badge.textContent);
      assert.equal(status, name === 'firefox' ? 'Not in this browser' : 'Off');
    });

    it('sends pads to the main output and previews to the monitor, each at its own volume, and still after a reload', async () => {
      const full = await hearOnlyOn('speakers', play);
      await chooseDevices();
      await setSlider(page, 'Main volume', 0.5);
      assertNear(await hearOnlyOn('cable', play), full / 2);
      assertNear(await hearOnlyOn('headphones', preview), 0.25);
      await setSlider(page, 'Monitor volume', 0.25);
      assertNear(await hearOnlyOn('headphones', preview), 0.25 / 4);

      await page.reload();
      await choose(page, 'Pad to preview', 'Beep');
      assertNear(await hearOnlyOn('headphones', preview), 0.25 / 4);
      assertNear(await hearOnlyOn('cable', play), full / 2);
    });

    it('mixes the microphone into the main output alone, also while the monitor has the pads, and mutes it', async (test) => {
      await chooseDevices();
      // Firefox's fake microphone hums by itself. Chromium's hears what is played into the sink "voice".
      const tone = toneFile(VOICE, 60);
      const speaker = spawn(
        'paplay',
        ['--device=voice', '--latency-msec=50', writeFiles({folder}, {'.voice.wav': tone})[0]],
        {env: {...process.env, ...pulse.env}},
      );
      test.after(() => speaker.kill());
      if (name === 'chromium') await choose(page, 'Microphone device', 'microphone');
      for (const sink of SINKS) ears[sink].clear();
      await press(field(page, 'Mix into the main output'));
      await ears.cable.hears(VOICE);
      await play();
      await ears.cable.hears(BEEP);
      for (const sink of ['speakers', 'headphones'] as const) assert.ok(peakOf(ears[sink].heard()) < 0.001);

      await ears.cable.silence(BEEP, 0.1);
      const fullLevel = Math.max(...toneLevels(ears.cable.heard(), BEEP));
      await press(field(page, 'Duck the board while I speak'));
      await until('a beep at a quarter of its level', async () => {
        ears.cable.clear();
        await play();
        await ears.cable.record(0.6);
        return Math.abs(Math.max(...toneLevels(ears.cable.heard(), BEEP)) / fullLevel - 0.25) < 0.05;
      });
      await press(field(page, 'Duck the board while I speak'));

      await ears.cable.silence(BEEP, 0.1);
      await press(field(page, 'Hear the pads here too'));
      await rendered(page);
      await play();
      await ears.headphones.hears(BEEP);
      await ears.headphones.silence(undefined, 0.1);
      await press(field(page, 'Hear the pads here too'));

      await pressButton(page, 'Mic live');
      await ears.cable.silence(undefined, 0.1);
      ears.cable.clear();
      await pressButton(page, 'Mic muted');
      await ears.cable.hears(VOICE);
      await press(field(page, 'Mix into the main output'));
      await ears.cable.silence();
    });

    it('falls silent and says so when a device goes, and plays when it is back', async () => {
      await chooseDevices();
      await hearNothing(async () => {
        unplug('headphones');
        await page.$eval('xpath///button[normalize-space()="Preview"]', (button) => (button as HTMLElement).click());
      });
      await waitForText(page, '“headphones” is not available');
      unplug('cable');
      await waitForText(page, '“cable” is not available');
      await hearNothing(play);
      plug('cable');
      plug('headphones');
      await page.waitForSelector('::-p-text(is not available)', {hidden: true});
      await hearOnlyOn('cable', play);
      await hearOnlyOn('headphones', preview);
    });
  });
}
