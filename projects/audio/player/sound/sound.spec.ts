import {effect} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {AudioBufferService, AudioLoadError, provideWebAudio} from 'ngx-audio-graph';
import {expectSamples, offline, OUT, serving, sleep, slowFile, until, wavOf} from '../../testing/template.fixture';
import {frames, mountPlayer, renderPlayer, renderSound, RESAMPLED, rise, ruler, steady} from '../player.fixture';

const play = (sound) => sound.play();
const half = () => wavOf(9600, () => 0.5);

describe('waSound', () => {
  it('loads the first alternative that works, and plays it under autoplay', async () => {
    const providers = [serving({'b.wav': half()})];
    expectSamples(await renderSound(['a.ogg', 'b.wav'], {}, {inputs: 'autoplay', providers}), () => 0.5);
  });

  it('feeds the nodes nested in it, and the speakers only while there are none', async () => {
    const audio = await renderPlayer(
      `<div [waSound]="source" autoplay>@if (nested) {<div waGainNode gain="0.25">${OUT}</div>}</div>`,
      {state: {source: steady(), nested: true}},
    );
    expectSamples(audio, () => 0.25);
    const afterwards = await renderPlayer(
      `<div [waSound]="source" autoplay>@if (nested) {<div waGainNode gain="0.25">${OUT}</div>}</div>`,
      {state: {source: steady(), nested: true}, at: [{time: 0, set: {nested: false}}]},
    );
    expectSamples(afterwards, () => 1);
  });

  it('takes nothing from a node around it', async () => {
    expect((await renderPlayer('<div waConstantSourceNode autoplay><div waSound></div></div>')).peak()).toBe(0);
  });

  it('glides to a new volume and mute, and takes automation', async () => {
    const steps = {1280: {volume: 0.5}, 2560: {muted: true}, 3840: {muted: false}};
    const inputs = 'autoplay [volume]="volume" [muted]="muted"';
    expectSamples(
      await renderSound(steady(), steps, {inputs, state: {volume: 1, muted: false}}),
      (_, n) => (1 - rise(n, 1280) / 2) * (1 - rise(n, 2560) + rise(n, 3840)),
    );
    const faded = await renderSound(
      steady(),
      {},
      {inputs: `autoplay volume="0" [volume]="1 | waAudioParam: 0.1 : 'linear'"`},
    );
    expectSamples(faded, (time) => time * 10);
  });

  it('passes a change of rate on to its voices', async () => {
    const audio = await renderSound(ruler(), {1280: {rate: 2}}, {inputs: 'autoplay [rate]="rate"', state: {rate: 1}});
    expectSamples(audio, (time, frame) => time + frames(frame - 1280) * rise(frame, 1280), RESAMPLED);
  });

  it('plays up to loopEnd and then goes round from loopStart', async () => {
    const audio = await renderSound(ruler(), {}, {inputs: 'autoplay loop loopStart="0.01" loopEnd="0.03"'});
    expectSamples(audio, (_, frame) => frames(frame < 480 ? frame : 480 + ((frame - 480) % 960)), 1e-7);
  });

  it('stops when autoplay goes false, and starts the new file when the source changes', async () => {
    const steps = {1280: {source: steady(9600, 0.5)}, 2560: {on: false}};
    const audio = await renderSound(steady(), steps, {inputs: '[autoplay]="on"', state: {on: true}});
    expectSamples(audio, (_, n) => 1 - rise(n, 1280) + (n < 1280 ? 0 : 0.5 - rise(n, 2560) / 2));
  });

  for (const [retrigger, expected] of Object.entries({
    overlap: (frame) => 1 + +(frame >= 1280),
    restart: (frame) => 1 - rise(frame, 1280) + +(frame >= 1280),
    stop: (frame) => 1 - rise(frame, 1280),
    ignore: () => 1,
  })) {
    it(`takes a second play as retrigger="${retrigger}" says`, async () => {
      const audio = await renderSound(steady(), {0: play, 1280: play}, {inputs: `retrigger="${retrigger}"`});
      expectSamples(audio, (_, frame) => expected(frame));
    });
  }

  it('retriggers each clip of a sprite by itself', async () => {
    const state = {clips: {a: [0, 0.15], b: [0.05, 0.2]}};
    const steps = {0: (sound) => sound.play('a'), 1280: (sound) => sound.play('b')};
    const audio = await renderSound(steady(), steps, {inputs: 'retrigger="stop" [sprite]="clips"', state});
    expectSamples(audio, (_, frame) => 1 + +(frame >= 1280));
  });

  it('lets the oldest voice give way', async () => {
    const three = (sound) => [0.1, 0.2, 0.4].forEach((volume, n) => sound.play({volume, when: frames(n * 1000)}));
    const audio = await renderSound(steady(), {0: three}, {inputs: 'maxVoices="2"'});
    expectSamples(audio, (_, n) => 0.1 * (1 - rise(n, 2000)) + 0.2 * +(n >= 1000) + 0.4 * +(n >= 2000));
  });

  it('does not count voices that never sound together', async () => {
    const row = (sound) => [3, 0, 2, 1].forEach((n) => sound.play({when: frames(n * 1000)}));
    expectSamples(await renderSound(steady(1000), {0: row}, {inputs: 'maxVoices="1"'}), (_, n) => +(n < 4000), 0);
  });

  it('does not count a paused voice', async () => {
    let first;
    const steps = {
      0: (sound) => (first = sound.play()).pause(),
      640: (sound) => sound.play().stop(),
      1280: () => first.resume(),
    };
    expectSamples(await renderSound(steady(), steps, {inputs: 'maxVoices="1"'}), (_, frame) => +(frame >= 1280));
  });

  it('does not bring back a replaced voice with a later stop for all', async () => {
    const steps = {0: (sound) => [sound.play(), sound.play({when: 0.02}), sound.stop(0.08)]};
    const audio = await renderSound(steady(), steps, {inputs: 'retrigger="restart"'});
    expectSamples(audio, (_, frame) => 1 - rise(frame, 960) + +(frame >= 960) - rise(frame, 3840));
  });

  for (const inputs of ['retrigger="ignore"', 'retrigger="restart"', 'maxVoices="1"']) {
    it(`plays what was planned while it loaded as it would once loaded, under ${inputs}`, async () => {
      const steps = {0: (sound) => [0, 500, 2000, 3500].forEach((frame) => sound.play({when: frames(frame)}))};
      const providers = [serving({'a.wav': wavOf(1000, () => 1)})];
      const late = await renderSound('a.wav', steps, {inputs: `${inputs} preload="false"`, providers});
      expectSamples(late, await renderSound('a.wav', steps, {inputs, providers}));
      expect([late.samples[0], late.samples[2000], late.samples[3500]]).toEqual([1, 1, 1]);
    });
  }

  it('leaves a voice’s own loop alone when its input changes', async () => {
    const steps = {0: (sound) => sound.play({loop: false}), 128: {loop: true}};
    const audio = await renderSound(steady(1000), steps, {inputs: '[loop]="loop"', state: {loop: false}});
    expectSamples(audio, (_, frame) => +(frame < 1000));
  });

  it('pauses, resumes, fades and stops all its voices', async () => {
    const audio = await renderSound(steady(), {
      0: (sound) => [sound.play(), sound.play()],
      640: (sound) => sound.pause(),
      1280: (sound) => sound.resume(),
      2560: (sound) => sound.fade(0.5, frames(480)),
      3840: (sound) => sound.stop(),
    });
    expectSamples(audio, (_, n) => 2 - 2 * rise(n, 640) + 2 * rise(n, 1280) - rise(n, 2560, 480) - rise(n, 3840));
  });

  it('lists the clips when one is unknown, on its output if that is listened to', async () => {
    const seen = [];
    const inputs = '[sprite]="{beep: [0, 0.1], boop: [0.1, 0.2]}" (error)="seen.push($event.message)"';
    const audio = await renderSound(steady(), {0: (sound) => sound.play('bep')}, {inputs, state: {seen}});
    expect(audio.peak()).toBe(0);
    expect(seen).toEqual(['waSound: [clip] cannot be "bep". Use one of beep, boop.']);
  });

  it('plays the files that a whole sprite lists, and loops a clip that says so', async () => {
    const state = {whole: {urls: ['gone.ac3', 'a.wav'], sprite: {hum: [10, 10, true]}}};
    const providers = [serving({'a.wav': wavOf(9600, frames)})];
    const audio = await renderSound('', {0: (s) => s.play('hum')}, {inputs: '[sprite]="whole"', state, providers});
    expectSamples(audio, (_, frame) => frames(480 + (frame % 480)), 1e-7);
  });

  it('tells what happens to its voices, in order', async () => {
    const seen = [];
    const inputs = ['loaded', 'started', 'paused', 'stopped', 'ended']
      .map((n) => `(${n})="seen.push('${n}')"`)
      .join(' ');
    const steps = {0: play, 128: (s) => s.pause(), 256: (s) => s.resume(), 384: (s) => s.stop(), 512: play};
    await renderSound(steady(1000), steps, {inputs, state: {seen}});
    await until(() => seen.length === 7);
    expect(seen).toEqual(['loaded', 'started', 'paused', 'started', 'stopped', 'started', 'ended']);
  });

  it('falls silent when it is destroyed', async () => {
    const audio = await renderPlayer('@if (on) {<div [waSound]="source" autoplay loop></div>}', {
      state: {source: steady(), on: true},
      at: [{time: frames(1280), set: {on: false}}],
    });
    expect(audio.slice(frames(1280)).peak()).toBe(0);
  });

  it('reports wrong inputs and plays on', async () => {
    const errors = [];
    const inputs = 'autoplay volume="loud" rate="-1" maxVoices="0" [retrigger]="mode" [sprite]="{a: 1}" loopEnd="x"';
    expectSamples(await renderSound(steady(), {}, {inputs, errors, state: {mode: 'again'}}), () => 1);
    const named = errors.map((message) => /\[(\w+)\]/.exec(message)[1]);
    expect(named).toEqual(['volume', 'sprite', 'rate', 'maxVoices', 'loopEnd', 'retrigger']);
  });

  it('can be played from an effect without running it again', async () => {
    let runs = 0;
    const start = (sound) => TestBed.runInInjectionContext(() => effect(() => void (runs++, sound.play())));
    const audio = await renderSound(steady(), {0: start, 1280: (sound) => sound.stop()});
    expect([runs, audio.peak()]).toEqual([1, 1]);
  });

  describe('while it loads', () => {
    const TEMPLATE = '<div #sound="Sound" [waSound]="source" [preload]="preload"></div>';
    function start(files, state = {}, more = []) {
      const requests = [];
      const {provider, heard} = offline();
      const providers = [provider, serving(files, requests), ...more];
      const page = mountPlayer(TEMPLATE, {state: {source: 'a.wav', ...state}, providers});
      return {...page, sound: page.host.ref('sound'), requests, heard};
    }

    it('shows its status, progress and duration, and starts a waiting voice', async () => {
      const file = slowFile(half());
      const {sound, heard} = start({'a.wav': file});
      const voice = sound.play();
      const facts = () => [sound.status(), sound.progress(), sound.duration(), sound.playing(), voice.state()];
      expect(facts()).toEqual(['loading', 0, 0, false, 'pending']);
      file.send();
      await sound.load();
      await sleep();
      expect(facts()).toEqual(['loaded', 1, 0.2, true, 'playing']);
      expectSamples(await heard(), () => 0.5);
    });

    it('does not bring back a voice that was stopped, paused or replaced', async () => {
      const file = slowFile(half());
      const {sound, heard, set} = start({'a.wav': file, 'b.wav': half()});
      sound.play();
      set({source: 'b.wav'});
      sound.play().stop();
      sound.play().pause();
      file.send();
      await sound.load();
      expect((await heard()).peak()).toBe(0);
    });

    it('fetches nothing without preload until it is played', async () => {
      const {sound, requests, heard} = start({'a.wav': half()}, {preload: false});
      await sleep();
      expect([requests, sound.status()]).toEqual([[], 'idle']);
      const voice = sound.play();
      await until(() => voice.state() === 'playing');
      expectSamples(await heard(), () => 0.5);
    });

    it('reports a failure once, stops its voices, and tries again on the next load', async () => {
      const files = {};
      const {sound, errors} = start(files);
      const voices = [sound.play(), sound.play()];
      await expect(sound.load()).rejects.toBeInstanceOf(AudioLoadError);
      await Promise.all(voices.map((voice) => voice.finished));
      expect([sound.status(), errors]).toEqual(['error', ['waSound: Cannot load a.wav: the server answered 404.']]);
      files['a.wav'] = half();
      await sound.load();
      expect(sound.status()).toBe('loaded');
    });

    it('frees its audio on unload, and loads it again to play', async () => {
      const {sound, requests} = start({'a.wav': half()});
      await sound.load();
      sound.unload();
      expect([sound.status(), TestBed.inject(AudioBufferService).memoryUsed]).toEqual(['idle', 0]);
      const voice = sound.play();
      await until(() => voice.state() === 'playing');
      expect(requests).toEqual(['a.wav', 'a.wav']);
    });

    it('plays a file that is larger than the memory budget', async () => {
      const {sound, heard} = start({'a.wav': half()}, {}, [provideWebAudio({memoryBudget: 10})]);
      const voice = sound.play();
      await until(() => voice.state() === 'playing');
      expectSamples(await heard(), () => 0.5);
    });

    it('gives up its request when it is destroyed', async () => {
      let request;
      const {fixture, sound, errors} = start({'a.wav': (init) => new Promise(() => (request = init))});
      const voice = sound.play();
      await until(() => request);
      fixture.destroy();
      await sleep();
      expect([request.signal.aborted, voice.state(), errors]).toEqual([true, 'stopped', []]);
    });
  });
});

describe('a play that waits for a promised source', () => {
  it('outlives a change of stream, as when the app learns how large the file is', async () => {
    let give;
    const source = new Promise((resolve) => (give = resolve));
    const {provider, heard} = offline();
    const template = '<i #sound="Sound" [waSound]="source" [stream]="stream" [preload]="!stream"></i>';
    const {host, set} = mountPlayer(template, {state: {source, stream: false}, providers: [provider]});
    const voice = host.ref('sound').play();
    set({stream: true});
    give(steady());
    await until(() => voice.state() !== 'pending');
    expectSamples(await heard(), () => 1);
  });
});
