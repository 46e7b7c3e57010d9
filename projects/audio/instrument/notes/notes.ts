import type {Hertz} from 'ngx-audio-graph';

/**
 * A name such as `'C4'`, `'f#3'` or `'Bb2'`, or a MIDI number from 0 to 127. A name may be in either case, with `#` or
 * `s` for a sharp and `b` for a flat. C4 is 60, and 60.5 is 50 cents above it.
 */
export type Note = string | number;

const LETTERS = 'c d ef g a b';
const FLATS = ['C', 'Db', 'D', 'Eb', 'E', 'F', 'Gb', 'G', 'Ab', 'A', 'Bb', 'B'];
const SHARPS = ['C', 'C#', 'D', 'D#', 'E', 'F', 'F#', 'G', 'G#', 'A', 'A#', 'B'];

function parseText(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  // File names spell a sharp as "s", because "#" ends a URL.
  const [, letter, sharps = '', flats = '', octave] = /^([a-g])(?:([#s♯]{1,2})|([b♭]{1,2}))?(-1|\d)$/.exec(text) ?? [];
  return LETTERS.indexOf(letter) + sharps.length - flats.length + 12 * (Number(octave) + 1);
}

/** The MIDI number, if this is a note. */
export function parseNote(note: unknown): number | undefined {
  const midi = typeof note === 'string' ? parseText(note.trim().toLowerCase()) : note;
  return typeof midi === 'number' && midi >= 0 && midi < 128 ? midi : undefined;
}

/**
 * The MIDI number of a note.
 * @throws A `RangeError` for what is not a note.
 *
 * @example
 * noteToMidi('C4'); // 60
 */
export function noteToMidi(note: Note): number {
  const midi = parseNote(note);
  if (midi !== undefined) return midi;
  const shown = typeof note === 'number' ? note : JSON.stringify(note);
  throw new RangeError(`${shown} is not a note. Use a name such as C4, F#3 or Bb2, or a MIDI number from 0 to 127.`);
}

/**
 * The name of the nearest note. It is spelled with flats, as in soundfonts.
 * @throws A `RangeError` for a number outside the MIDI range.
 *
 * @example
 * midiToNote(61); // 'Db4'
 * midiToNote(61, {sharps: true}); // 'C#4'
 */
export function midiToNote(
  midi: number,
  {
    sharps = false,
  }: {
    /** Spells a black key with a sharp. @defaultValue false */
    readonly sharps?: boolean;
  } = {},
): string {
  const nearest = Math.min(127, Math.round(noteToMidi(midi)));
  return `${(sharps ? SHARPS : FLATS)[nearest % 12]}${Math.floor(nearest / 12) - 1}`;
}

/**
 * The frequency of a MIDI number in equal temperament, in hertz.
 * @param tuning The frequency of A4: 440 by default.
 *
 * @example
 * midiToFrequency(57); // 220
 */
export function midiToFrequency(midi: number, tuning: Hertz = 440): Hertz {
  return tuning * 2 ** ((midi - 69) / 12);
}

/** The nearest first. Of two as near, the higher: a sample suffers less from being slowed than from being sped up. */
export function byDistance(notes: Iterable<number>, from: number): number[] {
  return [...notes].sort((a, b) => Math.abs(a - from) - Math.abs(b - from) || b - a);
}
