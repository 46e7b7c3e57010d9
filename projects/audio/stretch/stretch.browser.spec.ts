// Most of these render offline. They are here because they need a browser's worklets.
import {createAudio} from 'ngx-audio-graph';
import {WebAudioSound} from 'ngx-audio-graph/player';
import {STRETCH_WORKLET_URL, WebAudioStretch} from 'ngx-audio-graph/stretch';
import {FIREFOX, itUnless} from '../testing/engine.fixture';
import {useLiveContext} from '../testing/live.fixture';
import {
  block,
  bufferOf,
  expectSamples,
  largestStep,
  mount,
  OUT,
  render,
  until,
  wavOf,
} from '../testing/template.fixture';
import {beeps, centreOf, centsOff, imports, levelsOf, tone} from './stretch.fixture';

const go = (template, state, options) => render(template, {imports, state, seconds: 1.2, ...options});
const sound = (inputs) => `<i #sound="Sound" [waSound]="file" waStretch ${inputs}></i>`;
const at = (blocks, run) => ({time: block(blocks), run: (host) => void run(host.ref('sound'), host)});

function expectSteady(audio, hertz, from, to) {
  expect(centsOff(audio, hertz, from, to)).toBeLessThan(10);
  for (const level of levelsOf(audio, from, to)) expect(level).toBeCloseTo(0.5, 1);
}

/** @param times Where beeps are to be heard, within 5 ms. */
function expectBeeps(audio, times) {
  for (const time of times) expect(centreOf(audio, time - 0.06, time + 0.06)).toBeCloseTo(time, 2);
}

describe('waStretch', () => {
  for (const rate of [0.5, 2]) {
    it(`keeps the pitch, the level and the time at a rate of ${rate}, from the first sample`, async () => {
      expectSteady(await go(sound(`rate="${rate}" autoplay`), {file: tone(3)}), 440, 0, 1.2);
      expectBeeps(
        await go(sound(`rate="${rate}" autoplay`), {file: beeps(3)}),
        [0.375 / rate, 0.625 / rate].filter((time) => time < 1.1),
      );
    });
  }

  it('shifts by semitones, and is silent before a planned start and after its clip', async () => {
    const steps = [at(0, (sound) => sound.play({start: 0.1, end: 0.35}, {when: 0.6}))];
    const audio = await go(sound('rate="0.5" semitones="3"'), {file: tone(1)}, {at: steps});
    expect(centsOff(audio, 440 * 2 ** (3 / 12), 0.65, 1.05)).toBeLessThan(10);
    expect([levelsOf(audio, 0, 0.6)[1], levelsOf(audio, 1.1, 1.2)[1]]).toEqual([0, 0]);
    expect(levelsOf(audio, 0.6, 1.09)[0]).toBeGreaterThan(0.35);
  });

  it('loops with no dip, and takes a buffer of another sample rate', async () => {
    const file = new AudioBuffer({length: 6000, sampleRate: 24_000});
    file.copyToChannel(
      tone(0.25)
        .getChannelData(0)
        .filter((_, frame) => frame % 2 === 0),
      0,
    );
    expectSteady(await go(sound('rate="0.8" loop autoplay'), {file}), 440, 0.2, 1.2);
  });

  itUnless(FIREFOX.cannotPause, 'changes its rate with no seam, and pauses, seeks and fades', async () => {
    const changed = await go(
      sound('[rate]="rate" autoplay'),
      {file: tone(3), rate: 0.5},
      {at: [{time: block(150), set: {rate: 0.8}}]},
    );
    expectSteady(changed, 440, 0.2, 1.2);
    expect(largestStep(changed)).toBeLessThan(0.032);
    const steps = [
      at(30, (sound) => sound.pause()),
      at(60, (sound) => sound.resume()),
      at(150, (sound) => sound.seek(1)),
      at(300, (sound) => sound.fade(0, 0.05)),
    ];
    const audio = await go(sound('rate="0.5" autoplay'), {file: beeps(3)}, {at: steps});
    expectBeeps(audio, [0.33, 0.65]);
    expect(levelsOf(audio, 0.86, 1.2)[1]).toBe(0);
  });

  it('gives each voice its own rate', async () => {
    const steps = [at(0, (sound) => [0.5, 1.25].map((rate) => sound.play({end: 0.5}, {rate, when: 0.2})))];
    expectBeeps(await go(sound(''), {file: beeps(1)}, {at: steps}), [0.3, 0.95]);
  });

  it('keeps stems at their pitch, together and on the beat, through a ramp and a loop', async () => {
    const song = (inside) => `<div waTransport autoplay [bpm]="bpm" loop loopEnd="1.5">${inside}</div>`;
    const stem = (name) => `<i [waSound]="${name}" waStem tempo="120" waStretch></i>`;
    // t + t² beats, and a beep at each odd quarter of a beat.
    const bpm = [60, {value: 300, duration: 2, mode: 'linear'}];
    const times = [0.25, 0.75, 1.25, 1.75, 2.25].map((beats) => Math.sqrt(0.25 + beats) - 0.5);
    expectBeeps(await go(song(stem('file')), {file: beeps(1), bpm}), times);
    const file = tone(1);
    expectSteady(await go(song(stem('file')), {file, bpm}), 440, 0.2, 0.8);
    const both = await go(song(stem('file').repeat(2).replaceAll('waStem', 'volume="0.5" waStem')), {file, bpm});
    expectSteady(both, 440, 0.2, 0.8);
  });

  itUnless(FIREFOX.cannotPause, 'hands its engine and its copy of the file to a play that follows a stop', async () => {
    const file = tone(1);
    const read = file.getChannelData.bind(file);
    let copies = 0;
    file.getChannelData = (channel) => (copies++, read(channel));
    const steps = [at(150, (sound) => (sound.stop(), sound.play()))];
    const audio = await go(sound('rate="0.5" autoplay'), {file}, {at: steps});
    expectSteady(audio, 440, 0.55, 1.2);
    expect(levelsOf(audio, 0.3, 0.6)[0]).toBeGreaterThan(0.2);
    expect(copies).toBe(1);
  });

  it('is plain while it is off', async () => {
    const file = bufferOf(9600, (frame) => frame / 9600);
    const audio = await go('<i [waSound]="file" [waStretch]="false" rate="2" autoplay></i>', {file}, {seconds: 0.09});
    expectSamples(audio, await go('<i [waSound]="file" rate="2" autoplay></i>', {file}, {seconds: 0.09}));
  });

  it('says why it cannot run, and how to fix that', async () => {
    const errors = [];
    const providers = [{provide: STRETCH_WORKLET_URL, useValue: '/gone.mjs'}];
    const template = `${sound('semitones="99" autoplay')}<i waStretch></i>`;
    const audio = await go(template, {file: tone(0.1)}, {errors, providers, seconds: 0.1});
    expect(audio.peak()).toBe(0);
    expect(errors.sort()).toEqual([
      'waSound: Time stretch cannot load its worklet. Check that /gone.mjs is served.',
      expect.stringContaining('[semitones] cannot be "99"'),
      expect.stringContaining('waStretch: has no sound'),
    ]);
  });

  it('is what a render of a stream that is to keep its pitch is told to use', async () => {
    const [{warn}, warnings] = [console, []];
    console.warn = (text) => warnings.push(text);
    const state = {file: new Blob([wavOf(480, () => 0)])};
    const template = '<i [waSound]="file" stream preservesPitch rate="0.5" autoplay></i>';
    await go(template, state, {seconds: 0.1}).finally(() => (console.warn = warn));
    expect(warnings).toEqual([expect.stringContaining('waStretch')]);
  });

  describe('live', () => {
    const live = useLiveContext();
    const show = (template, state) => mount(template, {imports, state, providers: live.providers});
    const hasPitch = (hertz) => (audio) => levelsOf(audio, 0, 0.1)[0] > 0.3 && centsOff(audio, hertz, 0, 0.1) < 20;

    it('is waited for by load(), follows its inputs as it plays, and ends', async () => {
      const template = '<i #sound="Sound" [waSound]="file" [waStretch]="isOn" [semitones]="semitones" rate="0.5"></i>';
      const {host, set, errors} = show(template, {file: tone(10), isOn: true, semitones: 0});
      const player = host.ref('sound');
      expect(player.status()).toBe('loading');
      await player.load();
      const voice = player.play();
      expect(voice.state()).toBe('playing');
      await until(() => voice.position() > 0.15);
      await live.hears(hasPitch(440));
      set({semitones: 7});
      await live.hears(hasPitch(659.3));
      set({isOn: false});
      await live.hears(hasPitch(220));
      voice.seek(9.9);
      await voice.finished;
      expect([voice.state(), errors]).toEqual(['ended', []]);
    });

    it('lets a new waPitchShift play nothing of the one before', async () => {
      const shift = `<i waPitchShift>${OUT}</i>`;
      const {set} = show(`@if (isOld) {<i waOscillatorNode autoplay>${shift}</i>} @if (!isOld) {${shift}}`, {
        isOld: true,
      });
      await live.hears((audio) => audio.peak() > 0.5);
      set({isOld: false});
      const {currentTime} = live.context;
      await until(() => live.context.currentTime > currentTime + 0.03);
      await live.record(0.04);
      expect((await live.record(0.25)).peak()).toBeLessThan(0.1);
    });

    it('can be made from code', async () => {
      const injector = show('').fixture.componentRef.injector;
      const inputs = [{waSound: tone(10), rate: 0.5, autoplay: true}, {semitones: 12}];
      createAudio([WebAudioSound, WebAudioStretch], inputs, {injector});
      await live.hears(hasPitch(880));
    });

    it('loads when it is switched on, and refuses a stream', async () => {
      const template = `<i [waSound]="file" [waStretch]="isOn" rate="0.5" autoplay></i>
        <i [waSound]="blob" stream waStretch></i>`;
      const {set, errors} = show(template, {file: tone(10), isOn: false, blob: new Blob([wavOf(4800, () => 0)])});
      await live.hears(hasPitch(220));
      set({isOn: true});
      await live.hears(hasPitch(440));
      await until(() => errors.length);
      expect(errors).toEqual([expect.stringContaining('Take `stream` away')]);
    });
  });
});

describe('waPitchShift', () => {
  const shifted = (inputs) =>
    `<i waAudioBufferSourceNode [buffer]="file" autoplay><i waPitchShift ${inputs}>${OUT}</i></i>`;

  it('shifts its parent’s signal, which comes 120 ms later and to its end', async () => {
    expectSteady(await go(shifted('semitones="-5"'), {file: tone(1)}), 440 * 2 ** (-5 / 12), 0.3, 1);
    const audio = await go(shifted(''), {file: beeps(0.4)});
    expectBeeps(audio, [0.245, 0.495]);
  });

  it('passes its signal on, and says why, where it cannot run', async () => {
    const errors = [];
    const providers = [{provide: STRETCH_WORKLET_URL, useValue: '/gone.mjs'}];
    expectSteady(await go(shifted('semitones="5"'), {file: tone(1)}, {errors, providers, seconds: 0.2}), 440, 0, 0.2);
    expect(errors).toEqual([
      expect.stringContaining('waPitchShift: passes its signal on unchanged. Time stretch cannot'),
    ]);
  });
});
