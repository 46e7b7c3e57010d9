import {AudioLoadError, type AudioSource} from 'ngx-audio-graph';
import {alternativesOf, joinErrors, type LoadedAudio, loadError, nameOf} from 'ngx-audio-graph/internal';
import {measure} from './measure';
import type {Media} from './media-element';
import {StreamAudio} from './stream-audio';

/** A media element gives one error for every cause, so the server is asked. */
async function explain(media: Media, name: string, cause: unknown, signal: AbortSignal): Promise<AudioLoadError> {
  if (typeof media !== 'string') return loadError(name, media.size ? 'undecodable' : 'empty', cause);
  try {
    const {ok, status, headers, body} = await fetch(media, {signal});
    void body?.cancel();
    if (!ok) return loadError(name, 'status', cause, status);
    if (headers.get('content-length') === '0') return loadError(name, 'empty', cause);
    return loadError(name, headers.get('content-type')?.startsWith('text/html') ? 'html' : 'undecodable', cause);
  } catch (failure) {
    return loadError(name, 'network', failure);
  }
}

/** Finds the first alternative that a media element can play. Rejects with an `AudioLoadError`. */
export async function openStream(
  source: AudioSource,
  context: BaseAudioContext,
  owner: string,
  signal: AbortSignal,
): Promise<LoadedAudio> {
  const errors: AudioLoadError[] = [];
  for (const one of alternativesOf(source)) {
    signal.throwIfAborted();
    const name = nameOf(one);
    const media = typeof one === 'string' || one instanceof Blob ? one : new Blob([one as BlobPart]);
    const fail = (problem: string, cause?: unknown): Error =>
      new AudioLoadError(`${owner}: Cannot play ${name}: ${problem}.`, name, 'network', undefined, {cause});
    try {
      const {duration, media: playable} = await measure(media, signal);
      return {
        duration,
        clip: (start, end, preservesPitch) =>
          new StreamAudio(context, {media: playable, start, end, fileEnd: duration, preservesPitch, fail}),
      };
    } catch (cause) {
      errors.push(await explain(media, name, cause, signal));
    }
  }
  throw joinErrors(errors);
}
