import {signal, untracked} from '@angular/core';
import {type DirectiveHost, holdRender, isInert, outsideZone} from 'ngx-audio-graph/internal';
import type {SoundStatus} from 'ngx-audio-graph/player';
import {errorUnder} from '../soundfont/parse-soundfont';

/** The part of the progress that the download of a bank stands for. */
export const DOWNLOAD = 0.5;

/** The load of an instrument or a song, and how far it is. Only the latest request ever arrives. */
export abstract class Loader {
  readonly status = signal<SoundStatus>('idle');
  readonly progress = signal(0);
  /** The status, to be read without becoming a dependency of the caller's effect. */
  currentStatus: SoundStatus = 'idle';
  /** Called when a load has succeeded or failed. */
  onSettled?: () => void;

  protected controller = new AbortController();
  protected loading?: Promise<void>;

  constructor(
    protected readonly context: BaseAudioContext,
    protected readonly host: DirectiveHost,
  ) {}

  /** A failure is reported, and rejects too. After one, it tries again. A load that is replaced waits for the next. */
  load(): Promise<void> {
    const {context, host} = this;
    if (!this.hasRequest() || isInert(context) || host.destroyRef.destroyed) return Promise.resolve();
    if (!this.loading) holdRender(context, (this.loading = outsideZone(() => untracked(() => this.attempt()))));
    return this.loading;
  }

  /** As `load`, for a caller that does not wait: a failure has been reported already. */
  start(): void {
    outsideZone(() => this.load().catch(() => undefined));
  }

  /** Forgets what it has loaded, and gives up a load. */
  reset(): void {
    this.controller.abort();
    this.controller = new AbortController();
    this.loading = this.host.failure = undefined;
    this.progress.set(0);
    this.enter('idle');
  }

  protected abstract hasRequest(): boolean;

  /**
   * Loads what is requested, and keeps it unless the signal has aborted.
   * @param advance Sets the progress.
   */
  protected abstract fill(signal: AbortSignal, advance: (part: number) => void): Promise<void>;

  /** The error to report for what `fill` has thrown. */
  protected explain(cause: unknown): Error {
    return errorUnder(this.host.name, cause);
  }

  private enter(currentStatus: SoundStatus): void {
    this.status.set((this.currentStatus = currentStatus));
  }

  private async attempt(): Promise<void> {
    const {host} = this;
    const {signal} = this.controller;
    const advance = (part: number): void => {
      if (!signal.aborted) this.progress.set(Math.min(0.99, part));
    };
    host.failure = undefined;
    this.enter('loading');
    try {
      await this.fill(signal, advance);
      signal.throwIfAborted();
    } catch (cause) {
      // By now that is the load which took its place, if any.
      if (signal.aborted) return this.loading;
      const error = this.explain(cause);
      this.reset();
      this.enter('error');
      host.report((host.failure = error));
      this.onSettled?.();
      throw error;
    }
    this.progress.set(1);
    this.enter('loaded');
    this.onSettled?.();
  }
}
