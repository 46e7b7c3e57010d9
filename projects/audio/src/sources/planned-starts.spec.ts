import fc from 'fast-check';
import {
  block,
  expectSamples,
  mount,
  offline,
  OUT,
  plain,
  RATE,
  render,
  serving,
  sleep,
  slowFile,
  until,
  wavOf,
} from '../../testing/template.fixture';

const source = (attributes) => `<i #source="AudioNode" ${attributes}>${OUT}</i>`;
const on = (index, action) => ({time: block(index), run: (host) => void action(host.ref('source'))});

describe('starts that are planned ahead', () => {
  it('are all heard once their file has come', async () => {
    const [slow, {provider, heard}] = [slowFile(wavOf(480, () => 1)), offline()];
    const {host} = mount(source('waAudioBufferSourceNode buffer="slow.wav"'), {
      providers: [provider, serving({'slow.wav': slow})],
    });
    for (const when of [0.02, 0.04, 0.06]) host.ref('source').start(when);
    slow.send();
    await until(() => host.ref('source').buffer);
    expectSamples(await heard(), (_, frame) => +(frame >= 960 && frame < 3840 && frame % 960 < 480));
  });

  for (const gap of [block(12), block(600)]) {
    it(`each get the native automation of their time, ${gap} s apart`, async () => {
      const notes = [400, 800, 1200];
      const plan = (node) =>
        notes.forEach((frequency, index) => {
          node.frequency.setValueAtTime(frequency, index * gap);
          node.start(index * gap);
        });
      const audio = await render(source('waOscillatorNode'), {at: [on(0, plan)], seconds: 3 * gap});
      expect(notes.map((_, index) => Math.round(audio.slice(index * gap, index * gap + 0.03).pitch()))).toEqual(notes);
    });
  }

  it('are cancelled from the time of a stop or an earlier start', async () => {
    const plan = (node) => [1, 2.5, 3].forEach((when) => [node.start(when), node.stop(when + 0.25)]);
    const heard = (last) => render(source('waConstantSourceNode'), {at: [on(0, plan), on(10, last)], seconds: 3.5});
    const levels = (audio) => [1.1, 1.5, 2.1, 2.6, 3.1].map((time) => audio.at(time));
    expect(levels(await heard((node) => node.stop(2)))).toEqual([1, 0, 0, 0, 0]);
    expect(levels(await heard((node) => [node.start(2), node.stop(2.25)]))).toEqual([1, 0, 1, 0, 0]);
  });

  it('can be 10,000, each with its own value', async () => {
    const plan = (node) => {
      for (let index = 0; index < 10_000; index++) {
        node.offset.setValueAtTime(index % 7, index / 16);
        node.start(index / 16);
        node.stop((index + 0.5) / 16);
      }
    };
    const audio = await render(source('waConstantSourceNode'), {at: [on(0, plan)], seconds: 5});
    const heard = Array.from({length: 80}, (_, index) => [
      audio.at((index + 0.25) / 16),
      audio.at((index + 0.75) / 16),
    ]);
    expect(heard).toEqual(heard.map((_, index) => [index % 7, 0]));
  });

  it('follow any native automation as one plain source does, whenever it is given', async () => {
    const value = fc.integer({min: 1, max: 10}).map((tenths) => tenths / 10);
    // node-web-audio-api itself starts these two early when they are given ahead of their time.
    const others = navigator.userAgent.includes('jsdom') ? [] : ['target', 'curve'];
    const kinds = fc.constantFrom('set', 'linear', 'exponential', ...others);
    const events = fc.array(fc.tuple(kinds, value), {minLength: 1, maxLength: 8});
    const starts = fc.uniqueArray(fc.integer({min: 1, max: 36}), {minLength: 1, maxLength: 5});
    const automate = (param, list) => {
      param.setValueAtTime(1, 0);
      list.forEach(([kind, to], index) => {
        const time = block(4 * index + 2);
        if (kind === 'set') param.setValueAtTime(to, time);
        else if (kind === 'curve') param.setValueCurveAtTime(Float32Array.of(to, 0.5, to / 2), time, block(2));
        // Engines disagree on a ramp that comes straight after an approach.
        else if (kind === 'target') param.setTargetAtTime(to, time, 0.005).setValueAtTime(to, time + block(3));
        else param[`${kind}RampToValueAtTime`](to, time);
      });
    };
    await fc.assert(
      fc.asyncProperty(events, starts, fc.constantFrom('before', 'after', 'live'), async (list, blocks, order) => {
        blocks.sort((a, b) => a - b);
        const restart = (node) => blocks.forEach((index) => node.start(block(index)));
        const give = (node) => automate(node.offset, list);
        const at = {
          before: [on(0, give), on(0, restart)],
          after: [on(0, restart), on(0, give)],
          live: [on(0, give), ...blocks.map((index) => on(index, (node) => node.start()))],
        }[order];
        const expected = await plain((context, out) => {
          const node = new ConstantSourceNode(context);
          give(node);
          node.connect(out);
          node.start();
        });
        expectSamples(await render(source('waConstantSourceNode autoplay'), {at}), expected, 2e-3);
      }),
      {seed: 11, numRuns: 40},
    );
  });

  for (const [what, level, automate] of [
    [
      'keep a plain value through a cancel',
      0.5,
      (param) => [param.setValueAtTime(0.25, 0.05), (param.value = 0.5), param.cancelScheduledValues(0)],
    ],
    [
      'lose a whole curve to a cancel inside it',
      1,
      (param) => param.setValueCurveAtTime(Float32Array.of(0.1, 0.2, 0.3), 0.01, 0.06).cancelScheduledValues(0.05),
    ],
  ]) {
    it(`${what}, in the first run and the next`, async () => {
      const plan = (node) => [node.start(), automate(node.offset), node.start(0.03)];
      expectSamples(await render(source('waConstantSourceNode'), {at: [on(0, plan)]}), () => level);
    });
  }

  for (const [what, change] of Object.entries({
    'a cancel at its very end': (param) => param.cancelScheduledValues(0.0625),
    'a cancel of the curve after it': (param) =>
      param.setValueCurveAtTime(Float32Array.of(1, 0), 0.0625, 0.03).cancelScheduledValues(0.07),
    'a ramp from its end': (param) => param.linearRampToValueAtTime(0.5, 0.09),
  })) {
    it(`keep a whole curve through ${what}`, async () => {
      const plan = (node) => {
        node.start();
        node.offset.setValueCurveAtTime(Float32Array.of(0, 0.25, 0.5), 0, 0.0625);
        node.start(0.02);
        change(node.offset);
      };
      const audio = await render(source('waConstantSourceNode'), {at: [on(0, plan)]});
      for (const time of [0.01, 0.03, 0.05, 0.08]) expect(audio.at(time)).toBeCloseTo(Math.min(8 * time, 0.5), 3);
    });
  }

  it('have their automation and one end where even the first is far off', async () => {
    const ends = [];
    const plan = (node) => {
      for (const when of [2.5, 2.6, 2.7]) {
        node.offset.setValueAtTime(when, when);
        node.start(when);
      }
      node.stop(2.8);
    };
    const template = source('waConstantSourceNode (ended)="ends.push(1)"');
    const [{provider, heard}, state] = [offline({seconds: 3}), {ends}];
    plan(mount(template, {state, providers: [provider]}).host.ref('source'));
    const audio = await heard();
    await until(() => ends.length);
    const levels = [2.45, 2.55, 2.65, 2.75, 2.85].map((time) => +audio.at(time).toFixed(3));
    expect([levels, ends]).toEqual([[0, 2.5, 2.6, 2.7, 0], [1]]);
  });

  it('take text for a number, as a native param does', async () => {
    const plan = (node) => [node.start(), node.start(0.02), (node.offset.value = '2'), node.start(0.05)];
    expectSamples(await render(source('waConstantSourceNode'), {at: [on(0, plan)]}), () => 2);
  });

  it('do not end when they were stopped before their file came', async () => {
    const [slow, {provider, heard}, ends] = [slowFile(wavOf(480, () => 1)), offline(), []];
    const template = source('waAudioBufferSourceNode buffer="slow.wav" (ended)="ends.push(1)"');
    const {host} = mount(template, {state: {ends}, providers: [provider, serving({'slow.wav': slow})]});
    host.ref('source').start();
    host.ref('source').stop();
    slow.send();
    await until(() => host.ref('source').buffer);
    const audio = await heard();
    await sleep(30);
    expect([audio.peak(), ends]).toEqual([0, []]);
  });

  it('tell the value that sounds', async () => {
    let seen;
    const plan = (node) => [node.start(), node.offset.setValueAtTime(0.25, 100 / RATE)];
    await render(source('waConstantSourceNode autoplay'), {
      at: [on(5, plan), on(10, (node) => (seen = node.offset.value))],
    });
    expect(seen).toBe(0.25);
  });
});
