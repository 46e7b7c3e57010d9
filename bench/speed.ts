import type {Contender} from './apps/trials/main';
import {BURST, RENDER_SECONDS, UPDATES} from './apps/trials/measure';
import {compete} from './arena';
import {rounded, type Row, timeRow, times} from './row';

const OURS = 'ngx-audio-graph';
const PLAIN = 'plain Web Audio';
const PEER = '@ng-web-apis/audio';
const HOWLER = 'howler.js';
const TONE = 'Tone.js';

interface Race {
  work: string;
  trial: string;
  count: number;
  /** The target is a ratio to the first. */
  rivals: Contender[];
  limit: number;
}

async function race({work, trial, count, rivals, limit}: Race, rounds: number): Promise<Row> {
  const contenders: Contender[] = [OURS, ...rivals];
  const ms = await compete(
    contenders.map((contender) => ({contender, trial, count, runs: 3})),
    rounds,
  );
  return timeRow(work, limit, ms[0], Object.fromEntries(rivals.map((rival, index) => [rival, ms[index + 1]])));
}

/**
 * `startRendering()` of a stereo offline context at 48 kHz. A render whose level is not that of 200 voices fails the
 * run.
 */
export async function render(rounds: number): Promise<Row[]> {
  const work = `render 200 voices for ${RENDER_SECONDS} s`;
  return [await race({work, trial: 'render', count: 200, rivals: [PLAIN, PEER, TONE], limit: 1.15}, rounds)];
}

/**
 * Two change detections: one adds the voices with `@for`, one removes them. The context is suspended, so that the page
 * does not wait for an overloaded audio thread.
 *
 * Where the time goes: about 60 % is the browser's own node constructors, which no library avoids. Setting a plain
 * node's prototype, in place of constructing a subclass, is slower still. Garbage collection is a sixth. The rest is
 * spread thinly over Angular's views and the record of connections.
 */
export async function mount(rounds: number): Promise<Row[]> {
  const work = 'mount and remove 1,000 voices';
  return [await race({work, trial: 'mount', count: 1000, rivals: [PEER, PLAIN, TONE], limit: 0.75}, rounds)];
}

/**
 * As `mount`, for 10,000 voices, once a round. What plain Web Audio's own time grows by beyond tenfold is subtracted
 * in milliseconds, and the rest is divided by ten times the time of 1,000.
 */
export async function scale(rounds: number): Promise<Row[]> {
  const entries = ([OURS, PLAIN] as const).flatMap((contender) => [
    {contender, trial: 'mount', count: 1000, runs: 3},
    {contender, trial: 'mount', count: 10_000, runs: 1},
  ]);
  const [few, many, plainFew, plainMany] = await compete(entries, rounds);
  const [growth, plainGrowth] = [many / few / 10, plainMany / plainFew / 10];
  // What the browser itself charges for a larger graph is taken off in milliseconds, which forgives the least.
  const own = (many - (plainMany - 10 * plainFew)) / few / 10;
  return [
    {
      work: 'mount and remove 10,000 voices: the time of each, against each of 1,000, less the browser’s own growth',
      target: `≤ 1.3× beyond the growth of ${PLAIN}`,
      result: times(own),
      details: `${rounded(many)} ms; before that is taken off ${times(growth)}; plain Web Audio against its own 1,000 ${times(plainGrowth)}`,
      met: own <= 1.3,
    },
  ];
}

/**
 * 100 change detections, each with a new number for 500 gains, on a running context. A gain that does not end at its
 * last number fails the run.
 *
 * Where the time goes: over half is the browser's `param.value`, and `setValueAtTime` costs the same. The rest is
 * Angular's change detection and a plain setter.
 */
export async function update(rounds: number): Promise<Row[]> {
  const work = `update 500 bound gains ${UPDATES} times`;
  return [await race({work, trial: 'update', count: 500, rivals: [PEER, PLAIN, TONE], limit: 0.95}, rounds)];
}

/**
 * The time spent in the `play()` calls of a loaded 10 ms sound: in bursts of 25 that end before the next, and all at
 * once. The voice limit and howler.js's pool are large enough for each.
 *
 * Where the time goes: the browser's `createBufferSource()` and `connect()` lead. In bursts, gain nodes are used
 * again. When all play at once, each needs a new one.
 */
export async function play(rounds: number): Promise<Row[]> {
  const plays = {count: 1000, rivals: [HOWLER, PLAIN, TONE] as Contender[], limit: 1};
  return [
    await race({...plays, work: `1,000 plays of a loaded sound, ${BURST} at a time`, trial: 'bursts'}, rounds),
    await race({...plays, work: '1,000 plays of a loaded sound, all at once', trial: 'chord'}, rounds),
  ];
}

/**
 * Calls of `play({when})` on a loaded sound, or of `start(when)` on an oscillator, 50 ms apart from now on, with the
 * scheduler's turn after them. Tone.js gets its quickest way, `Transport.schedule`.
 *
 * Where the time goes: garbage collection leads. Each play makes a `Voice`, which its sound and every bus around it
 * keep track of. Tone.js only stores a callback.
 */
export async function plan(rounds: number): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [trial, what] of [
    ['planPlays', 'plays'],
    ['planStarts', 'starts of an oscillator'],
  ]) {
    const [few, many, tone] = await compete(
      [
        {contender: OURS, trial, count: 1000, runs: 3},
        {contender: OURS, trial, count: 10_000, runs: 3},
        {contender: TONE, trial, count: 10_000, runs: 3},
      ],
      rounds,
    );
    rows.push({
      work: `plan 10,000 ${what} ahead, against ${TONE}`,
      target: `≤ 12× the time of 1,000, and ≤ 1× ${TONE}`,
      result: times(many / tone),
      details: `${rounded(many)} ms, ${times(many / few)} the time of 1,000; ${TONE} ${rounded(tone)} ms`,
      met: many <= 12 * few && many <= tone,
    });
  }
  return rows;
}

/** Laying out and rendering a sequence of 50 ms clips in a mono offline context. A gap fails the run. */
export async function sequence(rounds: number): Promise<Row[]> {
  const entries = [1000, 10_000].map((count) => ({contender: OURS, trial: 'renderSequence', count, runs: 2}) as const);
  const [few, many] = await compete(entries, rounds);
  return [
    {
      work: 'render a sequence of 10,000 items offline, against one of 1,000',
      target: '≤ 12× the time of 1,000',
      result: times(many / few),
      details: `${rounded(many)} ms`,
      met: many <= 12 * few,
    },
  ];
}

/**
 * Callbacks of `setTimeout`, `setInterval`, `requestAnimationFrame` and `requestIdleCallback`, and messages from
 * workers, while ten voices sound.
 */
export async function idle(): Promise<Row[]> {
  const contenders = [OURS, PEER, TONE] as const;
  const [ours, peer, tone] = await compete(
    contenders.map((contender) => ({contender, trial: 'idle', count: 10, runs: 1})),
    1,
  );
  return [
    {
      work: 'timer and frame callbacks of 10 untouched voices in 2 s',
      target: 'none',
      result: `${ours}`,
      details: `${PEER} ${peer}, ${TONE} ${tone}`,
      met: ours === 0,
    },
  ];
}

async function heapRow(work: string, trial: string, count: number, rival: Contender): Promise<Row> {
  const contenders: Contender[] = [OURS, rival];
  const [ours, theirs] = await compete(
    contenders.map((contender) => ({contender, trial, count, runs: 1})),
    1,
  );
  return {
    work,
    target: '≤ 1 MB',
    result: `${ours.toFixed(2)} MB`,
    details: `${rival} ${theirs.toFixed(2)} MB`,
    met: ours <= 1,
  };
}

/**
 * The growth of the JavaScript heap and the browser's own object heap, after garbage collection. A twentieth of the
 * work is done first, so that compiled code is not counted.
 */
export async function heap(): Promise<Row[]> {
  return [
    await heapRow('heap left by automating a param 100,000 times', 'paramHeap', 100_000, PEER),
    await heapRow('heap left by 10,000 plays', 'playHeap', 10_000, HOWLER),
  ];
}
