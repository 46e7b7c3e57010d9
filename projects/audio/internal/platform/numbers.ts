/** A finite number, from a number or an attribute. @throws If the value is wrong. */
export function toNumber(value: unknown): number {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  // Web Audio stores single precision, where 1e39 is infinite.
  if (typeof number !== 'number' || !isFinite(Math.fround(number))) throw new Error('Use a finite number.');
  return number;
}

export function clamp(value: number, min = 0, max = 1): number {
  return Math.min(max, Math.max(min, value));
}

/** A number in a range, from a number or an attribute. @throws If the value is wrong. */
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
