import type {Pad, Sound} from './schema';

/** What the model needs of a playing sound. The library's `Voice` is one. */
export interface PadVoice {
  state(): 'pending' | 'playing' | 'paused' | 'stopped' | 'ended';
  position(): number;
  duration(): number;
  volume: number;
  loop: boolean;
  pause(): void;
  resume(): void;
  seek(seconds: number): void;
  stop(): void;
  fadeOut(seconds: number): void;
  readonly finished: Promise<void>;
}

/** A wait. Its position is how long it has lasted. */
export type Rest = Pick<PadVoice, 'state' | 'position' | 'pause' | 'resume' | 'stop' | 'finished'>;

export interface Strike {
  sound: Sound;
  /** On top of the pad's volume. */
  level: number;
  loop: boolean;
  /** A time on the player's clock. Without it, now. */
  when?: number;
  /** Where in the trimmed sound to start. */
  offset?: number;
  /** In place of the pad's own. */
  fadeIn?: number;
}

/** The sounds of the open page, which are no pads. */
export interface PageSound {
  playing(): boolean;
  paused(): boolean;
  pause(): void;
  resume(): void;
}

/** Whatever makes pads sound: the audio stage. */
export interface PadPlayer {
  /** The audio clock, in seconds. */
  now(): number;
  /** False while the browser holds sound back. */
  canSound(): boolean;
  play(pad: Pad, strike: Strike): PadVoice | undefined;
  /** A silence of this length: a timer on the audio clock, which a hidden tab does not slow, and which can pause. */
  rest(seconds: number): Rest;
  /** Plays on the monitor output alone, or not at all. */
  preview(pad: Pad, strike: Strike): PadVoice | undefined;
  /** Ends what is no pad's voice, for "stop all" and "fade all": echoes, and other pages' sounds. */
  endRest(fadeSeconds: number): void;
}
