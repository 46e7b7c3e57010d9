import {isTooLarge, LARGEST_DOWNLOAD} from './download';

/** A response can be read only once, and a playlist may come back to it. */
const known = /* @__PURE__ */ new WeakMap<object, Incoming>();

/** The type of a stream of MP3 or AAC frames, by its first bytes. */
function sniffType([first, second, third]: Uint8Array): string {
  if (String.fromCharCode(first, second, third) === 'ID3') return 'audio/mpeg';
  if (first !== 0xff || second < 0xe0) return '';
  return second & 6 ? 'audio/mpeg' : 'audio/aac';
}

/** The body of a response, kept as it comes. */
export class Incoming {
  readonly chunks: Uint8Array<ArrayBuffer>[] = [];
  /** Resolves with all that came, when the body has ended, failed or been cancelled. */
  readonly whole: Promise<Blob>;
  isComplete = false;
  /** Why it ended early, if it did. */
  failure?: unknown;
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>;
  #wakers: (() => void)[] = [];
  #users = 0;

  private constructor(
    body: ReadableStream<Uint8Array>,
    private readonly statedType: string,
  ) {
    this.#reader = body.getReader();
    this.whole = this.#readAll();
  }

  /** Starts to read it, unless that has been done. The last user to abort cancels it. @throws If the app has read it. */
  static of(source: Response | ReadableStream<Uint8Array>, signal: AbortSignal): Incoming {
    const {body, headers} = 'ok' in source ? source : {body: source, headers: undefined};
    const incoming = known.get(source) ?? new Incoming(body ?? new Blob().stream(), headers?.get('content-type') ?? '');
    known.set(source, incoming);
    incoming.#users++;
    signal.addEventListener('abort', () => {
      if (!--incoming.#users) incoming.#cancel(new Error('It was let go before it had all come. Fetch it again'));
    });
    return incoming;
  }

  /** Servers and SDKs often state no type, or one that says nothing. */
  get type(): string {
    const isPlain = /^(audio\/(mp3|mpeg)|.*octet-stream|$)/i.test(this.statedType);
    return (isPlain && this.chunks.length && sniffType(this.#head())) || this.statedType;
  }

  get size(): number {
    return this.chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  }

  /** Resolves at the next chunk, or at the end. */
  more(): Promise<void> {
    return new Promise((resolve) => (this.isComplete ? resolve() : this.#wakers.push(resolve)));
  }

  #head(): Uint8Array {
    return Uint8Array.from(this.chunks.slice(0, 3).flatMap((chunk) => [...chunk.subarray(0, 3)]));
  }

  #cancel(reason: Error): void {
    if (!this.isComplete) this.failure = reason;
    this.#reader.cancel().catch(() => undefined);
  }

  async #readAll(): Promise<Blob> {
    let size = 0;
    try {
      for (let next = await this.#reader.read(); !next.done; next = await this.#reader.read()) {
        // A copy, since the app may use its buffer again.
        if (next.value.byteLength) this.chunks.push(new Uint8Array(next.value));
        if (isTooLarge((size += next.value.byteLength))) {
          this.#cancel(new Error(`A response is kept whole, up to ${LARGEST_DOWNLOAD} MB. Give a longer one as a URL`));
        }
        this.#wake();
      }
    } catch (cause) {
      this.failure = cause ?? 'It failed';
    }
    this.isComplete = true;
    this.#wake();
    return new Blob(this.chunks, {type: this.type});
  }

  #wake(): void {
    for (const wake of this.#wakers.splice(0)) wake();
  }
}
