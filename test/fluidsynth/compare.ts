// `npm run test:fluidsynth -- BANK [PROGRAM…]` plays notes on a bank with the library and with FluidSynth, and compares
// them. With `--song FILE` it compares a song instead, note by note. docs/soundfonts.md has the results.
import {readFileSync} from 'node:fs';
import {parseArgs} from 'node:util';
import {parseMidi} from 'midi-file';
import {midiOf, note, program} from '../../projects/audio/instrument/song/midi-file.fixture';
import {centsApart, LEVEL_GAP, levelOf} from './measures';
import {byFluidSynth, byLibrary, RATE, type Stereo} from './renders';

const KEYS = [36, 48, 60, 72, 84, 96];
const [LOUD, SOFT] = [120, 50];
/** In seconds. A note is cut off before the next. */
const [HELD, APART] = [1, 1.5];
const [MOST_CENTS, MOST_DECIBELS] = [5, 3];
/** What is this quiet in both, in decibels, is not compared. */
const QUIET = -80;

const {values, positionals} = parseArgs({allowPositionals: true, options: {song: {type: 'string'}}});
const [bank, ...chosen] = positionals;
if (!bank) {
  console.error('Usage: npm run test:fluidsynth -- BANK [PROGRAM… | --song FILE]');
  process.exit(2);
}

const hertzOf = (key: number): number => 440 * 2 ** ((key - 69) / 12);
const worst = (numbers: number[]): number => Math.max(0, ...numbers.map(Math.abs));

async function renderBoth(song: Uint8Array): Promise<[ours: Stereo, theirs: Stereo]> {
  const theirs = byFluidSynth(bank, song);
  return [await byLibrary(bank, song, theirs[0].length), theirs];
}

/** How much louder ours is in a stretch, in decibels. */
function gapIn(ours: readonly Float32Array[], theirs: readonly Float32Array[], from: number, to: number): number {
  return Math.max(QUIET, levelOf(ours, from, to) + LEVEL_GAP) - Math.max(QUIET, levelOf(theirs, from, to));
}

async function compareNotes(programs: number[]): Promise<void> {
  const timeOf = (programIndex: number, keyIndex: number): number => 2 * APART * (programIndex * KEYS.length + keyIndex);
  const events = programs.flatMap((number, row) =>
    KEYS.flatMap((key, column) =>
      [LOUD, SOFT].flatMap((velocity, turn) => {
        const tick = 1000 * (timeOf(row, column) + turn * APART);
        return [program(tick, number), note(tick, 1000 * HELD, key, {velocity})];
      }),
    ),
  );
  const [ours, theirs] = await renderBoth(midiOf([events]));

  console.log('| Program | Pitch, cents | Decay and release, dB | Velocity, dB |\n| --- | --- | --- | --- |');
  programs.forEach((number, row) => {
    const found = KEYS.map((key, column) => {
      const starts = [0, APART].map((turn) => timeOf(row, column) + turn).filter((time) => levelOf(theirs, time, time + HELD) > QUIET);
      const gaps = starts.map((time) => [0, 0.4, 0.75, HELD + 0.05].map((later) => gapIn(ours, theirs, time + later, time + later + 0.25)));
      return {
        pitch: worst(starts.map((time) => centsApart(ours, theirs, hertzOf(key), time + 0.05, time + 0.55))),
        decay: worst(gaps.flatMap(([first, ...later]) => later.map((gap) => gap - first))),
        velocity: gaps.length > 1 ? gaps[0][0] - gaps[1][0] : 0,
      };
    });
    const [pitch, decay, velocity] = (['pitch', 'decay', 'velocity'] as const).map((name) => worst(found.map((one) => one[name])));
    const agrees = pitch <= MOST_CENTS && Math.max(decay, velocity) <= MOST_DECIBELS;
    if (!agrees) process.exitCode = 1;
    console.log(`| ${number} | ${[pitch, decay, velocity].map((gap) => gap.toFixed(1)).join(' | ')} |${agrees ? '' : ' differs'}`);
  });
}

/** For a song of one tempo, such as the conformance test. Its notes are found by another reader. */
async function compareSong(song: Uint8Array): Promise<void> {
  const [ours, theirs] = await renderBoth(song);
  const {header, tracks} = parseMidi(song);
  const tempo = tracks.flat().find((event) => event.type === 'setTempo')?.microsecondsPerBeat ?? 500_000;
  const notes = tracks.flatMap((events) => {
    let time = 0;
    return events.flatMap((event) => {
      time += (event.deltaTime * tempo) / 1e6 / header.ticksPerBeat!;
      return event.type === 'noteOn' ? {time, ...event} : [];
    });
  });
  console.log('| Time | Channel | Key | Velocity | Level of either side, dB | Pitch, cents |\n| --- | --- | --- | --- | --- | --- |');
  notes.sort((a, b) => a.time - b.time).forEach(({time, channel, noteNumber, velocity}, index) => {
    const length = (notes[index + 1]?.time ?? time + 1) - time;
    const starts = Array.from({length: Math.max(1, Math.floor(length / 0.25))}, (_, step) => time + step * 0.25 - 0.01);
    const level = worst(starts.flatMap((from) => [0, 1].map((side) => gapIn([ours[side]], [theirs[side]], Math.max(0, from), from + 0.25))));
    const heard = starts.filter((from) => levelOf(theirs, from + 0.05, from + 0.15) > QUIET + 20);
    const pitch = worst(heard.map((from) => centsApart(ours, theirs, 440, from + 0.05, from + 0.15)));
    console.log(`| ${time.toFixed(2)} | ${channel + 1} | ${noteNumber} | ${velocity} | ${level.toFixed(1)} | ${pitch.toFixed(1)} |`);
  });
}

if (values.song) await compareSong(readFileSync(values.song));
else await compareNotes(chosen.length ? chosen.map(Number) : Array.from({length: 16}, (_, family) => 8 * family));
