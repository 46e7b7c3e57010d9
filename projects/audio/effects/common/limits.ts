/** The lowest and the highest value allowed. */
export type Limits = readonly [min: number, max: number];
