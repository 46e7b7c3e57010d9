import type {Signal} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {type DirectiveHost, numberWithin} from 'ngx-audio-graph/internal';
import type {Voice, VoiceState} from 'ngx-audio-graph/player';
import type {Note} from '../notes/notes';
import {type NoteOptions, type NotePlan, planNote} from './note-options';

/** An entry of the list that `schedule` plays. It takes any option of a note, with `time` in place of `when`. */
export interface ScoreNote extends Omit<NoteOptions, 'when'> {
  /** Seconds from the start of the score. */
  readonly time: Seconds;
  /** A name such as `'C4'`, or a MIDI number. */
  readonly note: Note;
}

/**
 * One playing of a list of notes, as an instrument's `schedule` returns it. The `stop`, `pause` and `fade` of its
 * instrument and its bus reach it too.
 *
 * As with a `Voice`, the earliest of several stops holds, also through a pause, and no `fade()` undoes a `fadeOut()`.
 */
export interface Score extends Pick<Voice, 'pause' | 'resume' | 'stop' | 'fade' | 'fadeOut'> {
  /** It is `'pending'` while its instrument loads, and `'playing'` includes the wait for its start. */
  readonly state: Signal<VoiceState>;
  /** Resolves when its last note has died away, or when it has stopped. It never rejects. */
  readonly finished: Promise<void>;
}

/** The notes in order, with `when` counted from the start. Wrong ones are left out, and reported in one error. */
export function planScore(notes: readonly ScoreNote[], host: DirectiveHost): NotePlan[] {
  const plans: NotePlan[] = [];
  let firstFault: [name: string, value: unknown, cause: unknown] | undefined;
  let index = 0;
  const faults = {
    refuse: (name: string, value: unknown, cause: unknown) =>
      (firstFault ??= [`notes[${index}].${name}`, value, cause]),
  };
  for (; index < notes.length; index++) {
    const {note, time} = notes[index] ?? {};
    const plan = planNote(note, notes[index], faults);
    try {
      if (plan) plans.push(Object.assign(plan, {when: numberWithin(time, 0)}));
    } catch (cause) {
      faults.refuse('time', time, cause);
    }
  }
  if (firstFault) {
    const [name, value, cause] = firstFault;
    host.refuse(
      name,
      value,
      `${(cause as Error).message} Left out: ${notes.length - plans.length} of ${notes.length}.`,
    );
  }
  return plans.sort((a, b) => a.when - b.when);
}
