import {signal, untracked} from '@angular/core';
import {holdRender} from '../clock/render-holds';
import {AudioLoadError, underName} from '../loading/audio-load-error';
import {isInert} from '../platform/stand-ins';
import {outsideZone} from '../platform/zone';
import type {DirectiveHost} from './directive-host';

/**
 * How far a directive is with loading its audio. It is `'idle'` until a load starts, and always on a server. After
 * `'error'`, `load()` tries again.
 */
export type SoundStatus = 'idle' | 'loading' | 'loaded' | 'error';

/** The state of a directive's load. A subclass says what there is to load. Only the last request ever arrives. */
export abstract class Loader {
  readonly status = signal<SoundStatus>('idle');
  readonly progress = signal(0);
  /** The status, to be read without becoming a dependency of the caller's effect. */
  currentStatus: SoundStatus = 'idle';
  /** Called when a load has succeeded or failed. */
  onSettled?: () => void;
  /** Off for a load that nobody is waiting for. */
  reportsFailure = true;

  /** Aborts at a reset. */
  protected controller?: AbortController;
  /** The load under way. */
  protected loading?: Promise<void>;

  constructor(
    protected readonly context: BaseAudioContext,
    protected readonly host: DirectiveHost,
  ) {}

  /** A failure is reported, and rejects too. After one, it tries again. A load that is replaced waits for the next. */
  load(): Promise<void> {
    const {context, host} = this;
    if (this.needsLoad() && !this.loading && !isInert(context) && !host.destroyRef.destroyed) {
      holdRender(context, (this.loading = outsideZone(() => untracked(() => this.#run()))));
    }
    return this.loading ?? Promise.resolve();
  }

  /** As `load`, for a caller that does not wait: a failure has been reported already. */
  start(): void {
    outsideZone(() => this.load().catch(() => undefined));
  }

  /** Forgets what it has loaded, and gives up a load. */
  reset(): void {
    this.controller?.abort();
    this.controller = this.loading = this.host.failure = undefined;
    this.progress.set(0);
    this.#enter('idle');
  }

  protected abstract needsLoad(): boolean;

  /**
   * Loads what is requested, and keeps it unless the signal has aborted.
   * @returns The failure of a part, if it has reported that and gone on without it.
   */
  protected abstract fetch(signal: AbortSignal, onProgress: (part: number) => void): Promise<Error | void>;

  /** The error to report for what `fetch` has thrown. */
  protected explain(cause: unknown, name = this.host.name): Error {
    if (cause instanceof AudioLoadError) return underName(name, cause);
    return new Error(`${name}: ${(cause as Error)?.message ?? cause}`, {cause});
  }

  /** Ends a load. A subclass calls it for audio that it has found without one. */
  protected settle(failure?: Error | void): void {
    this.loading = undefined;
    if (this.reportsFailure) this.host.failure = failure || undefined;
    if (!failure) this.progress.set(1);
    this.#enter(failure ? 'error' : 'loaded');
    this.onSettled?.();
  }

  #enter(status: SoundStatus): void {
    this.status.set((this.currentStatus = status));
  }

  async #run(): Promise<void> {
    const {signal} = (this.controller ??= new AbortController());
    const onProgress = (part: number): void => void (signal.aborted || this.progress.set(Math.min(0.99, part)));
    this.host.failure = undefined;
    this.#enter('loading');
    let failureOfPart: Error | void;
    try {
      failureOfPart = await this.fetch(signal, onProgress);
      signal.throwIfAborted();
    } catch (cause) {
      // By now that is the load which took its place, if any.
      if (signal.aborted) return this.loading;
      const error = this.explain(cause);
      this.reset();
      if (this.reportsFailure) this.host.report(error);
      this.settle(error);
      throw error;
    }
    if (this.loading) this.settle(failureOfPart);
  }
}
