import fc from 'fast-check';
import {automate} from 'ngx-audio-graph/internal';
import {block, expectSamples, one, OUT, RATE, render} from '../../testing/template.fixture';

/** A gain over time. Each change is `[block at which it is made, time from which it counts, moves]`. */
function gain(changes, mode, seconds = 0.2) {
  const apply = (made) => (host, context) => {
    for (const [, time, moves] of changes.filter(([index]) => index === made)) {
      const spelt = moves.map((move) => ({mode, ...move}));
      automate(context, host.ref('gain').gain, spelt, time);
    }
  };
  const at = [...new Set(changes.map(([index]) => index))].map((index) => ({time: block(index), run: apply(index)}));
  return render(one(`<i #gain="AudioNode" waGainNode>${OUT}</i>`), {at, seconds});
}

describe('a decay', () => {
  it('keeps within 0.01 dB of its curve, from a quick fall to the slowest that a bank can have', async () => {
    for (const duration of [0.01, 1, 64]) {
      const seconds = Math.min(duration, 4);
      const {channels} = await gain([[0, 0, [{value: 0.001, duration}]]], 'ɵdecay', seconds);
      const gaps = channels[0].map((sample, frame) =>
        Math.abs(20 * Math.log10(sample) + (60 * frame) / RATE / duration),
      );
      expect(gaps.reduce((most, gap) => Math.max(most, gap))).toBeLessThan(0.01);
    }
  });

  it('sounds as an exponential ramp does, whatever interrupts what', async () => {
    const frames = (least, most) => fc.integer({min: least, max: most}).map((count) => count / RATE);
    const fall = fc.record({part: fc.constantFrom(0.001, 0.1, 0.9, 1), duration: frames(480, 2400)});
    // Each starts with a straight rise, so that all which follows it falls.
    const moves = fc.array(fall, {minLength: 1, maxLength: 3}).map((falls) => {
      let value = 1;
      const rest = falls.map(({part, duration}) => ({value: (value *= part), duration}));
      return [{value: 1, duration: 0.005, mode: 'linear'}, ...rest];
    });
    const change = fc
      .tuple(fc.integer({min: 0, max: 30}), fc.oneof(fc.constant(0), frames(0, 2400)), moves)
      .map(([index, wait, moves]) => [index, block(index) + wait, moves]);
    await fc.assert(
      fc.asyncProperty(fc.array(change, {minLength: 1, maxLength: 5}), async (changes) => {
        expectSamples(await gain(changes, 'ɵdecay'), await gain(changes, 'exponential'), 1e-4);
      }),
      {seed: 16, numRuns: 40},
    );
  });
});
