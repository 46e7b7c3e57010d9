// Plays version 3 of the SoundFont Spec Test (github.com/mrbumpy409/SoundFont-Spec-Test), and compares it part by part.
// For each tenth of a second in which no note starts or ends, it takes the level of each side and of each octave, and
// the pitch of a tone. It allows 6 ms of difference in time.
import {parseMidi} from 'midi-file';
import {centsApart, levelOf, louderBy, MOST_CENTS, MOST_DECIBELS, octavesOf, QUIET, worst} from './measures';
import {type Pair, RATE, renderBoth} from './renders';

/** On the first channel, a voice says the number of each part, and the letter of each of its sections. */
const [FIRST_NUMBER, LAST_NUMBER, FIRST_LETTER, LAST_LETTER] = [21, 42, 51, 56];
/** The others play noise or speech. */
const PARTS_WITH_A_PITCH = [1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 13, 20];
/** In seconds. */
const STRETCH = 0.1;
/** FluidSynth times a message only to a few milliseconds, so a stretch keeps this far from a note's start and end. */
const MARGIN = 0.02;
const SHIFTS_MS = [-6, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 6];
/** A side or an octave that is this many decibels below the whole is not compared. */
const MASKED = 30;

/** The starts of the stretches to compare, under a name such as "13B". Another reader than the library's finds them. */
function sectionsOf(song: Uint8Array): Map<string, number[]> {
  const {header, tracks} = parseMidi(song);
  const tempo = tracks.flat().find((event) => event.type === 'setTempo')!.microsecondsPerBeat;
  const messages = tracks
    .flatMap((events) => {
      let time = 0;
      return events.flatMap((event) => {
        time += (event.deltaTime * tempo) / 1e6 / header.ticksPerBeat!;
        return {...event, time};
      });
    })
    .sort((a, b) => a.time - b.time);

  const notes = messages.filter((message) => message.type === 'noteOn');
  const ends = messages.filter(({type}) => type === 'noteOff').map(({time}) => time);
  const isClear = (from: number): boolean => !ends.some((end) => end > from - 1.5 * MARGIN && end < from + STRETCH);

  const sections = new Map<string, number[]>();
  let [part, letter] = [0, ''];
  notes.forEach(({time, channel, noteNumber}, index) => {
    const says = channel ? 0 : noteNumber;
    if (says >= FIRST_NUMBER && says <= LAST_NUMBER) {
      [part, letter] = [says - FIRST_NUMBER + 1, ''];
    } else if (says >= FIRST_LETTER && says <= LAST_LETTER) {
      letter = 'ABCDEF'[says - FIRST_LETTER];
    } else {
      const starts = sections.get(part + letter) ?? [];
      const end = notes[index + 1]?.time ?? time + 0.5;
      for (let from = time + MARGIN; from + STRETCH < end; from += STRETCH) if (isClear(from)) starts.push(from);
      sections.set(part + letter, starts);
    }
  });
  return sections;
}

type Gaps = Record<'level' | 'tone' | 'pitch', number>;

/** Above 1 where they differ by too much. */
const excessOf = ({level, tone, pitch}: Gaps): number =>
  worst([level / MOST_DECIBELS, tone / MOST_DECIBELS, pitch / MOST_CENTS]);

function gapsOf(pair: Pair, from: number, hasPitch: boolean): Gaps {
  const {ours, theirs} = pair;
  const to = from + STRETCH;
  const whole = levelOf(theirs, from, to);
  const floor = Math.max(QUIET, whole - MASKED);
  const [ourOctaves, theirOctaves] = [ours, theirs].map((render) => octavesOf(render, from, to));
  const sideGap = (side: number): number =>
    louderBy(levelOf([ours[side]], from, to), levelOf([theirs[side]], from, to), floor);
  return {
    level: worst([0, 1].map(sideGap)),
    tone: worst(ourOctaves.map((level, octave) => louderBy(level, theirOctaves[octave], floor))),
    pitch: hasPitch && whole > QUIET + MASKED ? centsApart(pair, 440, from, to) : 0,
  };
}

/** In a fast sweep, a millisecond is several cents. So a stretch that differs is tried a little earlier and later. */
function compareStretch({ours: [left, right], theirs}: Pair, from: number, hasPitch: boolean): Gaps {
  const gapsAt = (ms: number): Gaps => {
    const skip = (side: Float32Array, by: number): Float32Array => side.subarray((Math.max(0, by) * RATE) / 1000);
    const shifted: Pair = {
      ours: [skip(left, ms), skip(right, ms)],
      theirs: [skip(theirs[0], -ms), skip(theirs[1], -ms)],
    };
    return gapsOf(shifted, from, hasPitch);
  };
  const asItIs = gapsAt(0);
  return excessOf(asItIs) <= 1 ? asItIs : SHIFTS_MS.map(gapsAt).sort((a, b) => excessOf(a) - excessOf(b))[0];
}

/** Prints the largest gaps of each section. */
export async function compareConformance(bank: string, song: Uint8Array): Promise<void> {
  const pair = await renderBoth(bank, song);
  console.log('| Part | Level of a side, dB | Level of an octave, dB | Pitch, cents | Agrees |');
  console.log('| --- | --- | --- | --- | --- |');
  for (const [name, starts] of sectionsOf(song)) {
    const hasPitch = PARTS_WITH_A_PITCH.includes(parseInt(name));
    const gaps = starts.map((from) => compareStretch(pair, from, hasPitch));
    const [level, tone, pitch] = (['level', 'tone', 'pitch'] as const).map((kind) =>
      worst(gaps.map((gap) => gap[kind])),
    );
    const agrees = excessOf({level, tone, pitch}) <= 1;
    console.log(
      `| ${[name, level.toFixed(1), tone.toFixed(1), hasPitch ? pitch : '', agrees ? 'yes' : 'no'].join(' | ')} |`,
    );
  }
}
