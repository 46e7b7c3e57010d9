import {booleanAttribute} from '@angular/core';
import type {FlagBinding} from './bindings';

interface Playable {
  play(): void;
  stop(): void;
}

/** The input `autoplay`: the directive plays while it is true. */
export class Autoplay {
  isOn = false;

  constructor(private readonly target: Playable) {}

  /**
   * Call it after the other inputs are in place.
   * @param hasNewAudio Plays again, though `autoplay` was true already.
   */
  follow(input: FlagBinding, hasNewAudio = false): void {
    const wasOn = this.isOn;
    this.isOn = booleanAttribute(input);
    if (this.isOn && (!wasOn || hasNewAudio)) this.target.play();
    else if (wasOn && !this.isOn) this.target.stop();
  }
}
