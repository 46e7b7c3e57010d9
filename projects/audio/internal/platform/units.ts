/** A length of time, or a moment on a context's clock (`context.currentTime`). */
export type Seconds = number;

/** Cycles per second for a frequency, or samples per second for a sample rate. */
export type Hertz = number;
