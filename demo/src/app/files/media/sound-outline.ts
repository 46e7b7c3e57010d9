import type {Piece} from './media-file';

/** A slice is a millisecond, or in a long file as much more as keeps them to this many. */
const MOST_SLICES = 200_000;
/** Sound begins 40 dB below its highest peak. */
const SILENCE_RATIO = 0.01;

/** A whole sound as the highest sample of each slice. */
export interface Outline {
  peaks: number[];
  sliceSeconds: number;
  duration: number;
}

/**
 * Holds one piece at a time, so that a file of any length fits.
 * @param seconds About how long it is.
 */
export async function outlineOf(
  pieces: Iterable<Piece> | AsyncIterable<Piece>,
  seconds: number,
  onProgress?: (seconds: number) => void,
): Promise<Outline> {
  const peaks: number[] = [];
  let [frames, rate, sliceFrames] = [0, 1, 1];
  for await (const {channels, sampleRate} of pieces) {
    rate = sampleRate;
    sliceFrames = Math.ceil(Math.max(0.001, seconds / MOST_SLICES) * rate);
    for (const samples of channels) {
      for (let index = 0; index < samples.length; index++) {
        const slice = Math.floor((frames + index) / sliceFrames);
        peaks[slice] = Math.max(peaks[slice] ?? 0, Math.abs(samples[index]));
      }
    }
    frames += channels[0].length;
    onProgress?.(frames / rate);
  }
  return {peaks, sliceSeconds: sliceFrames / rate, duration: frames / rate};
}

/** Where sound begins in a stretch: a slice early, so that the attack is whole. In silence alone, that is `start`. */
export function onsetOf({peaks, sliceSeconds}: Outline, start: number, end: number | null): number {
  const first = Math.floor(start / sliceSeconds);
  const stretch = peaks.slice(first, end === null ? undefined : Math.ceil(end / sliceSeconds));
  const threshold = SILENCE_RATIO * stretch.reduce((most, peak) => Math.max(most, peak), 0);
  const silentSlices = stretch.findIndex((peak) => peak > threshold) - 1;
  return silentSlices > 1 ? Number(((first + silentSlices) * sliceSeconds).toFixed(3)) : start;
}
