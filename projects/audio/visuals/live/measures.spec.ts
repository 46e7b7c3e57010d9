import {RATE} from '../../testing/template.fixture';
import {bandLevels} from './bands';
import {ChannelMeter, SILENCE} from './channel-level';
import {FLAT_TRACE, tracePath} from './trace';

const samplesOf = (sample) => Float32Array.from({length: 8192}, (_, frame) => sample(frame));
const sine = (hertz, level = 1, phase = 0) =>
  samplesOf((frame) => level * Math.sin((2 * Math.PI * hertz * frame) / RATE + phase));
const QUIET = samplesOf(() => 0);

describe('the level of a channel', () => {
  it('has a sine’s peak, and its RMS 3 dB below', () => {
    const {peak, rms, held, clipping} = new ChannelMeter(-60).measure(sine(750, 0.5), 0);
    expect([peak, rms, held].map((level) => level.toFixed(2))).toEqual(['-6.02', '-9.03', '-6.02']);
    expect(clipping).toBe(false);
  });

  it('falls by 40 dB a second, holds its peak for 1.5 s, and ends in silence', () => {
    const meter = new ChannelMeter(-60);
    meter.measure(sine(750), 0);
    expect(meter.measure(QUIET, 0.25)).toMatchObject({peak: -10, held: 0});
    expect(meter.measure(QUIET, 1)).toMatchObject({peak: -50, held: 0});
    expect(meter.measure(QUIET, 0.3)).toEqual(SILENCE);
  });

  it('shows clipping for 1.5 s, above full scale and where a signal is cut off at it', () => {
    const clips = (samples) => new ChannelMeter(-60).measure(samples, 0).clipping;
    const cutOff = sine(750, 2).map((sample) => Math.max(-1, Math.min(32767 / 32768, sample)));
    expect([sine(750), sine(30), sine(750, 1.01), cutOff].map(clips)).toEqual([false, false, true, true]);
    const meter = new ChannelMeter(-60);
    meter.measure(cutOff, 0);
    expect([1.4, 0.2].map((elapsed) => meter.measure(QUIET, elapsed).clipping)).toEqual([true, false]);
  });

  it('recovers from samples that are no finite numbers', () => {
    const meter = new ChannelMeter(-60);
    meter.measure(
      samplesOf((frame) => [NaN, Infinity][frame % 2]),
      0,
    );
    expect(meter.measure(QUIET, 10)).toEqual(SILENCE);
  });
});

describe('the bands of a spectrum', () => {
  it('are equally high for pink noise, which has the same power in each octave', () => {
    const bins = Float32Array.from({length: 4096}, (_, bin) => -10 * Math.log10(bin || 1));
    const levels = bandLevels(bins, RATE, 3);
    expect(levels.length).toBe(28);
    expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(0.5);
  });

  it('are silent above what the sample rate can carry', () => {
    expect(bandLevels(new Float32Array(1024), 8000, 1).map(isFinite).lastIndexOf(true)).toBe(7);
  });
});

describe('the trace of a scope', () => {
  const pointsOf = (path) =>
    path
      .slice(1)
      .split('L')
      .map((point) => point.split(' ').map(Number));

  it('starts a tone where it rises through zero, whatever its phase', () => {
    for (const phase of [0, 1, 2.5, 4]) {
      const points = pointsOf(tracePath(sine(150, 0.5, phase), 960));
      for (const [x, y] of points) expect(Math.abs(y + 50 * Math.sin((6 * Math.PI * x) / 1000))).toBeLessThan(0.2);
      expect([points[0][0] <= 0, points.at(-1)[0] >= 998]).toEqual([true, true]);
    }
  });

  it('keeps a click in a long span, and is flat in near silence', () => {
    const click = samplesOf((frame) => (frame === 6001 ? -2 : 0));
    expect(Math.max(...pointsOf(tracePath(click, 4000)).map(([, y]) => y))).toBe(100);
    expect(tracePath(sine(150, 0.0005), 960)).toBe(FLAT_TRACE);
  });
});
