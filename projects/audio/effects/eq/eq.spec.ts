import {expectSamples} from '../../testing/template.fixture';
import {signalThrough, sine} from '../effects.fixture';

describe('waEq', () => {
  const decibelsAt = async (frequency, attributes) => {
    const audio = await signalThrough(`waEq ${attributes}`, (time) => sine(frequency, time));
    return 20 * Math.log10(audio.slice(0.05).level() * Math.SQRT2);
  };

  it('is flat by default', async () => {
    const chord = (time) => (sine(100, time) + sine(1000, time) + sine(9000, time)) / 3;
    expectSamples(await signalThrough('waEq', chord), chord, 1e-4);
  });

  it('gives each band its decibels, and half of them at the frequency of a shelf', async () => {
    for (const [frequency, attributes, decibels] of [
      [40, 'low="12"', 12],
      [500, 'low="12" lowFrequency="500"', 6],
      [1000, 'mid="-9"', -9],
      [2000, 'mid="5" midFrequency="2000"', 5],
      [18000, 'high="-12"', -12],
      [3000, 'high="8" highFrequency="3000"', 4],
      [18000, 'low="12"', 0],
    ]) {
      expect(await decibelsAt(frequency, attributes)).toBeCloseTo(decibels, 1);
    }
  });
});
