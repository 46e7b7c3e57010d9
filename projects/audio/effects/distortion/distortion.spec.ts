import {expectSamples} from '../../testing/template.fixture';
import {signalThrough} from '../effects.fixture';

describe('waDistortion', () => {
  const ramp = (time) => 40 * time - 2;

  it('gives level × tanh(drive × sample), beyond full scale too', async () => {
    expectSamples(await signalThrough('waDistortion', ramp), (time) => 0.5 * Math.tanh(6 * ramp(time)), 1e-4);
    const gentle = await signalThrough('waDistortion drive="1" level="1"', ramp);
    expectSamples(gentle, (time) => Math.tanh(ramp(time)), 1e-4);
  });
});
