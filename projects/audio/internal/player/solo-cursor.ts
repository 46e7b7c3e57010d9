import type {Signal} from '@angular/core';
import type {Seconds} from '../platform/units';
import {checked} from '../voice/checks';
import {type MovingSignal, movingSignal} from '../voice/moving-signal';
import type {SingleVoicePlayer} from './single-voice-player';

/** Where a sequence or a song is: at its voice, and with none, where its next play starts. */
export class SoloCursor {
  /** Where the next play starts. */
  start: Seconds = 0;
  readonly position: Signal<Seconds>;
  private readonly moving: MovingSignal;

  constructor(private readonly voices: SingleVoicePlayer) {
    const {context} = voices;
    this.moving = movingSignal(
      context,
      () => this.positionAt(context.currentTime),
      () => voices.voice?.currentState === 'playing',
    );
    this.position = this.moving.value;
  }

  /** @param time In the context's time. */
  positionAt(time: Seconds): Seconds {
    const sound = this.voices.voice?.sound;
    if (!sound?.audio) return this.start;
    return Math.min(sound.playhead.positionOf(sound.placeAt(time)), sound.audio.duration);
  }

  seek(seconds: Seconds): void {
    const {voices} = this;
    voices.voice?.catchUp();
    if (voices.host.attempt('seek', seconds, () => (this.start = checked('seek', seconds))))
      voices.voice?.seek(seconds);
    this.refresh();
  }

  rewind(): void {
    this.start = 0;
    this.refresh();
  }

  /** Call it when a voice is made, or changes its state. */
  refresh(): void {
    this.moving.refresh();
  }
}
