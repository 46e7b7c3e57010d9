// Plays each program of a bank across the keyboard, loud and soft: every C from C2 to C7, for a second each.
// - Pitch is the shift at which the two spectra are most alike.
// - Decay is the level after 0.4 s, after 0.75 s and in the release, against that of the start.
// - The response to velocity is the difference between the loud start and the soft one.
import {control, midiOf, note, program} from '../../projects/audio/instrument/song/midi-file.fixture';
import {centsApart, levelOf, louderBy, MOST_CENTS, MOST_DECIBELS, QUIET, worst} from './measures';
import {type Pair, renderBoth} from './renders';

const KEYS = [36, 48, 60, 72, 84, 96];
const VELOCITIES = [120, 50];
/** In seconds. */
const [HELD, APART, STRETCH] = [1, 1.5, 0.25];
/** Where a note's level is taken: at its start, twice in its decay, and in its release. */
const STRETCHES = [0, 0.4, 0.75, HELD + 0.05];
/** The programs of one render, which takes 7 MB for each. */
const AT_ONCE = 16;
/** Those before the drums'. */
const CHANNELS = 9;
const VOLUME = 7;

/** When each of a key's notes starts. */
function startsOf(row: number, key: number): number[] {
  const first = (row * KEYS.length + KEYS.indexOf(key)) * VELOCITIES.length;
  return VELOCITIES.map((_, turn) => (first + turn) * APART);
}

function songOf(programs: number[]): Uint8Array {
  const notes = programs.flatMap((number, row) =>
    KEYS.flatMap((key) => startsOf(row, key).map((time, turn) => ({number, key, time, velocity: VELOCITIES[turn]}))),
  );
  // Each note has the next channel, which is then turned down: a tail would beat with the next note.
  const events = notes.flatMap(({number, key, time, velocity}, index) => {
    const [tick, channel] = [1000 * time, 1 + (index % CHANNELS)];
    return [
      program(tick, number, channel),
      control(Math.max(0, tick - 50), VOLUME, 100, channel),
      note(tick, 1000 * HELD, key, {velocity, channel}),
      control(tick + 1000 * APART - 50, VOLUME, 0, channel),
    ];
  });
  return midiOf([events]);
}

function compareKey(pair: Pair, row: number, key: number): Record<'pitch' | 'decay' | 'velocity', number> {
  const {ours, theirs} = pair;
  const hertz = 440 * 2 ** ((key - 69) / 12);
  const starts = startsOf(row, key).filter((time) => levelOf(theirs, time, time + HELD) > QUIET);
  const gapAt = (time: number): number =>
    louderBy(levelOf(ours, time, time + STRETCH), levelOf(theirs, time, time + STRETCH));
  const gaps = starts.map((time) => STRETCHES.map((later) => gapAt(time + later)));
  return {
    pitch: worst(starts.map((time) => centsApart(pair, hertz, time + 0.05, time + 0.55))),
    decay: worst(gaps.flatMap(([first, ...later]) => later.map((gap) => gap - first))),
    velocity: gaps.length > 1 ? gaps[0][0] - gaps[1][0] : 0,
  };
}

/** Prints the largest gaps of each program. */
export async function comparePrograms(bank: string, all: number[]): Promise<void> {
  let [agreeing, agreeingKeys] = [0, 0];
  console.log('| Program | Pitch, cents | Decay and release, dB | Velocity, dB | Keys that differ |');
  console.log('| --- | --- | --- | --- | --- |');
  for (let first = 0; first < all.length; first += AT_ONCE) {
    const programs = all.slice(first, first + AT_ONCE);
    const pair = await renderBoth(bank, songOf(programs));
    programs.forEach((number, row) => {
      const keys = KEYS.map((key) => ({key, ...compareKey(pair, row, key)}));
      const differing = keys.filter(
        ({pitch, decay, velocity}) => pitch > MOST_CENTS || worst([decay, velocity]) > MOST_DECIBELS,
      );
      const gaps = (['pitch', 'decay', 'velocity'] as const).map((name) => worst(keys.map((one) => one[name])));
      agreeingKeys += keys.length - differing.length;
      if (!differing.length) agreeing++;
      console.log(
        `| ${number} | ${gaps.map((gap) => +gap.toFixed(1)).join(' | ')} | ${differing.map(({key}) => key).join(', ')} |`,
      );
    });
  }
  console.log(
    `\n${agreeing} of ${all.length} programs agree, and ${agreeingKeys} of ${all.length * KEYS.length} keys.`,
  );
}
