/** A length of time, or a moment on a context's clock (`context.currentTime`). */
export type Seconds = number;

export type Hertz = number;
