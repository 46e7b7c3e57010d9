import {booleanAttribute} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {type DirectiveHost, numberWithin, toNumber} from 'ngx-audio-graph/internal';
import {type Note, noteToMidi} from '../notes/notes';
import {type Envelope, fromAdsr, STAGES, type Stages} from './envelope';

/** How to play one note. Its envelope and `loop` override the instrument's. */
export interface NoteOptions extends Envelope {
  /** When to start, in the context's time. @defaultValue Now */
  readonly when?: Seconds;
  /**
   * How long the note is held. Its release comes after that. Without it, a note of a synth, a note with `loop`, and a
   * looped preset such as an organ sound until they are stopped.
   * @defaultValue The whole sample
   */
  readonly duration?: Seconds;
  /**
   * From 0 to 127. The level is (velocity / 127)², so 64 gives a quarter. An SF2 or SF3 bank may set another response.
   * @defaultValue 127
   */
  readonly velocity?: number;
  /** Multiplies the instrument's volume. @defaultValue 1 */
  readonly volume?: number;
  /** From -1 (left) to 1 (right), added to the instrument's pan. @defaultValue 0 */
  readonly pan?: number;
  /**
   * Sustains the note past the end of its sample. It does nothing on an SF2 or SF3 bank.
   * @defaultValue The instrument's `loop`
   */
  readonly loop?: boolean;
}

/** A note whose options have been checked. What it leaves open is up to the instrument when it is played. */
export interface NotePlan extends Partial<Stages> {
  note: number;
  when: Seconds;
  velocity: number;
  volume: number;
  pan: number;
  duration?: Seconds;
  loop?: boolean;
}

const AMOUNTS = ['when', 'duration', 'volume', ...STAGES] as const;

/** Reports the first thing that is wrong, and then gives nothing. */
export function planNote(note: Note, options: NoteOptions, host: Pick<DirectiveHost, 'refuse'>): NotePlan | undefined {
  let name: keyof NoteOptions | 'note' = 'note';
  try {
    const plan: NotePlan = {note: noteToMidi(note), when: 0, velocity: 127, volume: 1, pan: 0};
    for (name of AMOUNTS) {
      const value = options[name];
      if (value != null && !(name === 'duration' && value === Infinity)) plan[name] = numberWithin(value, 0);
    }
    if (options[(name = 'velocity')] != null) plan.velocity = numberWithin(options.velocity, 0, 127);
    if (options[(name = 'pan')] != null) plan.pan = toNumber(options.pan);
    if (options[(name = 'adsr')] != null) Object.assign(plan, fromAdsr(options.adsr));
    if (options.loop != null) plan.loop = booleanAttribute(options.loop);
    return plan;
  } catch (cause) {
    host.refuse(name, name === 'note' ? note : options[name], cause);
    return undefined;
  }
}
