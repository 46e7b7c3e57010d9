import {OUT} from '../../testing/template.fixture';
import {renderSong} from '../transport.fixture';

const SYNTH = `<i waSynth release="0" [waPattern]="['C3', null]" every="1/8">
  <ng-template><i waConstantSourceNode autoplay>${OUT}</i></ng-template></i>`;

describe('the notes of a synth, whose views go while a render runs', () => {
  it('sound to their last sample in every render', async () => {
    for (let round = 0; round < 30; round++) {
      const {samples} = await renderSong('autoplay', SYNTH, 80_000);
      expect(samples.findIndex((level, frame) => frame % 4000 === 1999 && level < 0.99)).toBe(-1);
    }
  });
});
