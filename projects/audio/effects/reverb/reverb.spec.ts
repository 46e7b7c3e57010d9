import {IS_WEBKIT_GTK} from '../../testing/engine.fixture';
import {bufferOf, expectSamples} from '../../testing/template.fixture';
import {energy, through} from '../effects.fixture';
import {impulseOf} from './impulse';

/**
 * The answer to one sample of 1. WebKitGTK's convolver gets half the sample rate wrong, so it is given two samples,
 * which have nothing there, and the answer to the second is taken out again.
 */
async function ring(attributes, options) {
  if (!IS_WEBKIT_GTK) return through(attributes, options);
  const sound = bufferOf(256, (frame) => +(frame < 2));
  const audio = await through(attributes, {...options, state: {...options.state, sound}});
  for (const samples of audio.channels) samples.forEach((_, frame) => (samples[frame] -= samples[frame - 1] ?? 0));
  return audio;
}

describe('waReverb', () => {
  const room = (attributes, options) => ring(`waReverb mix="1" ${attributes}`, {seconds: 0.3, channels: 2, ...options});

  it('rings for its duration, as loud as what went in, and differently in each ear', async () => {
    const audio = await room('duration="0.2"');
    expect(audio.slice(0.17, 0.19).peak()).toBeGreaterThan(2e-5);
    expect(audio.slice(0.2).peak()).toBeLessThan(1e-6);
    for (const ear of [0, 1]) expect(energy(audio.channel(ear))).toBeCloseTo(1, 3);
    const [left, right] = audio.channels;
    expect(Math.abs(left.reduce((sum, sample, frame) => sum + sample * right[frame], 0))).toBeLessThan(0.1);
  });

  it('fades as steeply as decay says', async () => {
    for (const decay of [0, 1, 3]) {
      const audio = await room(`duration="0.2" decay="${decay}"`);
      // The integral of (1 - t) ** (2 * decay) over the second half.
      expect(energy(audio.slice(0.1)) / 0.5 ** (2 * decay + 1)).toBeCloseTo(1, 0.7);
    }
  });

  it('swells in reverse', async () => {
    const {channels} = await room('duration="0.2"', {seconds: 0.2});
    expectSamples(await room('duration="0.2" reverse', {seconds: 0.2}), (_, frame, ear) =>
      channels[ear].at(-1 - frame),
    );
  });

  it('has a room with no inputs at all', async () => {
    const audio = await ring('waReverb', {seconds: 2.1, channels: 2});
    expect(audio.at(0)).toBeCloseTo(0.7, 1);
    expect(energy(audio.slice(0.0001))).toBeCloseTo(0.09, 3);
  });

  it('takes a new duration, and keeps it when given a wrong one', async () => {
    const errors = [];
    const at = [0.05, -1].map((duration) => ({time: 0, set: {duration}}));
    const audio = await room('[duration]="duration"', {state: {duration: 0.2}, at, errors});
    expect(energy(audio.slice(0, 0.05))).toBeCloseTo(1, 3);
    expect(errors).toEqual(['waReverb: [duration] cannot be -1. Use a number from 0.01 to 30.']);
  });

  it('shares the impulse of equal rooms, and keeps only a few', () => {
    const impulse = (duration, rate = 8000) => impulseOf({duration, decay: 2, reverse: false}, rate);
    const first = impulse(0.01);
    expect(impulse(0.01) === first).toBe(true);
    expect(impulse(0.01, 16000).length).toBe(160);
    for (let other = 2; other < 12; other++) impulse(other / 100);
    expect(impulse(0.01) === first).toBe(false);
  });
});
