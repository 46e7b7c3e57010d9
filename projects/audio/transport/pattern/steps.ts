import type {Seconds} from 'ngx-audio-graph';
import {numberWithin, toNumber} from 'ngx-audio-graph/internal';
import type {PlayOptions} from 'ngx-audio-graph/player';

/**
 * A step as an object. Beside `length` and `chance`, it takes the options of the `play()` of what the pattern plays:
 * `PlayOptions` for a sound, and `NoteOptions` for an instrument or a synth. A buffer source takes `offset` and
 * `duration`.
 */
export interface StepOptions extends Omit<PlayOptions, 'when'> {
  /** For an instrument or a synth: a note, a chord, or null for a rest. @defaultValue `'C4'` */
  readonly note?: string | number | null | readonly (string | number | null)[];
  /** For a sound: the name of a clip of its sprite, or a part of its file. @defaultValue The whole file */
  readonly clip?:
    | string
    | {
        /** Where in the file the part starts. @defaultValue 0 */
        readonly start?: Seconds;
        /** Where in the file the part ends. @defaultValue The end of the file */
        readonly end?: Seconds;
      };
  /**
   * How long it lasts, in steps. Without this, a note lasts one step. So does whatever has no end of its own, such as
   * an oscillator or a sound that loops. Any other sound plays to its end.
   *
   * In the transport's loop, a sound or a note ends before its own step comes round again, so a long one never piles
   * up.
   */
  readonly length?: number;
  /**
   * How likely it is to play, from 0 to 1. One random number decides for all parts of a step. A `seed` on the transport
   * or the pattern makes the choices repeatable.
   * @defaultValue 1
   */
  readonly chance?: number;
  /** For a note: from 0 to 127. The level is its square, so 64 gives a quarter. @defaultValue 127 */
  readonly velocity?: number;
  /** For a note: how long it takes to reach its full level. @defaultValue The instrument's */
  readonly attack?: Seconds;
  /** For a note: how long it takes to fall to `sustain`. @defaultValue The instrument's */
  readonly decay?: Seconds;
  /** For a note: the level that it holds, relative to its full level. @defaultValue The instrument's */
  readonly sustain?: number;
  /** For a note: how long it takes to fade after its end. @defaultValue The instrument's */
  readonly release?: Seconds;
  /** For a note: `attack`, `decay`, `sustain` and `release` as one list. */
  readonly adsr?: readonly number[];
}

/**
 * One step of a `waPattern`. `null`, `undefined`, `false` and `0` are rests. What the others mean depends on what is
 * played:
 *
 * | Step      | `waSound`, `waSoundEffect` | `waInstrument`, `waSynth`                       |
 * | --------- | -------------------------- | ----------------------------------------------- |
 * | `true`    | A play                     | C4                                              |
 * | A number  | A level                    | Up to 1, a level of C4. Above that, a MIDI note |
 * | A string  | A clip of a sound's sprite | A note                                          |
 * | A list    | All of its steps at once   | A chord                                         |
 * | An object | `StepOptions`              | `StepOptions`                                   |
 *
 * An oscillator, a buffer source or a constant source has no level. It starts on `true`, on 1, or on an object.
 */
export type PatternStep = null | undefined | boolean | number | string | StepOptions | readonly PatternStep[];

/** What the `(due)` of a `waPattern` emits. */
export interface StepEvent<T = PatternStep> {
  /** Its place in the pattern, from 0. */
  readonly index: number;
  /** The step as it is in the list. An `x` of a string is `true`. */
  readonly value: T;
  /** When the step starts, in the context's time. */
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
