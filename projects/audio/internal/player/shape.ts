import type {Seconds} from '../platform/units';

/** A stretch of decoded audio, at its place in a player's time. */
export interface PlacedClip {
  readonly buffer: AudioBuffer;
  readonly start: Seconds;
  readonly end: Seconds;
  readonly at: Seconds;
  readonly volume: number;
}

/** What a player tells a waveform of itself. */
export interface Shape {
  /** Reads signals. It is empty while nothing is decoded, and never starts a load. */
  clips(): readonly PlacedClip[];
  /** Where in `duration()` its `position()` counts from: a sound that plays a clip counts from the clip's start. */
  origin?(): Seconds;
}

export function wholeClip(buffer: AudioBuffer): PlacedClip {
  return {buffer, start: 0, end: buffer.duration, at: 0, volume: 1};
}
