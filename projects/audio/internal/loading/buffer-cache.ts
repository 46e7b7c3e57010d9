import type {SingleSource} from './audio-source';

const SAMPLE_BYTES = 4;

function sizeOf(buffer: AudioBuffer): number {
  return buffer.length * buffer.numberOfChannels * SAMPLE_BYTES;
}

/** Decoded audio within a budget of bytes. The least recently used goes first. */
export class BufferCache {
  bytes = 0;
  /** Oldest first. */
  readonly #buffers = new Map<string, AudioBuffer>();
  readonly #ids = new WeakMap<object, number>();
  #lastId = 0;
  #newest?: AudioBuffer;

  constructor(private readonly budget: number) {}

  /** A name for a source that does not keep its data alive. */
  idOf(source: SingleSource): string {
    if (typeof source !== 'object' || !source) return `url ${source}`;
    if (!this.#ids.has(source)) this.#ids.set(source, ++this.#lastId);
    return `data ${this.#ids.get(source)}`;
  }

  get(key: string): AudioBuffer | undefined {
    const buffer = this.#buffers.get(key);
    // Moving an entry costs more than the rest of a planned play.
    if (buffer && buffer !== this.#newest && this.#buffers.delete(key)) this.#buffers.set(key, (this.#newest = buffer));
    return buffer;
  }

  add(key: string, buffer: AudioBuffer): void {
    // One that cannot fit must not push the others out.
    if (sizeOf(buffer) > this.budget) return;
    this.#buffers.set(key, (this.#newest = buffer));
    this.bytes += sizeOf(buffer);
    if (this.bytes > this.budget) this.remove(() => this.bytes > this.budget);
  }

  remove(matches: (key: string) => boolean): void {
    this.#newest = undefined;
    for (const [key, buffer] of this.#buffers) {
      if (matches(key) && this.#buffers.delete(key)) this.bytes -= sizeOf(buffer);
    }
  }
}
