import type {Seconds} from 'ngx-audio-graph';

/** What a voice asks of its tape. Positions are in the clip's own time. */
export interface Cue {
  readonly output: AudioNode;
  readonly time: Seconds;
  readonly position: Seconds;
  /** How much to play, counting each round of a loop. */
  readonly length: Seconds;
  readonly rate: number;
  readonly loop?: readonly [start: Seconds, end: Seconds];
  /** Set where the run takes over from the last one at the same position. */
  readonly seamless: boolean;
  /** Called once, when the run is silent for good. */
  readonly onEnd: (error?: Error) => void;
  /** Called when the run is no longer where the audio clock would have it. */
  readonly onDrift: () => void;
}

/** An unbroken stretch of playing, at one rate. */
export interface Run {
  /** The position at a time, as if a loop went straight on. */
  at(time: Seconds): Seconds;
  stop(time: Seconds): void;
}

/** The audio of one voice: a buffer, a stream or a sequence. */
export interface Tape {
  readonly duration: Seconds;
  /** While this is set, a voice that comes to the end waits there. */
  readonly isGrowing?: boolean;
  run(cue: Cue): Run;
  /** Frees what it holds, once its last run is silent. */
  close?(): void;
}
