import type {AudioFetcher, AudioLoadError, AudioSource} from 'ngx-audio-graph';
import {
  alternativesOf,
  isPromise,
  resolveSource,
  downloadWith,
  isAudioBuffer,
  joinErrors,
  loadError,
  nameOf,
  rejectNonAudio,
} from 'ngx-audio-graph/internal';
import {readInPieces} from './read-in-pieces';

/**
 * A larger file is decoded at the lowest rate that every browser takes, which needs a sixth of the memory. That loses
 * the highs, which in a short sound, such as a hi-hat, may be all there is.
 */
const SMALL_FILE_BYTES = 2 ** 20;

/**
 * Decodes a source only to draw it. The loader would make a live context for that, and keep the samples in place of
 * sounds that are played. Rejects with an `AudioLoadError`.
 */
export async function decodeSource(
  source: AudioSource,
  fetcher: AudioFetcher,
  signal: AbortSignal,
): Promise<AudioBuffer> {
  const errors: AudioLoadError[] = [];
  const read = (data: Response | Blob | ArrayBuffer): Promise<ArrayBuffer> => readInPieces(data, signal);
  if (isPromise(source)) await resolveSource(source, signal);
  for (const one of alternativesOf(source)) {
    if (isAudioBuffer(one)) return one;
    const name = nameOf(one);
    const undecodable = (cause: unknown): Promise<never> => Promise.reject(loadError(name, 'undecodable', cause));
    try {
      const bytes =
        typeof one === 'string'
          ? (await downloadWith(fetcher, one, signal, read)).bytes
          : await read(one as Blob).catch(undecodable);
      // Decoding cannot be called off.
      signal.throwIfAborted();
      rejectNonAudio(name, bytes);
      const rate = bytes.byteLength > SMALL_FILE_BYTES ? 8000 : 48000;
      return await new OfflineAudioContext(1, 1, rate).decodeAudioData(bytes).catch(undecodable);
    } catch (error) {
      signal.throwIfAborted();
      errors.push(error as AudioLoadError);
    }
  }
  throw joinErrors(errors);
}
