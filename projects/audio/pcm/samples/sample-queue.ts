/** The part of a stream of interleaved samples that is still needed. A frame is one sample of each channel. */
export class SampleQueue {
  /** From frame `first` on. */
  samples = new Float32Array(0);
  first = 0;
  #filled = 0;
  #neededFrom = 0;

  constructor(readonly channels: number) {}

  /** How many whole frames have come, since the start of the stream. */
  get end(): number {
    return this.first + Math.floor(this.#filled / this.channels);
  }

  /** The samples need not end with a whole frame. */
  push(samples: Float32Array): void {
    if (this.#filled + samples.length > this.samples.length) this.#makeRoom(samples.length);
    this.samples.set(samples, this.#filled);
    this.#filled += samples.length;
  }

  /** Lets it reuse the room of earlier frames. */
  forgetBefore(frame: number): void {
    this.#neededFrom = Math.max(this.first, Math.min(Math.floor(frame), this.end));
  }

  /** Forgets every sample, and keeps the count. */
  clear(): void {
    this.forgetBefore(Infinity);
    this.#makeRoom(0);
  }

  #makeRoom(more: number): void {
    const kept = this.samples.subarray((this.#neededFrom - this.first) * this.channels, this.#filled);
    this.samples = new Float32Array(2 * kept.length + more);
    this.samples.set(kept);
    this.#filled = kept.length;
    this.first = this.#neededFrom;
  }
}
