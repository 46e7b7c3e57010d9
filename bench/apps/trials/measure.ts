// What the contenders share, so that each is given the same work and timed in the same way.

/** Does some work `count` times and gives its cost. */
export type Trials = Record<string, (count: number) => Promise<number>>;

export const RATE = 48_000;
export const RENDER_SECONDS = 2;
export const CUTOFF = 2000;
export const VOICE_GAIN = 0.005;
export const UPDATES = 100;
export const BURST = 25;
export const SOUND_URL = 'click.wav';

declare const heapBytes: () => Promise<number>;
declare const callbacks: number;

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

export const frequencies = (count: number): number[] => Array.from({length: count}, (_, index) => 100 + index / 2);

export function time(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The longest that a timer waits, for a while after some work. That also counts short tasks that run back to back. */
export async function longestWait(watchedMs: number, work: () => void): Promise<number> {
  const start = performance.now();
  let [last, longest] = [start, 0];
  work();
  while (last < start + watchedMs) {
    await sleep(0);
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }
  return longest;
}

export async function runningContext(): Promise<AudioContext> {
  const context = new AudioContext({sampleRate: RATE});
  await context.resume();
  return context;
}

/** Thousands of sounding voices would overload the audio thread, and the page would wait for its lock. */
export async function suspendedContext(): Promise<AudioContext> {
  const context = await runningContext();
  await context.suspend();
  return context;
}

export function offlineContext(): OfflineAudioContext {
  return new OfflineAudioContext(2, RENDER_SECONDS * RATE, RATE);
}

/** Times a render, and checks that it has the level of `count` voices. */
export async function timeRender(count: number, render: () => Promise<AudioBuffer>): Promise<number> {
  const start = performance.now();
  const buffer = await render();
  const ms = performance.now() - start;
  const samples = buffer.getChannelData(0);
  const level = Math.sqrt(samples.reduce((sum, sample) => sum + sample ** 2, 0) / samples.length);
  const expected = VOICE_GAIN * Math.sqrt(count / 2);
  if (!(Math.abs(level / expected - 1) < 0.05)) throw new Error(`The render's level is ${level}, not ${expected}.`);
  return ms;
}

export function timeUpdates(update: (value: number) => void): number {
  return time(() => {
    for (let step = 1; step <= UPDATES; step++) update(step / UPDATES);
  });
}

/** Times only the calls, and lets each burst of plays end before the next. */
async function timePlays(count: number, burst: number, play: () => unknown): Promise<number> {
  let ms = 0;
  for (let played = 0; played < count; played += burst) {
    ms += time(() => {
      for (let index = 0; index < burst; index++) play();
    });
    await sleep(30 + burst / 2);
  }
  return ms;
}

/** Times the planning of `count` things, 50 ms apart from now on, with the work that is put off to the end of the task. */
export async function timePlanning(count: number, now: number, plan: (when: number) => unknown): Promise<number> {
  const start = performance.now();
  for (let index = 1; index <= count; index++) plan(now + index / 20);
  await Promise.resolve();
  return performance.now() - start;
}

/** The trials of a contender that plays files. `withSound` loads one, and frees it after use. */
export function playTrials(
  withSound: (voices: number, use: (play: () => unknown) => Promise<number>) => Promise<number>,
): Trials {
  return {
    bursts: (count) => withSound(32, (play) => timePlays(count, BURST, play)),
    chord: (count) => withSound(count, (play) => timePlays(count, count, play)),
    playHeap: (count) => withSound(32, (play) => heapGrowth(count, (times) => timePlays(times, BURST, play))),
  };
}

/** The megabytes that work leaves behind, after a twentieth of it has let the engine compile the code. */
export async function heapGrowth(count: number, work: (times: number) => Promise<unknown>): Promise<number> {
  const settled = (): Promise<number> => sleep(500).then(heapBytes);
  await work(count / 20);
  const before = await settled();
  await work(count);
  return ((await settled()) - before) / 1e6;
}

/** How many timer and frame callbacks run in two seconds, apart from the one that ends the wait. */
export async function idleCallbacks(): Promise<number> {
  await sleep(500);
  const before = callbacks;
  await sleep(2000);
  return callbacks - before - 1;
}
