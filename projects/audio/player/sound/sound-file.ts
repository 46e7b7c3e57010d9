import {signal} from '@angular/core';
import {
  AudioBufferService,
  type AudioLoadError,
  type AudioSource,
  type Seconds,
  ɵalternativesOf,
  type ɵDirectiveHost,
  ɵholdRender,
  ɵisAudioBuffer,
  ɵisInert,
  ɵisLive,
  ɵoutsideZone,
  ɵunderName,
} from 'ngx-audio-graph';
import {BufferTape} from '../voice/buffer-tape';
import type {Tape} from '../voice/tape';

export type SoundStatus = 'idle' | 'loading' | 'loaded' | 'error';

/** Audio that is ready to play. */
export interface Reel {
  readonly duration: Seconds;
  cut(start: Seconds, end: Seconds, preservesPitch: boolean): Tape;
}

function reelOf(buffer: AudioBuffer): Reel {
  return {duration: buffer.duration, cut: (start, end) => new BufferTape(buffer, start, end)};
}

/** The audio of one sound, and how far it has loaded. Only the latest source ever arrives. */
export class SoundFile {
  readonly status = signal<SoundStatus>('idle');
  readonly progress = signal(0);
  readonly duration = signal<Seconds>(0);
  source?: AudioSource | null;
  stream = false;
  onLoad?: () => void;

  private readonly buffers: AudioBufferService;
  private loading?: Promise<Reel>;
  private controller?: AbortController;
  private isLoaded = false;
  private streamed?: Reel;
  /** Weak, so that the loader's memory budget holds however many sounds there are. */
  private decoded?: WeakRef<AudioBuffer>;

  constructor(
    private readonly context: BaseAudioContext,
    private readonly host: ɵDirectiveHost,
  ) {
    this.buffers = host.injector.get(AudioBufferService);
  }

  /** The audio, if it can be had without waiting. */
  peek(): Reel | undefined {
    if (!this.source || this.streams()) return this.streamed;
    const buffer = this.buffers.ɵpeek(this.source, this.context) ?? this.decoded?.deref();
    return buffer && this.arrive(reelOf(buffer));
  }

  /** A failure is reported, and rejects too. Resolves with nothing where there is nothing to load, or after `reset`. */
  load(): Promise<Reel | undefined> {
    const ready = this.peek();
    if (ready || !this.source || ɵisInert(this.context) || this.host.destroyRef.destroyed)
      return Promise.resolve(ready);
    this.loading ??= ɵoutsideZone(() => this.fetch(this.source!));
    const {signal} = this.controller!;
    return ɵoutsideZone(() => this.loading!.catch((error) => (signal.aborted ? undefined : Promise.reject(error))));
  }

  /** Forgets the audio, and gives up a load. */
  reset(): void {
    this.controller?.abort();
    this.loading = this.streamed = this.decoded = this.host.failure = undefined;
    this.isLoaded = false;
    this.status.set('idle');
    this.progress.set(0);
    this.duration.set(0);
  }

  /** Also takes the audio out of the loader's memory. */
  unload(): void {
    this.reset();
    if (this.source) this.buffers.unload(this.source);
  }

  /** An offline context cannot take a media element, and decodes instead. */
  private streams(): boolean {
    return this.stream && ɵisLive(this.context) && !ɵalternativesOf(this.source!).some(ɵisAudioBuffer);
  }

  private async fetch(source: AudioSource): Promise<Reel> {
    const {context, host} = this;
    const {signal} = (this.controller = new AbortController());
    host.failure = undefined;
    this.isLoaded = false;
    this.status.set('loading');
    const onProgress = (part: number): void => void (signal.aborted || this.progress.set(part));
    const work = this.streams()
      ? // Most apps never stream, and so never download this part.
        import('../stream/open-stream').then(({openStream}) => openStream(source, context, host.name, signal))
      : this.buffers.fetch(source, {context, signal, onProgress});
    ɵholdRender(context, work);
    try {
      const audio = await work;
      signal.throwIfAborted();
      this.loading = undefined;
      if (!ɵisAudioBuffer(audio)) return this.arrive((this.streamed = audio));
      this.decoded = new WeakRef(audio);
      return this.arrive(reelOf(audio));
    } catch (cause) {
      signal.throwIfAborted();
      this.loading = undefined;
      this.status.set('error');
      const error = ɵunderName(host.name, cause as AudioLoadError);
      host.report((host.failure = error));
      throw error;
    }
  }

  private arrive(reel: Reel): Reel {
    if (this.isLoaded) return reel;
    this.isLoaded = true;
    this.host.failure = undefined;
    this.status.set('loaded');
    this.progress.set(1);
    this.duration.set(reel.duration);
    this.onLoad?.();
    return reel;
  }
}
