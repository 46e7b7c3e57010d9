import {expectSamples} from '../../testing/template.fixture';
import {signalThrough} from '../effects.fixture';

describe('waBitCrusher', () => {
  it('rounds to steps of 2 / 2^bits', async () => {
    const ramp = (_, frame) => frame / 2048 - 1;
    for (const [attributes, steps] of [
      ['', 32],
      ['bits="3"', 4],
    ]) {
      const audio = await signalThrough(`waBitCrusher ${attributes}`, ramp);
      expectSamples(audio, (time, frame) => Math.round(ramp(time, frame) * steps) / steps, 1e-6);
    }
  });
});
