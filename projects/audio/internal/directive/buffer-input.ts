import {inject} from '@angular/core';
import {AudioBufferService} from '../loading/audio-buffer-service';
import {type AudioLoadError, underName} from '../loading/audio-load-error';
import {type AudioSource, sameSource} from '../loading/audio-source';
import {isInert} from '../platform/stand-ins';
import {outsideZone} from '../platform/zone';
import type {DirectiveHost} from './directive-host';

/** Loads what a `buffer` input names. Only the latest source ever arrives. */
export class BufferInput {
  private readonly service = inject(AudioBufferService);
  private source?: AudioSource | null;
  private pending?: AbortController;

  /** @param onBuffer Gets null when there is no source, or when it failed. */
  constructor(
    private readonly context: BaseAudioContext,
    private readonly host: DirectiveHost,
    private readonly onBuffer: (buffer: AudioBuffer | null) => void,
  ) {
    host.destroyRef.onDestroy(() => this.pending?.abort());
  }

  get loading(): boolean {
    return !!this.pending;
  }

  /** @returns Whether the source differs from the last. */
  set(source: AudioSource | null | undefined): boolean {
    if (sameSource(source, this.source) || isInert(this.context)) return false;
    this.source = source;
    this.pending?.abort();
    this.pending = this.host.failure = undefined;

    const known = source ? this.service.ɵpeek(source, this.context) : null;
    if (known === undefined) this.load(source!);
    else this.onBuffer(known);
    return true;
  }

  /** Loads again what has failed. */
  retry(): void {
    if (!this.source || !this.host.failure || this.pending) return;
    this.host.failure = undefined;
    this.load(this.source);
  }

  private load(source: AudioSource): void {
    const {signal} = (this.pending = new AbortController());
    const finish = (buffer: AudioBuffer | null, error?: AudioLoadError): void => {
      if (signal.aborted) return;
      this.pending = undefined;
      if (error) this.host.report((this.host.failure = underName(`${this.host.name} [buffer]`, error)));
      this.onBuffer(buffer);
    };
    outsideZone(() =>
      this.service.fetch(source, {context: this.context, signal}).then(finish, (error) => finish(null, error)),
    );
  }
}
