import {expectSamples, RATE} from '../../testing/template.fixture';
import {noise} from '../common/noise';
import {fromDecibels, signalThrough, sine} from '../effects.fixture';

const DELAY = 64;
const delayed = (signal) => (_, frame, channel) =>
  frame < DELAY ? 0 : Math.fround(signal((frame - DELAY) / RATE, frame - DELAY, channel));
const highest = ({channels}) => Math.max(...channels.flatMap((samples) => [...samples].map(Math.abs)));

/** Noise that leaps between levels, up to 60 dB over full scale. */
function bursts() {
  const random = noise(1);
  return (_, frame) => random() * [0.1, 3, 0.5, 30, 1, 1000][Math.floor(frame / 397) % 6];
}

describe('waLimiter', () => {
  it('leaves each sample below the ceiling as it is, 64 samples later', async () => {
    const signal = (time, _, channel) => 0.89 * sine(channel ? 300 : 5000, time);
    expectSamples(await signalThrough('waLimiter', signal, {channels: 2}), delayed(signal), 0);
  });

  it('lets no sample pass the ceiling', async () => {
    for (const ceiling of [0, -1, -7, -60]) {
      const peak = highest(await signalThrough(`waLimiter ceiling="${ceiling}"`, bursts(), {channels: 2}));
      expect(peak).toBeLessThanOrEqual(fromDecibels(ceiling));
      expect(peak).toBeGreaterThan(0.999 * fromDecibels(ceiling));
    }
  });

  it('turns a loud bass down without bending it, and the other side with it', async () => {
    const signal = (time, _, channel) => (channel ? 0.2 : 4 * sine(40, time));
    const audio = await signalThrough('waLimiter ceiling="0"', signal, {channels: 2});
    expectSamples(audio.slice(0.025), (time, frame, channel) => delayed(signal)(time, frame + 1200, channel) / 4);
  });

  it('goes down in a line before a peak, holds for 25 ms, and comes back by 60 dB a second', async () => {
    const audio = await signalThrough('waLimiter ceiling="0"', (_, frame) => (frame === 480 ? 2 : 0.5), {seconds: 0.2});
    expect([480, 512, 544, 545, 1600].map((frame) => audio.samples[frame])).toEqual([0.5, 0.375, 1, 0.25, 0.25]);
    expect(audio.at(0.035 + 0.05 + 32 / RATE)).toBeCloseTo(0.25 * fromDecibels(3), 3);
    expectSamples(audio.slice(0.14), () => 0.5, 0);
  });

  it('is not upset by a sample that is no number', async () => {
    const audio = await signalThrough('waLimiter', (_, frame) => ({100: NaN, 300: Infinity})[frame] ?? 0.5);
    expect(highest(audio)).toBe(0.5);
    expectSamples(audio.slice(0.01), () => 0.5, 0);
  });
});
