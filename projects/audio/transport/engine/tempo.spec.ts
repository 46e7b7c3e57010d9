import {FIREFOX, itUnless} from '../../testing/engine.fixture';
import {clicks, LOW_RATE, onsetsIn, renderSong} from '../transport.fixture';

describe('the automation of bpm', () => {
  const beats = clicks('x', 'every="1/4"');
  const framesOf = (count, timeOf) => Array.from({length: count}, (_, beat) => Math.round(timeOf(beat) * LOW_RATE));

  it('puts steps where a linear ramp has them, also in a loop', async () => {
    // From 2 to 6 beats a second in 2 s: 2t + t² beats.
    const state = {ramp: {value: 360, duration: 2, mode: 'linear'}};
    const audio = await renderSong('autoplay [bpm]="ramp" loop loopEnd="3"', beats, 2.4 * LOW_RATE, {}, {state});
    expect(onsetsIn(audio)).toEqual(framesOf(11, (beat) => (beat < 8 ? Math.sqrt(1 + beat) - 1 : 2 + (beat - 8) / 6)));
  });

  it('puts steps where an exponential ramp has them, from the attribute beside it', async () => {
    // From 4 beats a second, halving in each: 4 (1 - 2^-t) / ln 2 beats.
    const state = {ramp: {value: 60, duration: 2, mode: 'exponential'}};
    const audio = await renderSong('autoplay bpm="240" [bpm]="ramp"', beats, 2 * LOW_RATE, {}, {state});
    expect(onsetsIn(audio)).toEqual(framesOf(5, (beat) => Math.log2(4 / (4 - beat * Math.LN2))));
  });

  itUnless(FIREFOX.cannotPause, 'takes over from where a ramp has come to', async () => {
    const state = {bpm: {value: 360, duration: 2, mode: 'linear'}};
    const steps = {6400: {bpm: {value: 216, duration: 5, mode: 'linear'}}};
    const audio = await renderSong('autoplay [bpm]="bpm"', beats, 1.4 * LOW_RATE, steps, {state});
    expect(onsetsIn(audio)).toEqual(
      framesOf(5, (beat) => (beat < 3 ? Math.sqrt(1 + beat) - 1 : 0.8 + (beat - 2.24) / 3.6)),
    );
  });

  it('refuses a ramp that leaves the range', async () => {
    const errors = [];
    const state = {ramp: {value: 0, duration: 1, mode: 'linear'}};
    const audio = await renderSong('autoplay [bpm]="ramp"', beats, LOW_RATE, {}, {state, errors});
    expect([onsetsIn(audio), errors]).toEqual([[0, 4000], [expect.stringContaining('from 1 to 1000')]]);
  });
});
