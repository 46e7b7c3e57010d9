import {toNumber} from 'ngx-audio-graph/internal';

/** The lowest and the highest value allowed. */
export type Limits = readonly [min: number, max: number];

/** A number within limits, from a number or an attribute. @throws If the value is wrong. */
export function within(value: unknown, [min, max]: Limits): number {
  const number = toNumber(value);
  if (number < min || number > max) {
    throw new Error(max === Infinity ? `Use ${min} or more.` : `Use a number from ${min} to ${max}.`);
  }
  return number;
}
