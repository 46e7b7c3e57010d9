/** A length of time, or a moment on a context's clock (`context.currentTime`). */
export type Seconds = number;

/** A frequency or a sample rate, per second. */
export type Hertz = number;
