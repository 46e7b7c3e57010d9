import type {VoiceAudio} from '../voice/voice-audio';
import type {BufferAudio} from './buffer-audio';

/** What `waStretch` gives the sound on its element. The audio is a buffer or a stream. */
export interface Stretcher {
  /** Whether the sound has to wait for `prepare` before it can play this audio. */
  needsPreparing(audio: object | undefined): boolean;
  /** Part of the sound's load, which fails if this does. */
  prepare(audio: object): Promise<void>;
  stretch(audio: BufferAudio): VoiceAudio;
}
