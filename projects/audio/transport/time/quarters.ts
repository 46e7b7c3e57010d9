/** A position or a length in quarter notes, in any meter. Positions count from 0: in 4/4, bar 3 starts at 8. */
export type Quarters = number;

/** Positions that are this close are one. Rounding must not put a step on the wrong side of a bound. */
export const EPSILON: Quarters = 1e-9;

/** The furthest position. Much further on, rounding is coarser than `EPSILON`, and steps cannot be told apart. */
export const LAST_POSITION: Quarters = 1_000_000;

/** How many whole lengths fit before a position. */
export function countOf(position: Quarters, length: Quarters): number {
  return Math.floor((position + EPSILON) / length);
}

/** How many lengths lead to the first multiple at or after a position. */
export function countFrom(position: Quarters, length: Quarters): number {
  return Math.max(0, Math.ceil((position - EPSILON) / length));
}
