import type {Seconds} from 'ngx-audio-graph';
import type {PlayerVoice, VoiceAudio} from 'ngx-audio-graph/internal';
import type {StreamOwner} from './stream-file';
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
