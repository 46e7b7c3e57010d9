// The dice of a pattern. A roll depends on the seed and the step's place alone, so a step that is made again keeps it.
import type {ElapsedBeats} from '../time/tempo-map';

/** Finer than any two steps lie apart. */
const TICKS_A_QUARTER = 4096;

/** Scatters whole numbers, so that neighbours give unrelated results. */
function scatter(value: number): number {
  for (const factor of [0x9e3779b1, 0x2c1b3c6d, 0x297a2d39]) value = Math.imul(value ^ (value >>> 15), factor);
  return value ^ (value >>> 15);
}

/** Makes one seed of several numbers. */
export function seedOf(...numbers: number[]): number {
  return [...numbers.join()].reduce((seed, digit) => scatter(seed + digit.charCodeAt(0)), 0);
}

/** From 0 up to 1. */
export function rollAt(seed: number, elapsed: ElapsedBeats): number {
  return (scatter(seed ^ scatter(Math.round(elapsed * TICKS_A_QUARTER))) >>> 0) / 2 ** 32;
}
