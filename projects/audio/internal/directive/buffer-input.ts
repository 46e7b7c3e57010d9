import {inject} from '@angular/core';
import {AudioBufferService} from '../loading/audio-buffer-service';
import {type AudioSource, sameSource} from '../loading/audio-source';
import {isInert} from '../platform/stand-ins';
import type {DirectiveHost} from './directive-host';
import {Loader} from './loader';

/** Loads what a `buffer` input names. */
export class BufferInput extends Loader {
  readonly #service = inject(AudioBufferService);
  #source?: AudioSource | null;
  #buffer?: AudioBuffer;

  /** @param onBuffer Gets null when there is no source, or when it failed. */
  constructor(context: BaseAudioContext, host: DirectiveHost, onBuffer: (buffer: AudioBuffer | null) => void) {
    super(context, host);
    this.onSettled = () => onBuffer(this.#buffer ?? null);
    host.destroyRef.onDestroy(() => this.controller?.abort());
  }

  get isLoading(): boolean {
    return this.currentStatus === 'loading';
  }

  /** @returns Whether the source differs from the last. */
  set(source: AudioSource | null | undefined): boolean {
    if (sameSource(source, this.#source) || isInert(this.context)) return false;
    this.reset();
    this.#source = source;
    this.#buffer = source ? this.#service.ɵpeek(source, this.context) : undefined;
    if (this.needsLoad()) this.start();
    else this.settle();
    return true;
  }

  protected needsLoad(): boolean {
    return !!this.#source && !this.#buffer;
  }

  protected async fetch(signal: AbortSignal): Promise<void> {
    const buffer = await this.#service.fetch(this.#source!, {context: this.context, signal});
    if (!signal.aborted) this.#buffer = buffer;
  }

  protected override explain(cause: unknown): Error {
    return super.explain(cause, `${this.host.name} [buffer]`);
  }
}
