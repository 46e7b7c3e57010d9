import type {AudioLoadError, AudioSource, Seconds} from 'ngx-audio-graph';
import {alternativesOf, joinErrors, nameOf, type PlayerVoice, type VoiceAudio} from 'ngx-audio-graph/internal';
import {permitElementsAtGestures} from './element-pool';
import {explain} from './explain';
import {measure} from './measure';
import {StreamAudio} from './stream-audio';
import {type Alternative, StreamFile, type StreamOwner} from './stream-file';
import type {StreamClip} from './stream-source';

export interface StreamOptions extends StreamOwner {
  readonly mode: boolean | 'live' | 'file';
  readonly context: BaseAudioContext;
}

/** A file or radio that is ready to stream. */
export interface LoadedStream {
  readonly duration: Seconds;
  /** A stretch of it for one voice, which then follows its media element. @param player The sound's own node. */
  audioFor(voice: PlayerVoice, player: AudioNode, clip: Omit<StreamClip, 'file'>): VoiceAudio;
}

async function findFile(alternatives: readonly Alternative[], options: StreamOptions): Promise<StreamFile> {
  const {mode, signal} = options;
  // Radio has no length to find, so the connection that plays is its only one.
  if (mode === 'live' && alternatives.length) {
    const [{media, name}] = alternatives;
    return new StreamFile(name, {media, kind: 'live', duration: Infinity}, options, alternatives);
  }
  const errors: AudioLoadError[] = [];
  for (const {media, name} of alternatives) {
    signal.throwIfAborted();
    try {
      return new StreamFile(name, await measure(media, mode === 'file', signal), options);
    } catch (cause) {
      errors.push(await explain(media, name, cause, signal));
    }
  }
  throw joinErrors(errors);
}

/** Finds the first alternative that a media element can play. Rejects with an `AudioLoadError`. */
export async function openStream(source: AudioSource, options: StreamOptions): Promise<LoadedStream> {
  const {context, signal} = options;
  signal.throwIfAborted();
  const stopPermitting = permitElementsAtGestures(context);
  signal.addEventListener('abort', stopPermitting);
  const alternatives = alternativesOf(source).map((one) => ({
    media: typeof one === 'string' || one instanceof Blob ? one : new Blob([one as BlobPart]),
    name: nameOf(one),
  }));
  const file = await findFile(alternatives, options).catch((error) => {
    stopPermitting();
    throw error;
  });
  return {
    get duration() {
      return file.duration;
    },
    // A clip that reaches the end of the file does so wherever that turns out to be.
    audioFor: (voice, player, clip) =>
      new StreamAudio(voice, player, {...clip, file, end: clip.end < file.duration ? clip.end : Infinity}),
  };
}
