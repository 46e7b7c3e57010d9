import {booleanAttribute} from '@angular/core';
import {DECLICK, soon} from '../clock/clock';
import type {Seconds} from '../platform/units';
import type {PlayerVoice} from '../voice/player-voice';
import {isOver} from '../voice/voice';
import {Player} from './player';
import type {VoicePool} from './voice-pool';

/** A player that plays once at a time: a sequence, a playlist or a MIDI file. One voice stands for all of it. */
export abstract class SingleVoicePlayer extends Player {
  #loop = false;

  constructor(voices: VoicePool) {
    super(voices);
    // A voice that another has taken over from no longer counts.
    voices.watch((voice) => (this.voice ?? voice) === voice && this.onStateChange(voice));
  }

  /** Resumes the voice. Where there is none, or it is fading out, a new one takes over at its position. */
  play(when?: Seconds): void {
    const {context} = this;
    const last = this.voice?.catchUp() ? undefined : this.voice;
    if (last && last.endsFrom > context.currentTime) return last.resume();
    const offset = last?.positionAt(soon(context)) ?? this.nextStart();
    const voice = this.voices.create({when, offset, loop: this.#loop, fadeIn: last && DECLICK, waitForUnlock: true});
    if (isOver(voice)) return;
    last?.stop();
    this.host.afterInputs(() => this.start(voice));
  }

  /** Sees to it that a new voice gets its audio, at once or when that has loaded. */
  protected abstract start(voice: PlayerVoice): void;

  protected onStateChange(voice: PlayerVoice): void {
    if (isOver(voice)) this.rewind();
  }

  protected setLoop(input: unknown): void {
    this.#loop = booleanAttribute(input);
    if (this.voice) this.voice.loop = this.#loop;
  }
}
