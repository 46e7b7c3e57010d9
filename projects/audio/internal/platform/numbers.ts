// The checks of a number from an input, an option or an argument. Each takes an attribute's text too, and throws an
// error that says how to fix a wrong value.

export function toNumber(value: unknown): number {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  // Web Audio stores single precision, where 1e39 is infinite.
  if (typeof number !== 'number' || !isFinite(Math.fround(number))) throw new Error('Use a finite number.');
  return number;
}

export function numberWithin(value: unknown, min: number, max = Infinity): number {
  const number = toNumber(value);
  if (number < min || number > max)
    throw new Error(max < Infinity ? `Use a number from ${min} to ${max}.` : `Use ${min} or more.`);
  return number;
}

export function wholeNumberWithin(value: unknown, min: number, max: number): number {
  const number = numberWithin(value, min, max);
  if (number % 1) throw new Error('Use a whole number.');
  return number;
}

export function positiveNumber(value: unknown): number {
  const number = toNumber(value);
  if (number <= 0) throw new Error('Use more than 0.');
  return number;
}

/** 0 or more, where Infinity, like nothing at all, means no limit. */
export function toLimit(value: unknown): number {
  return value == null || value === Infinity ? Infinity : numberWithin(value, 0);
}

/** Where to seek to. As in a media element, a position before the start is the start. */
export function toPosition(value: unknown): number {
  return Math.max(0, toNumber(value));
}

export function clamp(value: number, min = 0, max = 1): number {
  return Math.min(max, Math.max(min, value));
}
