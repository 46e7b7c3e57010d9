import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {after, afterEach, before, beforeEach, describe, it} from 'node:test';
import type {Page} from 'puppeteer-core';
import {accessibilityViolations, type App, click, control, startApp, waitForText} from './support/app';
import {type Checkpoint, checkpoint} from './support/checkpoint';
import {EAR_RATE, peakOf, toneLevel, toneLevels} from './support/ear';
import {until} from './support/until';

const LESSONS = 'demo/src/app/pages/learn/lessons';

describe('the Learn page', () => {
  let app: App;
  let page: Page;
  let start: Checkpoint;

  const lastHeard = (seconds: number, channel?: 'left' | 'right') =>
    app.ear.heard(channel).subarray(-seconds * EAR_RATE);
  const graphShows = (pattern: RegExp) => {
    let text = '';
    return until(
      () => `${pattern} in the inspector:\n${text}`,
      async () =>
        pattern.test(
          (text = await page.$eval('wa-inspector', (graph) => (graph as HTMLElement).innerText.replace(/\s+/g, ' '))),
        ),
    );
  };

  const valueOf = async (selector: string) => Number(await page.$eval(selector, ({ariaValueNow}) => ariaValueNow));

  /** Opens a lesson in silence, and checks that it shows the files that it runs. */
  async function open(title: string, id: string) {
    await click(page, title, 'link');
    await page.waitForSelector(`app-${id}-lesson`);
    for (const file of [`${id}.html`, `${id}.ts`]) {
      const shown = await page.$eval(`pre[aria-label="${file}"]`, (pre) => pre.textContent);
      assert.equal(shown, readFileSync(`${LESSONS}/${file}`, 'utf8'));
    }
    await app.ear.silence(undefined, 0.1);
    app.ear.clear();
  }

  async function slide(name: string, key: 'Home' | 'End' | 'ArrowLeft', times = 1) {
    const slider = await control(page, name, 'slider');
    for (let pressed = 0; pressed < times; pressed++) await slider.press(key);
  }

  before(async () => {
    app = await startApp('chromium', {autoplay: false});
    page = await app.open();
    await slide('Volume', 'End');
    start = await checkpoint(page);
  });
  beforeEach(async () => {
    await start.restore();
    await click(page, 'Learn', 'link');
  });
  afterEach(() => assert.deepEqual(app.errors.splice(0), []));
  after(() => app.close());

  it('repeats a hit at half the level, and draws the loop', async () => {
    await open('Echo', 'echo');
    await graphShows(/Never started.*waDelayNode feedback/);
    // A busy machine can leave a gap in one recording.
    await until('repeats 0.3 s apart, each at half the last', async () => {
      await app.ear.silence();
      app.ear.clear();
      await click(page, 'Hit');
      await app.ear.hears();
      await app.ear.record(1.1);
      const heard = app.ear.heard();
      const onset = heard.findIndex((sample) => Math.abs(sample) > 0.01);
      const peaks = [0.3, 0.6, 0.9].map((time) =>
        peakOf(heard.subarray(onset + time * EAR_RATE).subarray(0, 0.1 * EAR_RATE)),
      );
      return [peaks[1] / peaks[0], peaks[2] / peaks[1]].every((ratio) => Math.abs(ratio - 0.5) < 0.1);
    });
  });

  it('plays a note that dies away', async () => {
    await open('Envelope', 'envelope');
    await graphShows(/Gain is 0/);
    await click(page, 'A');
    await app.ear.hears(220);
    await app.ear.silence();
    await click(page, 'G');
    await app.ear.hears(392);
  });

  it('moves the level of a tone with an LFO', async () => {
    await open('Tremolo', 'tremolo');
    await click(page, 'Play');
    await app.ear.hears(440);
    const levels = toneLevels(await app.ear.record(0.8), 440);
    assert.ok(Math.max(...levels) > 0.25 && Math.min(...levels) < 0.06, `${levels}`);
    await slide('Depth', 'Home');
    await until('a steady tone', () => toneLevels(lastHeard(0.4), 440).every((level) => Math.abs(level - 0.15) < 0.01));
  });

  it('falls silent on "Stop all", and plays again', async () => {
    await open('Worklet', 'worklet');
    for (let turn = 0; turn < 2; turn++) {
      await click(page, 'Play');
      await app.ear.hears(220);
      await page.keyboard.press('Escape');
      await app.ear.silence();
      app.ear.clear();
    }
  });

  it('obeys "Pause all" and "Fade all" with a tone that is no voice', async () => {
    await open('Worklet', 'worklet');
    await click(page, 'Play');
    for (const button of ['Pause all', 'Resume all', 'Fade all']) {
      await (button === 'Resume all' ? app.ear.silence() : app.ear.hears(220));
      app.ear.clear();
      await click(page, button);
    }
    await app.ear.silence();
  });

  it('swaps the channels', async () => {
    const isOnly = (side: 'left' | 'right', other: 'left' | 'right') =>
      until(
        `a tone on the ${side} alone`,
        () => toneLevel(lastHeard(0.1, side), 440) > 0.18 && !peakOf(lastHeard(0.1, other)),
      );
    await open('Channel swap', 'channels');
    await click(page, 'Play');
    await isOnly('left', 'right');
    await click(page, 'Swap');
    await isOnly('right', 'left');
    await graphShows(/Feeds waChannel#2 out 0, waChannel#1 out 1/);
  });

  it('moves a sound from the left to the right', async () => {
    const isLouder = (side: 'left' | 'right', other: 'left' | 'right') =>
      until(`more on the ${side}`, () => peakOf(lastHeard(0.2, side)) > 0.01 + 1.5 * peakOf(lastHeard(0.2, other)));
    await open('3D panning', 'panning');
    await click(page, 'Play');
    await isLouder('left', 'right');
    await slide('Degrees', 'End');
    await slide('Degrees', 'ArrowLeft', 18);
    await isLouder('right', 'left');
  });

  it('adds overtones in a worklet, the more the fewer bits it has', async () => {
    await open('Worklet', 'worklet');
    await click(page, 'Play');
    await app.ear.hears(1100);
    await slide('Bits', 'End');
    await app.ear.silence(1100);
    assert.ok(Math.abs(toneLevel(await app.ear.record(0.2), 220) - 0.2) < 0.01);
  });

  it('meters and plays the microphone, and lets go of it on leaving', async () => {
    await open('Microphone', 'microphone');
    await graphShows(/Microphone/);
    // The hardware is faked at the browser's API: it refuses once, and then gives a tone.
    await page.evaluate(`{
      let asked = 0;
      navigator.mediaDevices.getUserMedia = async () => {
        if (!asked++) throw new DOMException('Permission denied', 'NotAllowedError');
        const context = new AudioContext();
        const [tone, end] = [new OscillatorNode(context, {frequency: 700}), context.createMediaStreamDestination()];
        tone.connect(new GainNode(context, {gain: 0.3})).connect(end);
        tone.start();
        return (globalThis.microphone = end.stream);
      };
    }`);
    await click(page, 'Microphone');
    await waitForText(page, 'No microphone: Permission denied');
    await click(page, 'Microphone');
    // 0.3 is 10.5 dB below full scale.
    await until('the meter', async () => Math.abs((await valueOf('app-microphone-lesson wa-meter')) + 10.5) <= 1);
    assert.equal(peakOf(app.ear.heard()), 0);
    await click(page, 'Listen');
    await app.ear.hears(700);
    await open('Echo', 'echo');
    assert.equal(await page.evaluate('microphone.active'), false);
  });

  it('says back what the microphone heard, until it is interrupted', async () => {
    await open('Voice assistant', 'speech');
    // The hardware is faked at the browser's API, and gives a tone.
    await page.evaluate(`navigator.mediaDevices.getUserMedia = async () => {
      const context = new AudioContext();
      const [tone, end] = [new OscillatorNode(context, {frequency: 700}), context.createMediaStreamDestination()];
      tone.connect(new GainNode(context, {gain: 0.3})).connect(end);
      tone.start();
      return end.stream;
    }`);
    await click(page, 'Talk');
    await waitForText(page, 'Listening: 4');
    assert.equal(peakOf(app.ear.heard()), 0);
    await click(page, 'Talk');
    await app.ear.hears(700);
    await click(page, 'Interrupt');
    await waitForText(page, 'Interrupted after');
    await app.ear.silence();
  });

  it('plays each clip of a sprite through its bus', async () => {
    await open('Sprite', 'sprite');
    await graphShows(/file loop_perc2.flac volume 1 voices 0.*Feeds waBus/);
    for (const name of ['First', 'Second', 'Third']) {
      app.ear.clear();
      await click(page, name);
      await app.ear.hears();
      await app.ear.silence();
    }
    await slide('Bus volume', 'Home');
    await graphShows(/Muted or at volume 0/);
    await app.ear.silence(undefined, 0.1);
    await click(page, 'First');
    assert.ok(peakOf(await app.ear.record(0.3)) < 0.001, 'the bus silences a clip');
  });

  it('plays a sequence, and pauses it', async () => {
    await open('Sequence', 'sequence');
    await click(page, 'Play');
    await app.ear.hears();
    await click(page, 'Pause');
    await app.ear.silence();
    const [position, duration] = await page.$eval('app-sequence-lesson progress', ({value, max}) => [value, max]);
    assert.ok(position > 0 && position < duration && duration > 3.75, `${position} of ${duration}`);
  });

  it('plays a rhythm with a synth, and counts its beats', async () => {
    await open('Rhythm', 'rhythm');
    await click(page, 'Play');
    await app.ear.hears(330);
    await waitForText(page, 'beat 3');
    await graphShows(/Synth volume 0.15 voices [1-9]/);
    await click(page, 'Pause');
  });

  it('plays a stem alone at half speed and its own pitch, and exports that', async () => {
    await open('Practice player', 'practice');
    await page.click('[aria-label=Bass] button:last-child');
    await slide('To bar', 'Home');
    await slide('Tempo', 'Home');
    await click(page, 'Play');
    await app.ear.hears(110);
    await click(page, 'Pause');
    assert.deepEqual(await accessibilityViolations(page), []);
    await click(page, 'Export the loop');
    const file = readFileSync(await app.downloaded('practice.wav'));
    // One bar at 50 beats a minute, in stereo. Its second note is at the fourth eighth.
    assert.equal(file.length, 44 + 4.8 * EAR_RATE * 4);
    const left = (from: number) =>
      Float32Array.from(
        {length: 0.2 * EAR_RATE},
        (_, at) => file.readInt16LE(44 + (Math.round(from * EAR_RATE) + at) * 4) / 32768,
      );
    const [rest, note] = [peakOf(left(1.35)), toneLevel(left(1.85), 110)];
    assert.ok(rest < 0.005 && note > 0.05, `The rest has ${rest}, and the note ${note}.`);
  });

  it('plays, shows and seeks a playlist, and gives it to the media controls', async () => {
    const seekBar = 'app-player-lesson [role=slider].seek';
    const spectrum = async () => (await page.$('app-player-lesson wa-spectrum'))!.screenshot({encoding: 'base64'});
    const title = (wanted: string) =>
      until(wanted, async () => (await page.evaluate('navigator.mediaSession.metadata?.title')) === wanted);
    await open('Music player', 'player');
    await page.waitForSelector('app-player-lesson wa-waveform path[d^=M]');
    const silent = await spectrum();
    await click(page, 'Play');
    await app.ear.hears();
    await title('Tabla');
    await until('bars in the spectrum', async () => (await spectrum()) !== silent);
    await until('a playhead that moves', async () => (await valueOf(seekBar)) > 0);
    assert.deepEqual(await accessibilityViolations(page), []);

    await click(page, 'Pause');
    await app.ear.silence();
    await click(page, 'Next');
    await until('the next track', async () => (await valueOf(seekBar)) === 0);
    await page.waitForSelector(`${seekBar}[aria-disabled=false]`);
    await page.click(seekBar);
    const length = Number(await page.$eval(seekBar, ({ariaValueMax}) => ariaValueMax));
    await until('its middle', async () => Math.abs((await valueOf(seekBar)) - length / 2) < 0.3);
    app.ear.clear();
    await click(page, 'Play');
    await app.ear.hears();
    await open('Echo', 'echo');
    assert.equal(await page.evaluate('navigator.mediaSession.metadata'), null);
  });

  it('renders a WAV file of the chosen length', async () => {
    await open('Render to WAV', 'offline');
    await graphShows(/frequency 660/);
    await slide('Length', 'Home');
    await until('a render of 1 s', () =>
      page.evaluate(`document.querySelector('app-offline-lesson audio')?.duration === 1`),
    );
    await click(page, 'Save the WAV file', 'link');
    const file = readFileSync(await app.downloaded('bell.wav'));
    assert.deepEqual([file.toString('latin1', 0, 4), file.length], ['RIFF', 44 + 2 * 44100]);
    await page.$eval('app-offline-lesson audio', (audio) => audio.play());
    await app.ear.hears(660);
  });

  it('passes axe-core in both themes, and fits a phone', async () => {
    await open('Echo', 'echo');
    await graphShows(/Never started/);
    assert.deepEqual(await accessibilityViolations(page), []);
    await click(page, 'Light theme');
    await page.setViewport({width: 360, height: 740});
    assert.deepEqual(await accessibilityViolations(page), []);
    assert.ok(await page.$eval('main', (main) => main.scrollWidth <= 360));
  });
});
