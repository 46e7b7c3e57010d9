// Reads musical values as a template may give them. Each function throws for a wrong one.
import {numberWithin} from 'ngx-audio-graph/internal';
import type {Quarters} from './quarters';

export interface Meter {
  readonly beat: Quarters;
  readonly bar: Quarters;
}

/** The shortest step or loop, a 256th note. Far shorter ones would keep the page busy for good. */
export const SHORTEST: Quarters = 1 / 64;

export function toBpm(value: unknown): number {
  return numberWithin(value, 1, 1000);
}

export function toMeter(value: unknown): Meter {
  const [, beats, unit] = /^\s*([1-9]\d?)\s*\/\s*(1|2|4|8|16|32|64)\s*$/.exec(`${value}`) ?? [];
  if (!beats) throw new Error('Use a meter such as 3/4 or 7/8.');
  return {beat: 4 / +unit, bar: (4 * +beats) / +unit};
}

/** From a fraction of a whole note, as text or as a number. */
export function toStepLength(value: unknown): Quarters {
  const [above, below = 1, ...more] = `${value}`.split('/').map(Number);
  const length = (4 * above) / below;
  if (more.length || !(above > 0 && length >= SHORTEST && length < Infinity)) {
    throw new Error('Use a fraction of a whole note such as 1/8, from 1/256 up.');
  }
  return length;
}
