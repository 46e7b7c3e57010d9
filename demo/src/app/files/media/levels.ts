// A worker imports this, and so it must not import the library, which needs Angular's build.
import {asHeard} from './as-heard';
import {Loudness} from './loudness';
import type {Piece} from './media-file';
import {nextTask} from './next-task';

export interface Levels {
  duration: number;
  /** What levels the sound. */
  gain: number;
  peaks: number[];
}

/** The longest that measuring keeps a press waiting, in milliseconds. */
const TURN_MS = 8;

/** Holds one piece at a time. */
export async function levelsOf(
  pieces: Iterable<Piece> | AsyncIterable<Piece>,
  onProgress?: (seconds: number) => void,
): Promise<Levels> {
  let loudness: Loudness | undefined;
  let turnStart = performance.now();
  for await (const {channels, sampleRate} of pieces) {
    loudness ??= new Loudness(sampleRate);
    loudness.add(asHeard(channels));
    if (performance.now() - turnStart < TURN_MS) continue;
    onProgress?.(loudness.duration);
    await nextTask();
    turnStart = performance.now();
  }
  if (!loudness?.duration) throw new Error('It decodes to nothing.');
  return {duration: loudness.duration, gain: loudness.levellingGain(), peaks: loudness.peaks};
}
