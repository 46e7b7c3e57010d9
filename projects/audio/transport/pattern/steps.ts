import type {Seconds} from 'ngx-audio-graph';
import {numberWithin, toNumber} from 'ngx-audio-graph/internal';
import type {PlayOptions} from 'ngx-audio-graph/player';

/** A step in full. Beside these, it takes the options of the `play()` of what it plays. */
export interface StepOptions extends Omit<PlayOptions, 'when'> {
  /** For an instrument: a note, a chord, or null for a rest. C4 by default. */
  readonly note?: string | number | null | readonly (string | number | null)[];
  /** For a sound: a clip of its sprite, or a stretch of its file. */
  readonly clip?: string | {readonly start?: Seconds; readonly end?: Seconds};
  /** How long it lasts, in steps. */
  readonly length?: number;
  /** How likely it is to play, from 0 to 1: 1 by default. */
  readonly chance?: number;
  readonly velocity?: number;
  readonly attack?: Seconds;
  readonly decay?: Seconds;
  readonly sustain?: number;
  readonly release?: Seconds;
  readonly adsr?: readonly number[];
}

/** A rest (null, false or 0), a hit (true), a level, a clip's name, a note, options, or several of these at once. */
export type PatternStep = null | undefined | boolean | number | string | StepOptions | readonly PatternStep[];

/** What `(due)` gives. */
export interface StepEvent<T = PatternStep> {
  /** Its place in the pattern, from 0. */
  readonly index: number;
  /** As it is in the list. An `x` is true. */
  readonly value: T;
  /** In the context's time. */
  readonly when: Seconds;
}

/** What a step names: the notes of an instrument, the clips of a sound, or nothing. */
export type Naming = 'note' | 'clip' | undefined;

/** @throws If the value is wrong. */
export function toSteps(pattern: unknown): unknown[] {
  if (Array.isArray(pattern)) return [...pattern];
  if (typeof pattern !== 'string') throw new Error('Use a text such as "x.x.", or a list.');
  const marks = pattern.replace(/[\s|]/g, '');
  const [wrong] = /[^x.]/u.exec(marks) ?? [];
  if (wrong) throw new Error(`"${wrong}" is no step. Use x for a hit and . for a rest, or a list.`);
  return [...marks].map((mark) => mark === 'x');
}

export function isRest(step: unknown): boolean {
  return Array.isArray(step) ? step.every(isRest) : !step;
}

/** That of its likeliest part. The values of a pattern with nothing to play may be anything. */
export function chanceOf(step: unknown): number {
  if (Array.isArray(step)) return Math.max(0, ...step.map(chanceOf));
  return step ? Number((step as StepOptions).chance ?? 1) : 0;
}

/** Spells a step as the options of each play that it makes. @throws If the value is wrong. */
export function toPlays(step: unknown, naming: Naming): StepOptions[] {
  if (Array.isArray(step)) return step.flatMap((part) => toPlays(part, naming));
  if (!step && !Number.isNaN(step)) return [];
  const options = toOptions(step, naming);
  const {note, clip, length, volume} = options;
  if (naming !== 'note' && note != null) throw cannotPlay(note);
  if (naming !== 'clip' && clip != null) throw cannotPlay(clip);
  if (toNumber(volume ?? 1) < 0) throw new Error('Use a level of 0 or more.');
  if (toNumber(length ?? 1) <= 0) throw new Error('Use a length of more than 0.');
  numberWithin(options.chance ?? 1, 0, 1);
  // A note that is null is a rest, as a step that is null is.
  return [note].flat().flatMap((one) => (one === null && naming === 'note' ? [] : {...options, note: one}));
}

function toOptions(step: unknown, naming: Naming): StepOptions {
  if (step === true) return {};
  if (typeof step === 'object') return step!;
  // The MIDI numbers up to 1 are below hearing, which leaves them to levels.
  if (typeof step === 'number' && !(naming === 'note' && step > 1)) return {volume: step};
  if (!naming) throw cannotPlay(step);
  return {[naming]: step};
}

function cannotPlay(name: unknown): Error {
  return new Error(`It cannot play ${JSON.stringify(name)}. Notes need an instrument, and clips a sound.`);
}
