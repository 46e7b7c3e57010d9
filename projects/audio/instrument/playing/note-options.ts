import {booleanAttribute} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {type DirectiveHost, numberWithin, toNumber} from 'ngx-audio-graph/internal';
import {type Note, noteToMidi} from '../notes/notes';
import {type Envelope, fromAdsr, STAGES, type Stages} from './envelope';

export interface NoteOptions extends Envelope {
  /** When to start, in the context's time. Now by default. */
  readonly when?: Seconds;
  /** How long the note is held. Its release comes after that. */
  readonly duration?: Seconds;
  /** From 0 to 127, the default. The level is its square: 64 is a quarter. */
  readonly velocity?: number;
  /** Multiplies the level. */
  readonly volume?: number;
  /** From -1 (left) to 1 (right), added to the instrument's pan. */
  readonly pan?: number;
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
