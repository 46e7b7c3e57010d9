import {vorbisOf} from '../../internal/loading/ogg.fixture';
import {perform} from '../instrument.fixture';
import {sf2Of} from './sf2.fixture';

describe('an SF3 bank', () => {
  it('plays short Ogg samples at their own rate, up to the end of their loop', async () => {
    const samples = [300, 200].map((frames) => ({
      ogg: vorbisOf(frames, {rate: 24000}),
      rate: 24000,
      loop: [frames - 80, frames],
    }));
    const bank = sf2Of({samples, instruments: [[{loop: 1, sample: 1}]]});
    const {samples: heard} = await perform(bank, (it) => void it.play(60));
    // The loop's 80 frames take 160 of the render's.
    const differenceAt = (lag) =>
      Math.max(...heard.subarray(2000, 2400).map((value, index) => Math.abs(value - heard[2000 + index + lag])));
    expect(differenceAt(160)).toBeLessThan(differenceAt(80) / 100);
  });
});
