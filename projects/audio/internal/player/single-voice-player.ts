import {DECLICK} from '../clock/clock';
import type {PlayerVoice} from '../voice/player-voice';
import {isOver} from '../voice/voice-group';
import {VoicePool} from '../voice/voice-pool';
import type {VoiceOptions} from '../voice/voice-settings';

/** The owner of a piece that plays once at a time, such as a sequence or a playlist. One voice stands for all of it. */
export class SingleVoicePlayer extends VoicePool {
  /** Missing until the first play, and once it is over. */
  voice?: PlayerVoice;
  /** Called when that voice changes its state. */
  onStateChange?: (voice: PlayerVoice) => void;

  /**
   * Resumes the voice. Where there is none, or it is fading out, a new one takes over.
   * @param optionsFor Gives the options of a new voice. `voice` is still the one that fades out, if there is one.
   * @returns The new voice, which needs its audio.
   */
  play(optionsFor?: () => VoiceOptions): PlayerVoice | undefined {
    const last = this.voice?.catchUp() ? undefined : this.voice;
    if (last && last.sound.levels.endsFrom > this.context.currentTime) return void last.resume();
    const voice = this.create({...optionsFor?.(), fadeIn: last && DECLICK, waitForUnlock: true});
    if (isOver(voice)) return undefined;
    this.voice = voice;
    last?.stop();
    return voice;
  }

  override note(voice: PlayerVoice): void {
    super.note(voice);
    if (voice !== this.voice) return;
    if (isOver(voice)) this.voice = undefined;
    this.onStateChange?.(voice);
  }
}
