import type {Seconds} from 'ngx-audio-graph';
import type {Shape} from 'ngx-audio-graph/internal';

/**
 * What a waveform follows: any `AudioPlayer`, a `Voice`, or an object of your own. All its members but `seek` must be
 * signals, or read signals.
 */
export interface WaveformPlayer {
  /** Where the playhead is. */
  position(): Seconds;
  /**
   * The length of the whole. While it is 0, the waveform takes the length from its own `source` or `duration`. With no
   * length, or with `Infinity`, there is no playhead.
   */
  duration(): Seconds;
  /** While it is false, a waveform that is off screen still keeps its slider's value up to date. */
  playing?(): boolean;
  /** The position up to which it has its data. By default it has all. */
  buffered?(): Seconds;
  /** Called for a click or a key, and at the end of a drag. Without it, the waveform is only a picture. */
  seek?(seconds: Seconds): void;
  /** What is playing. If that has `peaks`, they are drawn, and its `chapters` are marked. */
  track?(): unknown;
  readonly ɵshape?: Shape;
}

/** A stretch of a waveform. */
export interface WaveformRegion {
  /** Counted from the start of the waveform: 0 or more. */
  readonly start: Seconds;
  /** Counted from the start of the waveform, and not before `start`. */
  readonly end: Seconds;
  /** Shown on one of the `regions`, and read out with its handles. */
  readonly label?: string;
}

/** A point of a waveform. */
export interface WaveformMarker {
  /** Counted from the start of the waveform: 0 or more. */
  readonly time: Seconds;
  /** Shown beside the marker, and read out by a screen reader. */
  readonly label?: string;
}
