/** A finite number, from a number or an attribute. Throws the cure. */
export function toNumber(value: unknown): number {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  // Web Audio stores single precision, where 1e39 is infinite.
  if (typeof number !== 'number' || !isFinite(Math.fround(number))) throw new Error('Use a finite number.');
  return number;
}
