import type {Seconds} from 'ngx-audio-graph';
import type {Shape} from 'ngx-audio-graph/internal';

/** What a waveform follows: a sound, a sequence, a playlist, a voice, or an object of your own. Each reader is a signal. */
export interface WaveformPlayer {
  position(): Seconds;
  duration(): Seconds;
  /** While it is false, a waveform that is off screen still keeps its slider's value up to date. */
  playing?(): boolean;
  /** The position up to which it has its data. By default it has all. */
  buffered?(): Seconds;
  /** Without it, the waveform only shows. */
  seek?(seconds: Seconds): void;
  /** What is playing. If that has `peaks`, they are drawn, and its `chapters` are marked. */
  track?(): unknown;
  readonly ɵshape?: Shape;
}

/** A stretch of a waveform. */
export interface WaveformRegion {
  readonly start: Seconds;
  readonly end: Seconds;
  /** Shown on one of the `regions`, and read out with its handles. */
  readonly label?: string;
}

/** A point of a waveform. */
export interface WaveformMarker {
  readonly time: Seconds;
  readonly label?: string;
}
