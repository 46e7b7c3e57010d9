import {ErrorHandler, inject, Injectable, Injector, untracked} from '@angular/core';
import {holdRender} from '../clock/render-holds';
import {AUDIO_CONTEXT} from '../context/audio-context';
import {WEB_AUDIO_OPTIONS} from '../context/web-audio-options';
import {isInert, StandInBuffer} from '../platform/stand-ins';
import {inCurrentZone, outsideZone} from '../platform/zone';
import {type AudioLoadError, type AudioLoadFailure, joinErrors, loadError} from './audio-load-error';
import {
  alternativesOf,
  type AudioSource,
  isAudioBuffer,
  isPromise,
  isResponse,
  nameOf,
  resolveSource,
  type SingleSource,
} from './audio-source';
import {BufferCache} from './buffer-cache';
import {decode} from './decode';
import {AUDIO_FETCHER, bytesOf, download, fetcherOf, rejectNonAudio} from './download';
import {SharedLoad} from './shared-load';

/** The options of `fetch()` and `preload()` of `AudioBufferService`. */
export interface AudioLoadOptions {
  /** Gives up this call. The request goes on while another caller waits for it. */
  readonly signal?: AbortSignal;
  /** Called with a number from 0 to 1. Steps within a file need a `Content-Length` header. */
  readonly onProgress?: (progress: number) => void;
  /** Decodes at this context's sample rate. @defaultValue The default context */
  readonly context?: BaseAudioContext;
}

/**
 * Downloads, decodes and keeps sounds, in the cache that `buffer` inputs and the players share. `provideWebAudio` sets
 * the size of the cache. Where there is no Web Audio, it fetches nothing and gives an empty buffer.
 *
 * Chromium cuts up to 256 frames off a short Ogg Vorbis file, and refuses a very short one. So a Vorbis file that comes
 * out shorter than its last page says is decoded a second time, whole. That code is a lazy chunk, fetched with the
 * first Vorbis file. If the chunk cannot be had, the file is decoded as the browser does it.
 *
 * @example
 * const buffer = await inject(AudioBufferService).fetch(['kick.ogg', 'kick.mp3']);
 */
@Injectable({providedIn: 'root'})
export class AudioBufferService {
  readonly #injector = inject(Injector);
  readonly #fetcher = inject(AUDIO_FETCHER);
  readonly #cache = new BufferCache(inject(WEB_AUDIO_OPTIONS).memoryBudget ?? 256 * 2 ** 20);
  readonly #loads = new Map<string, SharedLoad<AudioBuffer>>();
  /** For a buffer that was loaded as a later alternative, the keys of those before it, with why they failed. */
  readonly #replaced = new WeakMap<AudioBuffer, Map<string, AudioLoadFailure>>();

  /** How many bytes of decoded audio are kept. */
  get memoryUsed(): number {
    return this.#cache.bytes;
  }

  /**
   * Gives the decoded audio, with every channel of the file. Callers of one source share one request and one decode.
   *
   * It rejects with an `AudioLoadError`, or with the reason of the signal. A failure is not cached. In a list of
   * alternatives, a file that failed before is tried again, unless this browser could not decode it.
   */
  fetch(source: AudioSource, options: AudioLoadOptions = {}): Promise<AudioBuffer> {
    const context = options.context ?? untracked(() => this.#injector.get(AUDIO_CONTEXT));
    const onProgress = inCurrentZone((part: number) => {
      try {
        options.onProgress?.(part);
      } catch (error) {
        // It is not the load's fault, and others may be waiting for that.
        this.#injector.get(ErrorHandler).handleError(error);
      }
    });
    const own = {signal: options.signal, onProgress: options.onProgress && onProgress};
    const result = outsideZone(() => this.#fetchFirst(source, context, own));
    holdRender(context, result);
    return result;
  }

  /**
   * Loads many, and gives their buffers in the same order. If some fail, it waits for the others, and then rejects with
   * one `AudioLoadError` that covers every failure.
   */
  async preload(sources: readonly AudioSource[], options: AudioLoadOptions = {}): Promise<AudioBuffer[]> {
    const parts = sources.map(() => 0);
    let sum = 0;
    const advance = (index: number, part: number): void => {
      if (part <= parts[index]) return;
      sum += part - parts[index];
      parts[index] = part;
      options.onProgress?.(Math.min(0.99, sum / sources.length));
    };
    const loads = sources.map((source, index) =>
      this.fetch(source, {...options, onProgress: (part) => advance(index, part)}).finally(() => advance(index, 1)),
    );
    const results = await Promise.allSettled(loads);
    options.signal?.throwIfAborted();
    options.onProgress?.(1);
    const errors = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []));
    if (errors.length) throw joinErrors(errors);
    return Promise.all(loads);
  }

  /**
   * Forgets one source, or all. For a list, it also forgets which alternatives failed. Whoever holds the buffer can go
   * on using it.
   */
  unload(source?: AudioSource): void {
    const ids = source && alternativesOf(source).map((one) => this.#cache.idOf(one));
    const matches = (key: string): boolean => !ids || ids.includes(key.slice(key.indexOf(' ') + 1));
    this.#cache.remove(matches);
    for (const key of this.#loads.keys()) if (matches(key)) this.#loads.delete(key);
  }

  /**
   * The buffer, if it can be had without waiting. A later alternative counts only if all before it have failed.
   * @param reason Counts only failures of this kind.
   */
  ɵpeek(source: AudioSource, context: BaseAudioContext, reason?: AudioLoadFailure): AudioBuffer | undefined {
    const earlier: string[] = [];
    for (const one of alternativesOf(source)) {
      if (isAudioBuffer(one)) return earlier.length ? undefined : one;
      const key = this.#keyOf(one, context);
      const buffer = this.#cache.get(key);
      const hasFailed = (other: string): unknown => {
        const failure = this.#replaced.get(buffer!)?.get(other);
        return reason ? failure === reason : failure;
      };
      if (buffer && earlier.every(hasFailed)) return buffer;
      earlier.push(key);
    }
    return undefined;
  }

  #keyOf(source: SingleSource, context: BaseAudioContext): string {
    return `${context.sampleRate} ${this.#cache.idOf(source)}`;
  }

  async #fetchFirst(source: AudioSource, context: BaseAudioContext, options: AudioLoadOptions): Promise<AudioBuffer> {
    options.signal?.throwIfAborted();
    if (isInert(context))
      return new StandInBuffer({length: 0, sampleRate: context.sampleRate}) as unknown as AudioBuffer;
    if (isPromise(source)) await resolveSource(source, options.signal);
    // A server may answer differently next time, but a browser does not learn a format.
    let buffer = this.ɵpeek(source, context, 'undecodable');
    const errors: AudioLoadError[] = [];
    const failures: [string, AudioLoadFailure][] = [];
    for (const one of alternativesOf(source)) {
      try {
        buffer ??= this.ɵpeek(one, context) ?? (await this.#loadOf(one, context).join(options));
      } catch (error) {
        options.signal?.throwIfAborted();
        errors.push(error as AudioLoadError);
        failures.push([this.#keyOf(one, context), (error as AudioLoadError).reason]);
      }
    }
    if (!buffer) throw joinErrors(errors);
    if (errors.length) this.#replaced.set(buffer, new Map([...(this.#replaced.get(buffer) ?? []), ...failures]));
    options.onProgress?.(1);
    return buffer;
  }

  #loadOf(source: SingleSource, context: BaseAudioContext): SharedLoad<AudioBuffer> {
    const key = this.#keyOf(source, context);
    const running = this.#loads.get(key);
    if (running && !running.abandoned) return running;

    const load = new SharedLoad(async (signal, onProgress): Promise<AudioBuffer> => {
      const name = nameOf(source);
      let buffer: AudioBuffer | undefined;
      try {
        const [fetcher, url] = isResponse(source) ? [fetcherOf(source), name] : [this.#fetcher, source];
        const bytes = await (typeof url === 'string'
          ? // The last part of the way is the decoding.
            download(fetcher, url, signal, (part) => onProgress(part * 0.95)).then(({bytes}) => bytes)
          : bytesOf(source as Blob).catch((cause) => Promise.reject(loadError(name, 'undecodable', cause))));
        rejectNonAudio(name, bytes);
        const decoded = await decode(context, bytes).catch((cause) =>
          Promise.reject(loadError(name, 'undecodable', cause)),
        );
        return (buffer = decoded);
      } finally {
        // One that was unloaded on the way is not kept.
        if (this.#loads.get(key) === load && this.#loads.delete(key) && buffer) this.#cache.add(key, buffer);
      }
    });
    this.#loads.set(key, load);
    return load;
  }
}
