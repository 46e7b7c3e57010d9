import fc from 'fast-check';
import {RenderedAudio} from 'ngx-audio-graph/testing';
import {expectSamples, largestStep, plain} from '../../testing/template.fixture';
import {renderSoundEffect, SOUND_EFFECTS} from '../public-api';
import {endOf} from './build-tone';
import {toTones} from './tones';

const heard = async (effect, options) => RenderedAudio.from(await renderSoundEffect(effect, options));
const sine = (frequency, time) => Math.sin(2 * Math.PI * frequency * time);
const refusal = (effect) => renderSoundEffect(effect).catch((error) => error.message);

describe('renderSoundEffect', () => {
  it('rises over attack and falls over decay, at its volume in both ears', async () => {
    const audio = await heard({frequency: 500, attack: 0.02, decay: 0.08, volume: 0.8});
    expect([audio.duration, audio.channels.length]).toEqual([0.1, 2]);
    expectSamples(audio, (time) => 0.8 * Math.min(time / 0.02, (0.1 - time) / 0.08) * sine(500, time), 2e-3);
  });

  it('has the waveform of its type', async () => {
    for (const type of ['triangle', 'square', 'sawtooth']) {
      const {samples} = await plain((context, out) => {
        const oscillator = new OscillatorNode(context, {type});
        oscillator.connect(out);
        oscillator.start();
      });
      const audio = await heard({type, attack: 0, decay: 0.1, volume: 1});
      expectSamples(audio, (time, frame) => samples[frame] * (1 - time / 0.1), 2e-3);
    }
  });

  it('makes noise that is darker at a lower frequency', async () => {
    const [dark, bright] = await Promise.all([300, 8000].map((frequency) => heard({type: 'noise', frequency})));
    expect(bright.pitch()).toBeNaN();
    expect(largestStep(dark) / dark.peak()).toBeLessThan(largestStep(bright) / bright.peak() / 5);
  });

  it('pans', async () => {
    const audio = await heard({pan: 1});
    expect(audio.channel(0).peak()).toBeLessThan(1e-6);
    expect(audio.channel(1).peak()).toBeCloseTo(0.5, 1);
  });

  it('bends up and down', async () => {
    for (const pitchBend of [1000, -500]) {
      const audio = await heard({frequency: 1000, pitchBend, attack: 0, decay: 1, wait: 0.2});
      for (const part of [0.05, 0.5, 0.9]) {
        const pitch = audio.slice(0.2 + part, 0.21 + part).pitch();
        expect(pitch / (1000 * (1 + pitchBend / 1000) ** part)).toBeCloseTo(1, 1.5);
      }
    }
  });

  it('starts somewhere else in its random range each time', async () => {
    const pitches = [];
    for (let take = 0; take < 12; take++)
      pitches.push((await heard({frequency: 600, randomRange: 200, decay: 0.05})).pitch());
    expect(pitches.filter((pitch) => !(Math.abs(pitch - 600) < 102))).toEqual([]);
    expect(Math.max(...pitches) - Math.min(...pitches)).toBeGreaterThan(20);
  });

  it('adds a tone on each side for dissonance', async () => {
    const audio = await heard({frequency: 400, dissonance: 30, attack: 0, decay: 0.1, volume: 0.9});
    expectSamples(
      audio,
      (time) => 0.3 * (1 - time / 0.1) * (sine(370, time) + sine(400, time) + sine(430, time)),
      2e-3,
    );
  });

  it('plays a list as a jingle', async () => {
    const audio = await heard([
      {frequency: 660, decay: 0.095, wait: 0.15},
      {frequency: 440, decay: 0.095},
    ]);
    expect(audio.duration).toBe(0.25);
    expect(audio.slice(0, 0.08).pitch()).toBeCloseTo(440, -0.5);
    expect(audio.slice(0.101, 0.149).peak()).toBe(0);
    expect(audio.slice(0.15).pitch()).toBeCloseTo(660, -0.5);
  });

  it('lasts until its echo and its reverb have died away', async () => {
    const echo = await heard({decay: 0.02, echo: {delayTime: 0.1, feedback: 0.5, mix: 0.5}});
    expect(echo.slice(0.2, 0.25).peak() / echo.slice(0, 0.05).peak()).toBeCloseTo(0.5, 1);
    expect(echo.duration).toBeCloseTo(1.125, 3);
    const reverb = await heard({decay: 0.02, reverb: {duration: 0.3}});
    expect(reverb.duration).toBeCloseTo(0.325, 3);
    expect(reverb.slice(0.05, 0.1).peak()).toBeGreaterThan(0.005);
    for (const audio of [echo, reverb]) expect(audio.slice(audio.duration - 0.02).peak()).toBeLessThan(0.001);
  });

  it('is cut at maxDuration without a click, even an endless echo', async () => {
    const audio = await heard({frequency: 100, decay: 5, maxDuration: 0.1025, wait: 0.1, echo: {feedback: 1}});
    expect(audio.duration).toBe(0.2025);
    expect(Math.abs(audio.samples.at(-1))).toBeLessThan(0.005);
    expect(largestStep(audio)).toBeLessThan(0.01);
  });

  it('renders at the sample rate asked for', async () => {
    const audio = await heard({frequency: 700}, {sampleRate: 22050});
    expect([audio.sampleRate, Math.round(audio.pitch())]).toEqual([22050, 700]);
  });

  it('has presets that are heard, do not clip, and end in silence', async () => {
    for (const name of Object.keys(SOUND_EFFECTS)) {
      const audio = await heard(name);
      const fine = audio.peak() > 0.15 && audio.peak() < 1 && audio.slice(audio.duration - 0.0005).peak() < 0.02;
      expect(fine ? name : `${name} peaks at ${audio.peak()}`).toBe(name);
    }
  });

  it('names what is wrong', async () => {
    expect(await refusal('lazer')).toMatch(/^There is no preset "lazer". Use laser, jump, /);
    expect(await refusal('constructor')).toMatch(/^There is no preset/);
    expect(await refusal({freq: 1})).toMatch(/^There is no setting "freq". Use type, frequency, /);
    expect(await refusal({decay: NaN})).toBe('decay cannot be NaN. Use a finite number.');
    expect(await refusal({wait: 1e9})).toBe('wait cannot be 1000000000. Use a number from 0 to 60.');
    expect(await refusal({type: 'custom'})).toBe(
      'type cannot be "custom". Use sine, triangle, square, sawtooth, noise.',
    );
    expect(await refusal({echo: {feedback: 2}})).toMatch(/feedback cannot be 2. Use a number from -1 to 1.$/);
    expect(await refusal([])).toBe('Give it at least one tone.');
  });

  it('reads any data as tones of a bounded length, or refuses it with a fix', () => {
    const value = fc.oneof(fc.double(), fc.double({min: -1, max: 5}), fc.jsonValue({maxDepth: 1}));
    const some = (keys, values) => fc.dictionary(fc.constantFrom(...keys), values, {maxKeys: 2});
    const inner = some(['delayTime', 'feedback', 'duration', 'mix'], value);
    const tone = some(['attack', 'decay', 'wait', 'maxDuration', 'echo', 'reverb'], fc.oneof(value, inner));
    const check = (effect) => {
      let tones;
      try {
        tones = toTones(effect);
      } catch (error) {
        return /(Use|Give) .*\.$/.test(error.message);
      }
      return tones.every((one) => endOf(one) >= 0 && endOf(one) <= 120);
    };
    fc.assert(fc.property(fc.oneof(tone, fc.array(tone, {maxLength: 2}), value), check), {seed: 3, numRuns: 1000});
  });
});
