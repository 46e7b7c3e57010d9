import {automate} from 'ngx-audio-graph/internal';
import {useLiveContext} from '../../testing/live.fixture';
import {largestStep, sleep} from '../../testing/template.fixture';

describe('a decay in real time', () => {
  const live = useLiveContext();

  it('is heard, and ends with no jump, if its node led nowhere at its start', async () => {
    const {context, providers} = live;
    const source = new ConstantSourceNode(context);
    const envelope = source.connect(new GainNode(context, {gain: 0}));
    source.start();
    automate(context, envelope.gain, [
      {value: 1, duration: 0.005, mode: 'linear'},
      {value: 0.1, duration: 0.8, mode: 'ɵdecay'},
    ]);
    await sleep(150);
    envelope.connect(providers[1].useValue);
    const heard = await live.record(0.9);
    const start = heard.samples.findIndex(Boolean) / heard.sampleRate;
    expect(heard.peak()).toBeGreaterThan(0.2);
    expect(largestStep(heard.slice(start + 0.01))).toBeLessThan(0.005);
    expect(heard.samples.at(-1)).toBeCloseTo(0.1, 5);
  });
});
