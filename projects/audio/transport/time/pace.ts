// The arithmetic of a tempo that is steady or on a ramp.
import type {Seconds} from 'ngx-audio-graph';
import type {Point} from 'ngx-audio-graph/internal';
import type {Quarters} from './quarters';

export interface Pace {
  /** At its start, in quarter notes a second. 0 is a pause. */
  readonly speed: number;
  /** What the speed gains in a second. On an exponential ramp, what its logarithm gains. */
  readonly slope: number;
  readonly isExponential?: boolean;
}

/** @param next The next point of the tempo's automation, in beats a minute. */
export function paceOf(bpm: number, time: Seconds, next?: Point): Pace {
  const speed = bpm / 60;
  if (!next || next.mode === 'instant') return {speed, slope: 0};
  const isExponential = next.mode !== 'linear';
  const gain = isExponential ? Math.log(next.value / bpm) : next.value / 60 - speed;
  return {speed, slope: gain / (next.time - time), isExponential};
}

export function speedAfter({speed, slope, isExponential}: Pace, seconds: Seconds): number {
  return isExponential ? speed * Math.exp(slope * seconds) : speed + slope * seconds;
}

export function beatsIn({speed, slope, isExponential}: Pace, seconds: Seconds): Quarters {
  if (!slope) return speed && speed * seconds;
  return isExponential ? (speed * Math.expm1(slope * seconds)) / slope : (speed + (slope * seconds) / 2) * seconds;
}

/** The reverse of `beatsIn`. Infinity in a pause. */
export function secondsFor({speed, slope, isExponential}: Pace, beats: Quarters): Seconds {
  if (!slope) return speed ? beats / speed : Infinity;
  if (isExponential) return Math.log1p((beats * slope) / speed) / slope;
  return (2 * beats) / (speed + Math.sqrt(speed * speed + 2 * slope * beats));
}
