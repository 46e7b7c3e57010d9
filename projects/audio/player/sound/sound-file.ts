import {signal} from '@angular/core';
import {AudioBufferService, type AudioLoadError, type AudioSource, type Seconds} from 'ngx-audio-graph';
import {
  alternativesOf,
  BufferAudio,
  type DirectiveHost,
  holdRender,
  isAudioBuffer,
  isInert,
  isLive,
  type LoadedAudio,
  outsideZone,
  underName,
  type VoiceAudio,
} from 'ngx-audio-graph/internal';

export type SoundStatus = 'idle' | 'loading' | 'loaded' | 'error';

/** Whether a sound streams. 'live' and 'file' also say what, where true leaves that to a guess. */
export type StreamMode = boolean | 'live' | 'file';

/** Kept with their buffers, so that the plays of a whole file share one `BufferAudio`. */
const decodedFiles = /* @__PURE__ */ new WeakMap<AudioBuffer, LoadedAudio>();

function loadedFrom(buffer: AudioBuffer): LoadedAudio {
  if (!decodedFiles.has(buffer)) {
    const {duration} = buffer;
    const whole = new BufferAudio(buffer);
    const clip = (start: Seconds, end: Seconds): VoiceAudio =>
      !start && end === duration ? whole : new BufferAudio(buffer, start, end);
    decodedFiles.set(buffer, {duration, clip});
  }
  return decodedFiles.get(buffer)!;
}

/** The audio of one sound, and how far it has loaded. Only the latest source ever arrives. */
export class SoundFile {
  readonly status = signal<SoundStatus>('idle');
  readonly progress = signal(0);
  readonly duration = signal<Seconds>(0);
  source?: AudioSource | null;
  stream: StreamMode = false;
  onLoad?: () => void;
  /** Off for a load that nobody is waiting for. */
  reportsFailure = true;

  private readonly buffers: AudioBufferService;
  private loading?: Promise<LoadedAudio>;
  private controller?: AbortController;
  private isLoaded = false;
  private streamed?: LoadedAudio;
  /** Weak, so that the loader's memory budget holds however many sounds there are. */
  private decoded?: WeakRef<AudioBuffer>;

  constructor(
    private readonly context: BaseAudioContext,
    private readonly host: DirectiveHost,
  ) {
    this.buffers = host.injector.get(AudioBufferService);
  }

  /** The audio, if it can be had without waiting. */
  peek(): LoadedAudio | undefined {
    if (!this.source || this.streams()) return this.streamed;
    const buffer = this.buffers.ɵpeek(this.source, this.context) ?? this.decoded?.deref();
    return buffer && this.arrive(loadedFrom(buffer));
  }

  /** A failure is reported, and rejects too. Resolves with nothing where there is nothing to load, or after `reset`. */
  load(): Promise<LoadedAudio | undefined> {
    const ready = this.peek();
    if (ready || !this.source || isInert(this.context) || this.host.destroyRef.destroyed) return Promise.resolve(ready);
    this.loading ??= outsideZone(() => this.fetch(this.source!));
    const {signal} = this.controller!;
    return outsideZone(() => this.loading!.catch((error) => (signal.aborted ? undefined : Promise.reject(error))));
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
  streams(): boolean {
    return !!this.stream && isLive(this.context) && !!this.source && !alternativesOf(this.source).some(isAudioBuffer);
  }

  private async fetch(source: AudioSource): Promise<LoadedAudio> {
    const {context, host, stream: mode} = this;
    const {signal} = (this.controller = new AbortController());
    host.failure = undefined;
    this.isLoaded = false;
    this.status.set('loading');
    const onProgress = (part: number): void => void (signal.aborted || this.progress.set(part));
    const onDuration = (duration: Seconds): void => void (signal.aborted || this.duration.set(duration));
    const work = this.streams()
      ? // Most apps never stream, and so never download this part.
        import('../stream/open-stream').then(({openStream}) =>
          openStream(source, {mode, context, host, signal, onDuration}),
        )
      : this.buffers.fetch(source, {context, signal, onProgress});
    holdRender(context, work);
    try {
      const audio = await work;
      signal.throwIfAborted();
      this.loading = undefined;
      if (!isAudioBuffer(audio)) return this.arrive((this.streamed = audio));
      this.decoded = new WeakRef(audio);
      return this.arrive(loadedFrom(audio));
    } catch (cause) {
      signal.throwIfAborted();
      this.loading = undefined;
      this.status.set('error');
      const error = underName(host.name, cause as AudioLoadError);
      if (this.reportsFailure) host.report((host.failure = error));
      throw error;
    }
  }

  private arrive(audio: LoadedAudio): LoadedAudio {
    if (this.isLoaded) return audio;
    this.isLoaded = true;
    this.host.failure = undefined;
    this.status.set('loaded');
    this.progress.set(1);
    this.duration.set(audio.duration);
    this.onLoad?.();
    return audio;
  }
}
