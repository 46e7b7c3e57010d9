import {signal} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {AUDIO_CONTEXT} from 'ngx-audio-graph';
import {RenderedAudio} from 'ngx-audio-graph/testing';
import {EARLY, earlyUser, runsOfEffect} from '../../testing/angular.fixture';
import {expectSamples, mount, one, OUT, render, until} from '../../testing/template.fixture';
import {WebAudioRecorder} from '../public-api';

describe('waRecorder', () => {
  const imports = [WebAudioRecorder];
  let context;
  beforeEach(async () => {
    context = new AudioContext();
    await context.resume();
  });
  afterEach(() => context.state === 'closed' || context.close());

  const studio = (attributes = '', source = 'waOscillatorNode frequency="500" autoplay', state = {}) => {
    const files = [];
    const mounted = mount(
      `<i ${source}><i #tape="Recorder" waRecorder ${attributes} (recorded)="files.push($event)"></i></i>`,
      {imports, state: {files, ...state}, providers: [{provide: AUDIO_CONTEXT, useValue: context}]},
    );
    return {...mounted, files, tape: mounted.host.ref('tape')};
  };
  const record = async (tape, seconds = 0.3) => {
    await tape.start();
    await until(() => tape.duration() >= seconds);
    return tape.stop();
  };
  const decode = async (file) =>
    RenderedAudio.from(
      await new OfflineAudioContext(1, 1, context.sampleRate).decodeAudioData(await file.arrayBuffer()),
    );

  it('records every sample of its parent, to a file that knows its duration', async () => {
    const {tape, files} = studio('bitDepth="32"');
    const before = context.currentTime;
    const file = await record(tape);
    const audio = await decode(file);
    expect([audio.channels.length, audio.duration, tape.recording()]).toEqual([2, tape.duration(), false]);
    expect(audio.duration).toBeLessThan(context.currentTime - before + 0.2);
    expect(files.length === 1 && files[0] === file).toBe(true);

    // In an unbroken sine, each sample follows from the two before it.
    const {samples} = audio.slice(0.1);
    const twice = 2 * Math.cos((2 * Math.PI * 500) / context.sampleRate);
    expect(samples.findIndex((x, n) => n > 1 && Math.abs(x - twice * samples[n - 1] + samples[n - 2]) > 1e-3)).toBe(-1);
    expect(audio.slice(0.1).peak()).toBeCloseTo(1, 2);

    const element = new Audio(URL.createObjectURL(file));
    await until(() => element.readyState);
    expect(element.duration).toBeCloseTo(audio.duration, 3);
    URL.revokeObjectURL(element.src);
  });

  it('knows when its first sample was taken', async () => {
    const {tape, host} = studio('', '#source="AudioNode" waConstantSourceNode');
    await tape.start();
    const when = context.currentTime + 0.2;
    host.ref('source').start(when);
    const {samples} = await decode(await record(tape, 0.4));
    const found = tape.startTime() + samples.findIndex((sample) => sample > 0.5) / context.sampleRate;
    expect(Math.abs(found - when) * context.sampleRate).toBeLessThan(2);
  });

  it('records silence as silence, in mono if asked', async () => {
    const audio = await decode(await record(studio('channels="1"', 'waGainNode').tape, 0.1));
    expect([audio.channels.length, audio.peak(), audio.duration >= 0.1]).toEqual([1, 0, true]);
  });

  it('starts afresh each time, and minds neither a second start nor a second stop', async () => {
    const {tape, files} = studio();
    expect((await tape.stop()).size).toBe(44);
    await tape.start();
    const first = await record(tape, 0.1);
    expect((await tape.stop()) === first).toBe(true);
    void tape.start();
    expect([tape.duration(), tape.recording()]).toEqual([0, true]);
    await tape.stop();
    expect(files.length).toBe(2);
  });

  it('keeps what it has when it is destroyed, and when the context closes', async () => {
    for (const interrupt of [(fixture) => fixture.destroy(), () => context.close()]) {
      const {tape, fixture} = studio();
      await tape.start();
      await until(() => tape.duration() > 0.2);
      await interrupt(fixture);
      expect((await decode(await tape.stop())).slice(0.1, 0.2).pitch()).toBeCloseTo(500, 0);
    }
  });

  for (const format of ['wav', 'compressed']) {
    it(`leaves a pause out of a ${format} file`, async () => {
      const {tape, set, errors} = studio(`format="${format}"`, 'waOscillatorNode [frequency]="pitch" autoplay', {
        pitch: 500,
      });
      const play = (pitch, seconds) => {
        set({pitch});
        const end = context.currentTime + seconds;
        return until(() => context.currentTime >= end);
      };
      tape.pause();
      await tape.start();
      await play(500, 0.7);
      tape.pause();
      tape.pause();
      expect([tape.recording(), tape.paused()]).toEqual([true, true]);
      await play(500, 0.1);
      await play(3000, 0.3);
      await play(1000, 0.1);
      tape.resume();
      tape.resume();
      await play(1000, 0.7);
      tape.pause();
      const file = await tape.stop();
      expect([tape.recording(), tape.paused(), errors]).toEqual([false, false, []]);
      expect(file.type).toMatch(format === 'wav' ? /^audio\/wav/ : /^audio\/(webm|mp4|ogg)/);

      const audio = await decode(file);
      const pitches = [];
      for (let time = 0.1; time < audio.duration - 0.1; time += 0.05)
        pitches.push(audio.slice(time, time + 0.05).pitch());
      expect([pitches[0], pitches.at(-1)].map((pitch) => Math.round(pitch / 50) * 50)).toEqual([500, 1000]);
      expect(audio.duration).toBeLessThan(tape.duration() + 0.3);
      expect(pitches.filter((pitch) => pitch > 2000)).toEqual([]);
    });
  }

  it('keeps silence in a compressed file', async () => {
    const audio = await decode(await record(studio('format="compressed"', 'waGainNode').tape, 0.4));
    expect([audio.peak() < 1e-3, audio.duration > 0.2]).toEqual([true, true]);
  });

  it('records a WAV file where it cannot compress, and says so', async () => {
    const {tape, errors} = studio('format="compressed"');
    const {MediaRecorder} = globalThis;
    globalThis.MediaRecorder = undefined;
    const file = await record(tape, 0.05).finally(() => (globalThis.MediaRecorder = MediaRecorder));
    expect([file.type, errors]).toEqual([
      'audio/wav',
      [expect.stringMatching(/^waRecorder: records a WAV file instead/)],
    ]);
  });

  it('records on a page that has no worklets', async () => {
    Object.defineProperty(context, 'audioWorklet', {value: undefined});
    const audio = await decode(await record(studio().tape, 0.4));
    expect(audio.slice(0.2).peak()).toBeCloseTo(1, 2);
    expect(audio.duration).toBeGreaterThan(0.4);
  });

  it('reports a wrong format and records all the same', async () => {
    const {tape, errors} = studio('channels="6" format="mp3"');
    expect((await decode(await record(tape, 0.05))).channels.length).toBe(2);
    expect(errors).toEqual([
      'waRecorder: [channels] cannot be "6". Use 2 or 1.',
      'waRecorder: [format] cannot be "mp3". Use wav or compressed.',
    ]);
  });

  it('stops when the browser can store no more, says so, keeps the take, and can record again', async () => {
    const {tape, files, errors} = studio();
    const {arrayBuffer} = Blob.prototype;
    await tape.start();
    await until(() => tape.duration() > 0.3);
    try {
      Blob.prototype.arrayBuffer = () => Promise.reject(new DOMException('', 'NotReadableError'));
      await until(() => files.length);
    } finally {
      Blob.prototype.arrayBuffer = arrayBuffer;
    }
    expect(errors).toEqual([
      expect.stringMatching(/^waRecorder: stopped after \d+ s and kept the take, because the b/),
    ]);
    expect([tape.recording(), (await tape.stop()) === files[0]]).toEqual([false, true]);
    const audio = await decode(files[0]);
    expect(audio.duration).toBe(tape.duration());
    expect(audio.slice(0.1, 0.2).pitch()).toBeCloseTo(500, 0);
    expect((await decode(await record(tape))).duration).toBeGreaterThan(0.29);
    expect([files.length, errors.length]).toEqual([2, 1]);
  });

  for (const place of EARLY) {
    const early = (attributes, use) => {
      TestBed.configureTestingModule({providers: [{provide: AUDIO_CONTEXT, useValue: context}]});
      const template = `<i #it="Recorder" waRecorder ${attributes}></i>`;
      const fixture = TestBed.createComponent(earlyUser(place, template, use, {imports}));
      fixture.detectChanges();
      return fixture.componentInstance.it;
    };

    for (const [attributes, channels] of [
      ['', 2],
      ['channels="1"', 1],
      ['[channels]="1"', 1],
    ]) {
      it(`starts in ${place}, before its inputs: <i waRecorder ${attributes}>`, async () => {
        const tape = early(attributes, (tape) => tape.start());
        await until(() => tape.duration());
        expect((await decode(await tape.stop())).channels.length).toBe(channels);
      });
    }

    it(`starts and stops in ${place}, in that order`, () => {
      expect(early('[channels]="1"', (tape) => [tape.start(), tape.stop()]).recording()).toBe(false);
    });
  }

  it('lets no effect track its inputs or its state', async () => {
    const channels = signal(1);
    const {tape} = studio('[channels]="channels()"', undefined, {channels});
    for (const method of ['stop', 'start']) {
      const change = () => [channels.update((count) => 3 - count), tape.stop()];
      expect(await runsOfEffect(() => tape[method](), change)).toBe(1);
    }
  });

  it('passes its signal on, and points an offline render to encodeWav', async () => {
    let message;
    const run = (host) =>
      host
        .ref('tape')
        .start()
        .catch((error) => (message = error.message));
    expectSamples(
      await render(one(`<i #tape="Recorder" waRecorder>${OUT}</i>`), {imports, at: [{time: 0, run}]}),
      () => 1,
    );
    expect(message).toMatch(/encodeWav/);
  });
});
