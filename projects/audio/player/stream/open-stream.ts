import type {AudioLoadError, AudioSource} from 'ngx-audio-graph';
import {alternativesOf, isResponse, joinErrors, nameOf, type SingleSource} from 'ngx-audio-graph/internal';
import {permitElementsAtGestures} from './element-pool';
import {explain} from './explain';
import type {LoadedStream, StreamOptions} from './loaded-stream';
import {measure} from './measure';
import {isMediaSourceUrl, openMediaSourceUrl} from './media-source-url';
import {openResponse} from './open-response';
import {StreamAudio} from './stream-audio';
import {type Alternative, StreamFile} from './stream-file';

async function openAlternative(source: SingleSource, options: StreamOptions): Promise<LoadedStream> {
  const {mode, signal} = options;
  if (isResponse(source)) return streamOf(await openResponse(source, options));
  const {media, name} = toAlternative(source);
  if (await isMediaSourceUrl(media)) return openMediaSourceUrl(media as string, options);
  try {
    return streamOf(new StreamFile(name, await measure(media, mode === 'file', signal), options));
  } catch (cause) {
    throw await explain(media, name, cause, signal);
  }
}

async function openFirst(sources: readonly SingleSource[], options: StreamOptions): Promise<LoadedStream> {
  // Radio has no length to find, so the connection that plays is its only one.
  if (options.mode === 'live' && sources.length && !sources.some(isResponse)) {
    const alternatives = sources.map(toAlternative);
    const [{media, name}] = alternatives;
    return streamOf(new StreamFile(name, {media, kind: 'live', duration: Infinity}, options, alternatives));
  }
  const errors: AudioLoadError[] = [];
  for (const source of sources) {
    options.signal.throwIfAborted();
    try {
      return await openAlternative(source, options);
    } catch (error) {
      errors.push(error as AudioLoadError);
    }
  }
  throw joinErrors(errors);
}

function toAlternative(source: SingleSource): Alternative {
  const media = typeof source === 'string' || source instanceof Blob ? source : new Blob([source as BlobPart]);
  return {media, name: nameOf(source)};
}

function streamOf(file: StreamFile): LoadedStream {
  return {
    get duration() {
      return file.duration;
    },
    // A clip that reaches the end of the file does so wherever that turns out to be.
    audioFor: (voice, player, clip) =>
      new StreamAudio(voice, player, {...clip, file, end: clip.end < file.duration ? clip.end : Infinity}),
  };
}

/** Finds the first alternative that a media element can play. Rejects with an `AudioLoadError`. */
export async function openStream(source: AudioSource, options: StreamOptions): Promise<LoadedStream> {
  const {context, signal} = options;
  signal.throwIfAborted();
  const stopPermitting = permitElementsAtGestures(context);
  signal.addEventListener('abort', stopPermitting);
  return openFirst(alternativesOf(source), options).catch((error) => {
    stopPermitting();
    throw error;
  });
}
