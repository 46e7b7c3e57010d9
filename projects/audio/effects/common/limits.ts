/** The lowest and the highest value allowed. @inline */
export type Limits = readonly [min: number, max: number];
