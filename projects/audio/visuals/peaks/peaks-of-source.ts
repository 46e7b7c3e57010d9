import type {AudioFetcher, AudioLoadError, AudioSource} from 'ngx-audio-graph';
import {
  alternativesOf,
  downloadWith,
  fetcherOf,
  isAudioBuffer,
  isPromise,
  isResponse,
  joinErrors,
  loadError,
  nameOf,
  rejectNonAudio,
  resolveSource,
  type SingleSource,
  wholeClip,
} from 'ngx-audio-graph/internal';
import type {ShowPeaks} from './long-file';
import {computePeaks} from './peaks-of-clips';
import {readInPieces} from './read-in-pieces';

/**
 * A larger file may be long, and is otherwise decoded at the lowest rate that every browser takes, which needs a sixth
 * of the memory. That loses the highs, which in a short sound, such as a hi-hat, may be all there is.
 */
const SMALL_FILE_BYTES = 2 ** 20;

type FileData = Blob | ArrayBuffer;

async function fileOf(source: SingleSource, fetcher: AudioFetcher, signal: AbortSignal): Promise<FileData> {
  const [from, url] = isResponse(source) ? [fetcherOf(source), nameOf(source)] : [fetcher, source];
  if (typeof url !== 'string') return url as FileData;
  return (await downloadWith(from, url, signal, async (answer) => ('blob' in answer ? answer.blob() : answer))).bytes;
}

async function draw(source: SingleSource, fetcher: AudioFetcher, signal: AbortSignal, show: ShowPeaks): Promise<void> {
  const name = nameOf(source);
  const undecodable = (cause: unknown): Promise<never> => Promise.reject(loadError(name, 'undecodable', cause));
  // Not with `peaksOfClips`, whose key would keep the samples.
  const showBuffer = async (buffer: AudioBuffer): Promise<void> =>
    show(await computePeaks([wholeClip(buffer)], signal), buffer.duration);
  if (isAudioBuffer(source)) return showBuffer(source);

  const file = await fileOf(source, fetcher, signal);
  const isSmall = ('size' in file ? file.size : file.byteLength) <= SMALL_FILE_BYTES;
  if (!isSmall && (await (await import('./long-file')).drawIfLong(new Blob([file]), name, signal, show))) return;
  const bytes = await readInPieces(file, signal).catch(undecodable);
  // Decoding cannot be called off.
  signal.throwIfAborted();
  rejectNonAudio(name, bytes);
  const decoder = new OfflineAudioContext(1, 1, isSmall ? 48000 : 8000);
  return showBuffer(await decoder.decodeAudioData(bytes).catch(undecodable));
}

/**
 * Decodes a source only to draw it. The loader would make a live context for that, and keep the samples in place of
 * sounds that are played. Rejects with an `AudioLoadError`.
 * @param show Called once, or for a long file after each piece.
 */
export async function peaksOfSource(
  source: AudioSource,
  fetcher: AudioFetcher,
  signal: AbortSignal,
  show: ShowPeaks,
): Promise<void> {
  const errors: AudioLoadError[] = [];
  if (isPromise(source)) await resolveSource(source, signal);
  for (const one of alternativesOf(source)) {
    try {
      return await draw(one, fetcher, signal, show);
    } catch (error) {
      signal.throwIfAborted();
      errors.push(error as AudioLoadError);
    }
  }
  throw joinErrors(errors);
}
