import {setTimeout as sleep} from 'node:timers/promises';
import {STALL_MS, STEPS_A_SECOND} from './apps/trials/music-trials';
import {compete, type Entry, mainThreadMs} from './arena';
import {kilobytes, type Row, timeRow} from './row';
import {addedKb} from './sizes';

const [OURS, TONE] = ['waTransport', 'Tone.Transport'] as const;
const WATCHED_SECONDS = 5;
const STALLED_SECONDS = 60;

const both = (entry: Omit<Entry, 'contender'>): Entry[] => [OURS, TONE].map((contender) => ({contender, ...entry}));

/**
 * Tone.js has a `Player`, a `Sequence` and its transport.
 *
 * Where the bytes go: all of it is the entry point's own code. Before gzip, a fifth is making and taking back steps, a
 * quarter the two directives with their checks, a sixth the transport's states, and a ninth the arithmetic of tempo,
 * loops and swing.
 */
export function transportSize(): Row[] {
  const [ours, inAll, theirs] = [
    addedKb('pattern-of-sound', 'sound-ours'),
    addedKb('pattern-of-sound'),
    addedKb('pattern-tone-js'),
  ];
  return [
    {
      work: 'waTransport and waPattern, added to an app with waSound',
      target: '≤ 5 kB',
      result: kilobytes(ours),
      details: `${kilobytes(inAll)} with the sound; Tone.js ${kilobytes(theirs)}`,
      met: ours <= 5,
    },
  ];
}

/**
 * The processor time of all the page's tasks, by Chromium's `TaskDuration`. Each pattern hits three sixteenths of four
 * with a 50 ms sound. Tone.js has a `Sequence` and a `Player` for each.
 */
export async function patterns(rounds: number): Promise<Row[]> {
  const around: Entry['around'] = async (session, start) => {
    await start();
    return mainThreadMs(session, () => sleep(WATCHED_SECONDS * 1000));
  };
  const [ours, theirs] = await compete(both({trial: 'patterns', count: 16, runs: 1, around}), rounds);
  return [
    timeRow(`main-thread time of 16 patterns at 180 bpm, over ${WATCHED_SECONDS} s`, 0.5, ours, {'Tone.js': theirs}),
  ];
}

/**
 * Measured as `patterns` is, from the first note to the end of the last. Notes of 30 ms come in chords of eight, each
 * a triangle wave with an envelope. Tone.js has a `PolySynth`.
 */
export async function synth(rounds: number): Promise<Row[]> {
  // The first run of a page also loads the contender's script.
  const entry = {count: 1000, runs: 2, around: mainThreadMs};
  const [plain, theirs, template] = await compete(
    [...both({...entry, trial: 'plainNotes'}), {...entry, contender: OURS, trial: 'templateNotes'}],
    rounds,
  );
  return [
    timeRow('main-thread time of 1,000 synth notes with no template', 1, plain, {'Tone.js': theirs}),
    timeRow('the same with a view for each note', 1, template, {'Tone.js': theirs}),
  ];
}

/**
 * Sixteenths at 120 bpm of a one-sample click, which a worklet finds. A step counts if it is on the grid that the
 * first one began. Tone.js has its default `lookAhead` of 0.1 s; a longer one would trade its losses for a later
 * response.
 */
export async function stalls(): Promise<Row[]> {
  const steps = STALLED_SECONDS * STEPS_A_SECOND;
  const [ours, theirs] = await compete(both({trial: 'stalls', count: STALLED_SECONDS, runs: 1}), 1);
  return [
    {
      work: `steps on their sample in a minute of live play, under a stall of ${STALL_MS} ms each second`,
      target: 'all',
      result: `${steps - ours} of ${steps}`,
      details: `Tone.js ${steps - theirs}`,
      met: !ours,
    },
  ];
}
