import {toNumber} from 'ngx-audio-graph/internal';

export function clamp(value: number, min = 0, max = 1): number {
  return Math.min(max, Math.max(min, value));
}

/** A number in a range, from a number or an attribute. Throws the cure. */
export function numberWithin(value: unknown, min: number, max: number): number {
  const number = toNumber(value);
  if (number < min || number > max) throw new Error(`Use ${min} ${max < Infinity ? `to ${max}` : 'or more'}.`);
  return number;
}

export function wholeNumberWithin(value: unknown, min: number, max: number): number {
  const number = numberWithin(value, min, max);
  if (number % 1) throw new Error('Use a whole number.');
  return number;
}
