import {signal} from '@angular/core';
import {AudioBufferService, type AudioSource, type Seconds} from 'ngx-audio-graph';
import {
  alternativesOf,
  isAudioBuffer,
  isLive,
  isPromise,
  Loader,
  resolveSource,
  type Stretcher,
} from 'ngx-audio-graph/internal';
import type {LoadedStream} from '../stream/loaded-stream';
import type {StreamMode} from './stream-mode';

/** Loads the audio of one sound: into a buffer, or far enough to stream it. */
export class SoundFile extends Loader {
  readonly duration = signal<Seconds>(0);
  source?: AudioSource | null;
  stream: StreamMode = false;
  /** Set by `waStretch`. */
  stretcher?: Stretcher;

  readonly #buffers = this.host.injector.get(AudioBufferService);
  #stream?: LoadedStream;
  /** Weak, so that the memory budget holds however many sounds there are. */
  #decoded?: WeakRef<AudioBuffer>;

  /** An offline context cannot take a media element, and decodes instead. */
  get isStream(): boolean {
    return !!this.stream && isLive(this.context) && !!this.source && !alternativesOf(this.source).some(isAudioBuffer);
  }

  /** The decoded audio, if it is in memory. It may be, with no load, where another sound has the same source. */
  get buffer(): AudioBuffer | undefined {
    if (!this.source || this.isStream) return undefined;
    return this.#buffers.ɵpeek(this.source, this.context) ?? this.#decoded?.deref();
  }

  /** The audio, if it can be had without waiting. That ends the load, which starts the voices that wait. */
  settleIfReady(): AudioBuffer | LoadedStream | undefined {
    const audio = this.#stream ?? this.buffer;
    if (this.stretcher?.needsPreparing(audio)) return undefined;
    if (audio && this.currentStatus !== 'loaded') {
      this.duration.set(audio.duration);
      this.settle();
    }
    return audio;
  }

  override reset(): void {
    super.reset();
    this.#stream = this.#decoded = undefined;
    this.duration.set(0);
  }

  /** Also takes the audio out of the shared cache. */
  unload(): void {
    this.reset();
    if (this.source) this.#buffers.unload(this.source);
  }

  protected needsLoad(): boolean {
    return !!this.source && !this.settleIfReady();
  }

  protected async fetch(signal: AbortSignal, onProgress: (part: number) => void): Promise<void> {
    const {context, host, source, stream: mode} = this;
    const onDuration = (duration: Seconds): void => void (signal.aborted || this.duration.set(duration));
    if (isPromise(source)) await resolveSource(source, signal);
    const audio = await (this.isStream
      ? // Most apps never stream, and so never download this part.
        import('../stream/on-demand').then(({openStream}) =>
          openStream(source!, {mode, context, host, signal, onDuration}),
        )
      : this.#buffers.fetch(source!, {context, signal, onProgress}));
    if (this.stretcher) await this.stretcher.prepare(audio);
    signal.throwIfAborted();
    if (isAudioBuffer(audio)) this.#decoded = new WeakRef(audio);
    else this.#stream = audio;
    onDuration(audio.duration);
  }
}
