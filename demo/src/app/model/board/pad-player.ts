import type {Pad, Sound} from './schema';

/** What the model needs of a playing sound. The library's `Voice` is one. */
export interface PadVoice {
  state(): 'pending' | 'playing' | 'paused' | 'stopped' | 'ended';
  position(): number;
  duration(): number;
  stop(): void;
  fadeOut(seconds: number): void;
  readonly finished: Promise<void>;
}

export interface Strike {
  sound: Sound;
  /** From 0 to 1, on top of the pad's volume. */
  level: number;
  loop: boolean;
  /** A time on the player's clock. Without it, now. */
  when?: number;
}

/** Whatever makes pads sound: the audio stage. */
export interface PadPlayer {
  /** The audio clock, in seconds. */
  now(): number;
  play(pad: Pad, strike: Strike): PadVoice | undefined;
  /** Plays on the monitor output alone, or not at all. */
  preview(pad: Pad, strike: Strike): PadVoice | undefined;
  /** Ends what is no pad's voice, for "stop all" and "fade all": echoes, and other pages' sounds. */
  endRest(fadeSeconds: number): void;
}
