import {block, RATE} from '../../testing/template.fixture';
import {perform} from '../instrument.fixture';
import {centsOfHertz, FULL, oneZone, sine} from './sf2.fixture';

describe('a filter that its envelope moves', () => {
  it('is open from the start after an instant attack, wherever in a block the note begins', async () => {
    const bank = oneZone(sine(), {cutoff: centsOfHertz(100), envelopeToCutoff: 8400});
    for (const frame of [0, 1, 64, 127]) {
      const time = block(4) + frame / RATE;
      const audio = await perform(bank, (it) => void it.schedule(0, [{time, note: 105}]), {seconds: 0.02});
      expect(audio.slice(time + 0.001, time + 0.002).peak() / FULL).toBeCloseTo(1, 1);
    }
  });

  it('comes down to its cutoff from above what the sample rate holds', async () => {
    const bank = oneZone(sine(), {cutoff: centsOfHertz(14_080), envelopeToCutoff: -6000});
    for (const sampleRate of [16_000, 48_000]) {
      const audio = await perform(bank, (it) => void it.play(69), {sampleRate});
      expect(audio.slice(0.05).peak() / FULL).toBeCloseTo(Math.SQRT1_2, 1);
    }
  });
});
