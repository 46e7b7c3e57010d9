import {toNumber} from '../platform/numbers';

/** The value of a numeric input or option, by what its name allows. @throws If the value is wrong. */
export function checked(name: string, value: unknown): number {
  if (value === Infinity && (name === 'duration' || name === 'maxVoices')) return value;
  const number = toNumber(value);
  if (name === 'pan') return number;
  const aboveZero = name === 'rate' || name === 'maxVoices';
  if (aboveZero ? number <= 0 : number < 0) throw new Error(aboveZero ? 'Use more than 0.' : 'Use 0 or more.');
  return number;
}
