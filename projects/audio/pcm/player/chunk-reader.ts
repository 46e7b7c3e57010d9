import {untracked} from '@angular/core';
import type {Subscribable} from 'rxjs';
import {isPromise, outsideZone} from 'ngx-audio-graph/internal';
import {isChunk, type PcmChunk} from '../samples/chunk-decoder';

type Chunks =
  Subscribable<PcmChunk> | ReadableStream<PcmChunk> | AsyncIterable<PcmChunk> | Iterable<PcmChunk> | PcmChunk;

/**
 * A source of `PcmChunk`s: an Observable, a `ReadableStream`, a sync or async iterable, or one chunk by itself. A
 * promise of any of those will do too.
 *
 * - A stream or an iterable is read about 2 s ahead of what is heard.
 * - An Observable cannot be slowed. It is given up with an error when 10 minutes are waiting.
 * - An offline render waits for the source. It waits for an Observable only until that has sent nothing for 2 s.
 */
export type PcmChunks = Chunks | Promise<Chunks | null>;

export interface ChunkSink {
  /** Whether to ask a stream or an iterable for another chunk. An Observable is not asked. */
  wantsMore(): boolean;
  /** @param isPushed Set for a chunk of an Observable. @throws To give up the source. */
  take(chunk: unknown, isPushed: boolean): void;
  /** Called after one or more chunks. */
  onData(): void;
  /** Called at most once, and not after `close()`. */
  onEnd(failure?: {readonly cause: unknown}): void;
}

type Step = Partial<IteratorResult<unknown>>;

interface ChunkIterator {
  next(): Step | Promise<Step>;
  return?(): unknown;
}

/** Safari cannot iterate over a `ReadableStream`. @throws If it is no source of chunks. */
function iteratorOf(chunks: unknown): ChunkIterator {
  const source = Object(isChunk(chunks) ? [chunks] : chunks);
  const reader: ReadableStreamDefaultReader | undefined = source.getReader?.();
  if (reader) return {next: () => reader.read(), return: () => reader.cancel()};
  const iterate: (() => ChunkIterator) | undefined = source[Symbol.asyncIterator] ?? source[Symbol.iterator];
  if (!iterate) throw new Error('Use an Observable, a ReadableStream, such as the body of a Response, or an iterable.');
  return iterate.call(source);
}

export function isObservable(chunks: PcmChunks): chunks is Subscribable<PcmChunk> {
  return typeof (chunks as Partial<Subscribable<PcmChunk>>).subscribe === 'function';
}

/** For a source that will never be read. A response would otherwise go on downloading. */
export function discardChunks(chunks: unknown): void {
  const cancel = (source: unknown): unknown => (source as Partial<ReadableStream> | null)?.cancel?.();
  outsideZone(() =>
    Promise.resolve(chunks)
      .then(cancel)
      .catch(() => undefined),
  );
}

/** Brings the chunks of any kind of source to a sink. */
export class ChunkReader {
  #iterator?: ChunkIterator;
  #release?: () => unknown;
  #isPulling = false;
  #isClosed = false;

  constructor(private readonly sink: ChunkSink) {}

  open(chunks: PcmChunks): void {
    this.#guard(() => {
      if (isPromise(chunks)) return this.#openLater(chunks);
      if (isObservable(chunks)) return this.#subscribe(chunks);
      const iterator = (this.#iterator = iteratorOf(chunks));
      this.#release = () => iterator.return?.();
      this.pull();
    });
  }

  /** Call it when the sink may want more. */
  pull(): void {
    const wantsMore = (): boolean => !!this.#iterator && this.sink.wantsMore();
    if (this.#isPulling || !wantsMore()) return;
    this.#isPulling = true;
    this.#guard(() => {
      while (wantsMore()) {
        const step = this.#iterator!.next();
        if (isPromise(step)) return this.#await(step as Promise<Step>);
        this.#takeStep(step);
      }
      this.#isPulling = false;
      this.sink.onData();
    });
  }

  /** Lets go of the source. What it still sends is ignored. */
  close(): void {
    const release = this.#release;
    this.#isClosed = true;
    this.#iterator = this.#release = undefined;
    // A stream that has failed fails again when it is cancelled.
    outsideZone(() => new Promise((resolve) => resolve(release?.())).catch(() => undefined));
  }

  #openLater(promise: Promise<Chunks | null>): void {
    const onResult = (chunks: Chunks | null): void =>
      this.#isClosed ? discardChunks(chunks) : this.open((chunks ?? {}) as Chunks);
    promise.then(onResult, (cause) => this.#end({cause}));
  }

  #subscribe(chunks: Subscribable<PcmChunk>): void {
    const subscription = chunks.subscribe({
      next: (chunk) =>
        this.#guard(() => {
          this.sink.take(chunk, true);
          this.sink.onData();
        }),
      error: (cause) => this.#end({cause}),
      complete: () => this.#end(),
    });
    this.#release = () => subscription.unsubscribe();
    if (this.#isClosed) this.close();
  }

  #await(next: Promise<Step>): void {
    const onStep = (step: Step): void => {
      this.#takeStep(step);
      this.#isPulling = false;
      this.sink.onData();
      this.pull();
    };
    next.then(
      (step) => this.#guard(() => onStep(step)),
      (cause) => this.#end({cause}),
    );
  }

  #takeStep({done, value}: Step): void {
    if (done) this.#end();
    else this.sink.take(value, false);
  }

  /** Runs the source's own code, which may throw, and may be called from an effect. */
  #guard(work: () => void): void {
    try {
      if (!this.#isClosed) outsideZone(() => untracked(work));
    } catch (cause) {
      this.#end({cause});
    }
  }

  #end(failure?: {readonly cause: unknown}): void {
    if (this.#isClosed) return;
    this.close();
    outsideZone(() => untracked(() => this.sink.onEnd(failure)));
  }
}
