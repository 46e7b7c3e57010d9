import fc from 'fast-check';
import {RenderedAudio} from 'ngx-audio-graph/testing';
import {bufferOf, RATE} from './template.fixture';

const audioOf = (seconds, sample, channels = 1) =>
  RenderedAudio.from(bufferOf(seconds * RATE, (frame, channel) => sample(frame / RATE, channel), channels));
const sine = (hertz, time) => Math.sin(2 * Math.PI * hertz * time);

describe('RenderedAudio', () => {
  it('measures level and peak over all channels, or one', () => {
    const audio = audioOf(0.1, (time, channel) => (channel ? -0.8 : 0.5 * sine(1000, time)), 2);
    expect(audio.duration).toBe(0.1);
    expect(audio.channel(0).level()).toBeCloseTo(0.5 / Math.SQRT2, 5);
    expect(audio.channel(0).peak()).toBeCloseTo(0.5, 5);
    expect(audio.level()).toBeCloseTo(Math.sqrt((0.125 + 0.64) / 2), 5);
    expect(audio.peak()).toBeCloseTo(0.8, 5);
  });

  it('slices by time, and times within a slice count from its start', () => {
    const ramp = audioOf(1, (time) => time);
    expect(ramp.at(0.25)).toBe(0.25);
    expect(ramp.slice(0.5, 0.75).duration).toBe(0.25);
    expect(ramp.slice(0.5).at(0.25)).toBe(0.75);
    expect(ramp.slice(0.5, 9).duration).toBe(0.5);
  });

  it('refuses an empty slice and a missing channel, which would pass for silence', () => {
    const audio = audioOf(0.1, () => 1);
    for (const [from, to] of [[0.1], [-1], [NaN], [0.05, 0.05], [0.06, 0.05], [0, NaN]]) {
      expect(() => audio.slice(from, to)).toThrow(/no samples/);
    }
    expect(() => audio.channel(1)).toThrow(/no channel 1/);
  });

  describe('pitch', () => {
    const cents = (found, hertz) => Math.abs(1200 * Math.log2(found / hertz));
    /** The harmonics of a waveform, as far as the sample rate allows. */
    const wave = (hertz, weight) => (time) => {
      let sum = 0;
      for (let n = 1; n <= 12 && n * hertz < RATE / 2; n++) sum += weight(n) * sine(n * hertz, time);
      return sum;
    };
    const SHAPES = {
      sine: (n) => Number(n === 1),
      sawtooth: (n) => 1 / n,
      square: (n) => (n % 2) / n,
      'tone without its fundamental': (n) => Number(n === 2 || n === 3),
    };

    for (const [name, weight] of Object.entries(SHAPES)) {
      it(`is within a cent for a ${name} on any key of a piano`, () => {
        const property = fc.property(fc.integer({min: 21, max: 108}), (note) => {
          const hertz = 440 * 2 ** ((note - 69) / 12);
          expect(cents(audioOf(0.125, wave(hertz, weight)).pitch(), hertz)).toBeLessThan(1);
        });
        fc.assert(property, {seed: 7, numRuns: 12, examples: [[21], [108]]});
      });
    }

    it('is that of the loudest channel, after leading silence, as it dies away', () => {
      const late = (time) => (time < 0.2 ? 0 : Math.exp(-10 * time) * sine(330, time));
      const audio = audioOf(0.5, (time, channel) => (channel ? late(time) : 0.001 * sine(500, time)), 2);
      expect(cents(audio.pitch(), 330)).toBeLessThan(1);
    });

    it('is NaN for silence, a constant, noise and a few samples', () => {
      const noise = fc.sample(fc.noBias(fc.integer({min: -1000, max: 1000})), {seed: 7, numRuns: RATE / 10});
      expect(audioOf(0.1, () => 0).pitch()).toBeNaN();
      expect(audioOf(0.1, () => 1).pitch()).toBeNaN();
      expect(audioOf(0.1, () => noise.pop() / 1000).pitch()).toBeNaN();
      expect(audioOf(3 / RATE, (time) => sine(440, time)).pitch()).toBeNaN();
    });
  });
});
