import type {ScoreNote} from 'ngx-audio-graph/instrument';

const BEAT = 0.4;
/** The opening of Beethoven's "Ode to Joy", as semitones above C and beats. */
const STEPS = [4, 4, 5, 7, 7, 5, 4, 2, 0, 0, 2, 4, 2, 0, 0];
const LAST_BEATS = [1.5, 0.5, 2];

export function tuneFrom(c: number): ScoreNote[] {
  let beat = 0;
  return STEPS.map((step, index) => {
    const beats = LAST_BEATS[index - STEPS.length + LAST_BEATS.length] ?? 1;
    const time = beat * BEAT;
    beat += beats;
    return {time, note: c + step, duration: (beats - 0.6) * BEAT + 0.08, release: 0.12, velocity: 110};
  });
}
