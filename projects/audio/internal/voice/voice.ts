import type {Signal} from '@angular/core';
import type {AudioParamAutomationMode} from '../automation/audio-param-input';
import type {Seconds} from '../platform/units';

/**
 * 'pending' waits for its file or for a locked context. 'playing' includes a wait for its `when`. 'stopped' and 'ended'
 * are final.
 */
export type VoiceState = 'pending' | 'playing' | 'paused' | 'stopped' | 'ended';

/** What `play()` does while the same clip is playing. */
export type Retrigger = 'overlap' | 'restart' | 'stop' | 'ignore';

export interface PlayOptions {
  /** When to start, in the context's time. Now by default. */
  readonly when?: Seconds;
  /** Where in the clip to start. */
  readonly offset?: Seconds;
  /** How much of the clip to play, counting each round of a loop. */
  readonly duration?: Seconds;
  readonly volume?: number;
  readonly rate?: number;
  readonly pan?: number;
  readonly loop?: boolean;
  readonly fadeIn?: Seconds;
  /** How long before its natural end the voice starts to fade. */
  readonly fadeOut?: Seconds;
  /**
   * A node for this voice to play into, in place of the sound's own. The sound's volume and mute still apply, and so do
   * the pause, stop and fade of its bus. Connect the node to the bus for the bus's volume.
   */
  readonly output?: AudioNode;
  /** Places the voice in 3D, around the context's listener, as a `PannerNode` with its defaults does. */
  readonly location?: readonly [x: number, y: number, z: number];
}

/** What one voice and a whole group of them can both be told. */
export interface Playback {
  pause(): void;
  resume(): void;
  /** @param when In the context's time. Now by default. */
  stop(when?: Seconds): void;
  /**
   * Moves a level of its own, which starts at 1 and multiplies the volume. Linear by default.
   * @param when In the context's time. Now by default. The fade replaces all that were to run from then on.
   */
  fade(to: number, seconds: Seconds, mode?: AudioParamAutomationMode, when?: Seconds): void;
  /** Fades to silence and then stops. */
  fadeOut(seconds: Seconds): void;
}

/**
 * One playing of a sound.
 *
 * @example
 * const voice = music.play({loop: true, fadeIn: 2});
 * voice.rate = 1.5;
 * voice.fadeOut(3);
 */
export interface Voice extends Playback {
  readonly state: Signal<VoiceState>;
  /** In the clip's own time. It changes with each frame for as long as something reads it. */
  readonly position: Signal<Seconds>;
  /** Of the clip: 0 until it has loaded, and Infinity for live radio. */
  readonly duration: Signal<Seconds>;
  /** Whether it would sound but for its data: its file is loading, or its stream has run dry or is connecting. */
  readonly buffering: Signal<boolean>;
  /** The position up to which it can play with the data that it has. */
  readonly buffered: Signal<Seconds>;
  /** Resolves when the voice has stopped or ended. It never rejects. */
  readonly finished: Promise<void>;
  /** Multiplies the sound's volume. */
  volume: number;
  /** Multiplies the sound's rate. */
  rate: number;
  /** From -1 (left) to 1 (right), added to the sound's pan. */
  pan: number;
  muted: boolean;
  loop: boolean;
  /** Where it is in 3D. Set a new list to move it. */
  location?: readonly [x: number, y: number, z: number];
  /** A position below 0 is 0. */
  seek(seconds: Seconds): void;
}

export function isOver({currentState}: {readonly currentState: VoiceState}): boolean {
  return currentState === 'stopped' || currentState === 'ended';
}
