import {clamp} from 'ngx-audio-graph/internal';

/** The height of the box that bars are drawn in. */
export const HEIGHT = 1000;
/** So that silence is a dotted line, and no gap. */
const SHORTEST = 0.03;

/** The largest of the peaks from one index up to another. What is no finite number counts as silence. */
export function largestOf(peaks: ArrayLike<number>, from = 0, to = peaks.length): number {
  let largest = 0;
  for (let index = from; index < to; index++) {
    const peak = Math.abs(peaks[index]);
    if (peak > largest && peak < Infinity) largest = peak;
  }
  return largest;
}

/** In the screen's own pixels, which keeps every bar equally wide and sharp. */
export interface BarLayout {
  /** Of the whole waveform. */
  readonly width: number;
  readonly bar: number;
  readonly gap: number;
  /** The part to draw. */
  readonly from: number;
  readonly to: number;
}

/** An SVG path with a vertical stroke for each bar. @param top The peak that takes the full height. */
export function barsPath(peaks: ArrayLike<number>, top: number, {width, bar, gap, from, to}: BarLayout): string {
  const pitch = bar + gap;
  const count = Math.floor((width + gap) / pitch);
  const peakAt = (index: number): number => Math.floor((index * peaks.length) / count);
  let path = '';
  for (let index = Math.max(0, Math.floor(from / pitch)); index < Math.min(count, to / pitch); index++) {
    const peak = largestOf(peaks, peakAt(index), Math.max(peakAt(index) + 1, peakAt(index + 1)));
    const half = Math.round((clamp(peak / top, SHORTEST) * HEIGHT) / 2);
    path += `M${index * pitch + bar / 2} ${HEIGHT / 2 - half}v${2 * half}`;
  }
  return path;
}
