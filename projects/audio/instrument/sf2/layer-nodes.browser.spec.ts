import {block, expectSamples} from '../../testing/template.fixture';
import {perform} from '../instrument.fixture';
import {centsOfHertz, FLAT, oneZone} from './sf2.fixture';

describe('a layer with an LFO', () => {
  // The page hears of a source's end while the engine is still at work on that block.
  it('keeps it through its last block, in every render', async () => {
    const sample = {...FLAT, frames: Array(3000).fill(0.5)};
    const bank = oneZone(sample, {loop: 0, tremolo: 100, attenuation: 500, modLfoRate: centsOfHertz(4)});
    const chords = (instrument) => {
      for (let note = 0; note < 400; note++) instrument.play(60, {when: block(30 * (note % 20))});
    };
    const heard = () => perform(bank, chords, {seconds: block(600)});
    const first = await heard();
    expect(first.peak()).toBeGreaterThan(0.1);
    for (let round = 0; round < 3; round++) expectSamples(await heard(), first);
  });
});
