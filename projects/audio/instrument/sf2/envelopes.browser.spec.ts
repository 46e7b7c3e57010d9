import {useLiveContext} from '../../testing/live.fixture';
import {largestStep, mount, sleep} from '../../testing/template.fixture';
import {imports} from '../instrument.fixture';
import {FLAT, FULL, oneZone, timecents} from './sf2.fixture';

describe("a bank's decay in real time", () => {
  const live = useLiveContext();

  it('is heard, and ends with no jump, if its note led nowhere at its start', async () => {
    // It falls by 20 dB in 0.8 s.
    const bank = oneZone(FLAT, {decay: timecents(3.84), sustain: 200});
    const {host, set} = mount(
      '<i #it="Instrument" [waInstrument]="bank"><i waGainNode>@if (isWired) {<i waAudioDestinationNode></i>}</i></i>',
      {imports, providers: live.providers, state: {bank, isWired: false}},
    );
    await host.ref('it').load();
    host.ref('it').play(60);
    await sleep(150);
    set({isWired: true});
    const heard = await live.record(0.9);
    const start = heard.samples.findIndex(Boolean) / heard.sampleRate;
    expect(heard.peak() / FULL).toBeGreaterThan(0.2);
    expect(largestStep(heard.slice(start + 0.01)) / FULL).toBeLessThan(0.005);
    expect(heard.samples.at(-1) / FULL).toBeCloseTo(0.1, 3);
  });
});
