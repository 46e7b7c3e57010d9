import fc from 'fast-check';
import {block, expectSamples, largestStep, one, OUT, plain, RATE, render} from '../../testing/template.fixture';

const linear = (value, duration) => ({value, duration, mode: 'linear'});
const exponential = (value, duration) => ({value, duration, mode: 'exponential'});
const part = (time, start, length) => Math.max(0, Math.min(1, (time - start) / length));

/** The value of a gain over time. `changes` maps a block to the input that it gets there. */
function gain(first, changes = {}, {start = '', ...options} = {}) {
  const at = Object.entries(changes).map(([index, value]) => ({time: block(index), set: {value}}));
  const template = one(`<i waGainNode ${start && `gain="${start}"`} [gain]="value">${OUT}</i>`);
  return render(template, {...options, state: {value: first}, at});
}

describe('a param', () => {
  it('takes a number at once', async () => {
    expectSamples(await gain(0.5, {10: 0.25}), (_, frame) => (frame < 1280 ? 0.5 : 0.25), 0);
  });

  it('ramps from its static attribute as hand-written automation does', async () => {
    const expected = await plain((context, out) => {
      const source = new ConstantSourceNode(context);
      source.offset.setValueAtTime(0.2, 0).linearRampToValueAtTime(0.8, 0.03).exponentialRampToValueAtTime(0.1, 0.08);
      source.connect(out);
      source.start();
    });
    expectSamples(await gain([linear(0.8, 0.03), exponential(0.1, 0.05)], {}, {start: '0.2'}), expected);
  });

  it('holds an instant value for its duration, and spreads a curve evenly', async () => {
    const audio = await gain([
      {value: 0.5, duration: 0.02, mode: 'instant'},
      {value: [0.5, 1, 0], duration: 0.04},
    ]);
    expectSamples(audio, (time) => 0.5 + part(time, 0.02, 0.02) / 2 - part(time, 0.04, 0.02));
  });

  it('starts a ramp when it is asked for, however old the last value is', async () => {
    expectSamples(await gain(1, {15: linear(0, 0.02)}), (time) => 1 - part(time, 0.04, 0.02));
  });

  it('takes over in the middle of a ramp and of a curve', async () => {
    const expected = (time) => 1 - part(time, 0, 0.04) / 2 + part(time, 0.04, 0.02) / 2;
    expectSamples(await gain(linear(0, 0.08), {15: linear(1, 0.02)}), expected);
    expectSamples(await gain({value: [1, 0.75, 0.5, 0.25, 0], duration: 0.08}, {15: linear(1, 0.02)}), expected);
  });

  it('lands exactly on zero from 70 dB down, and leaves it the same way', async () => {
    const down = await gain(exponential(0, 0.05));
    expect(down.at(0.025)).toBeCloseTo(Math.sqrt(3e-4), 4);
    expect(down.slice(0.05).peak()).toBe(0);
    const up = await gain(exponential(0.5, 0.05), {}, {start: '0'});
    expect([up.at(0), up.at(0.05)]).toEqual([expect.closeTo(1.5e-4, 6), 0.5]);
  });

  it('crosses zero in a straight line, and ramps between negative values', async () => {
    expectSamples(await gain(exponential(-1, 0.1)), (time) => 1 - 20 * time, 1e-4);
    expectSamples(await gain(exponential(-0.25, 0.1), {}, {start: '-1'}), (time) => -(0.25 ** (time * 10)), 1e-4);
  });

  it('goes on under null and undefined', async () => {
    expectSamples(await gain(linear(0, 0.1), {5: null, 10: undefined}), (time) => 1 - 10 * time, 1e-4);
  });

  it('reports each wrong input by name, and goes on', async () => {
    const errors = [];
    const wrong = [
      NaN,
      Infinity,
      linear(1, -1),
      {value: 1, duration: 1, mode: 'cubic'},
      [0, {value: [NaN], duration: 1}],
    ];
    const changes = Object.fromEntries(wrong.map((value, index) => [index + 1, value]));
    expectSamples(await gain(linear(0, 0.1), changes, {errors}), (time) => 1 - 10 * time, 1e-4);
    expect(errors).toEqual(wrong.map(() => expect.stringMatching(/^waGainNode: \[gain\] cannot be .+\. Use /)));
  });

  it('glides through the pipe: exponential by default, and an array as a curve', async () => {
    const piped = (expression) => render(one(`<i waGainNode [gain]="${expression}">${OUT}</i>`));
    expectSamples(await piped('0.25 | waAudioParam: 0.1'), (time) => 0.25 ** (time * 10), 1e-4);
    expectSamples(await piped(`0 | waAudioParam: 0.1 : 'linear'`), (time) => 1 - 10 * time, 1e-4);
    expectSamples(await piped('[0, 1] | waAudioParam: 0.1'), (time) => 10 * time, 1e-4);
    expectSamples(await piped('null | waAudioParam: 0.1'), () => 1);
  });

  it('follows the arithmetic and never jumps, whatever interrupts what', async () => {
    const move = fc.record({
      value: fc.oneof(
        fc.constant(0),
        fc.integer({min: -10, max: 10}).map((tenths) => tenths / 10),
      ),
      duration: fc.integer({min: 480, max: 2400}).map((length) => length / RATE),
      mode: fc.constantFrom('linear', 'exponential'),
    });
    const input = fc.array(move, {minLength: 1, maxLength: 3});
    const script = fc.dictionary(fc.integer({min: 0, max: 30}).map(String), input, {maxKeys: 6});
    const along = (from, {value: to, mode}, share) => {
      if (mode === 'linear' || from * to < 0 || from === to) return from + (to - from) * share;
      const [a, b] = [from || to * 3e-4, to || from * 3e-4];
      return a * (b / a) ** share;
    };
    const follow = (from, moves, time) => {
      for (const move of moves) {
        if (time < move.duration) return along(from, move, time / move.duration);
        [from, time] = [move.value, time - move.duration];
      }
      return from;
    };
    await fc.assert(
      fc.asyncProperty(script, async (changes) => {
        const audio = await gain(1, changes);
        const expected = (time) => {
          let [value, since, moves] = [1, 0, []];
          for (const [index, next] of Object.entries(changes)) {
            if (block(index) <= time)
              [value, since, moves] = [follow(value, moves, block(index) - since), block(index), next];
          }
          return follow(value, moves, time - since);
        };
        expectSamples(audio, expected, 1e-3);
        expect(largestStep(audio)).toBeLessThan(0.02);
      }),
      {seed: 7, numRuns: 50},
    );
  });
});
