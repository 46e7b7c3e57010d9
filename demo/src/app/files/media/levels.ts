// A worker imports this, and so it must not import the library, which needs Angular's build.
import {asHeard} from './as-heard';
import {Loudness} from './loudness';
import type {Piece} from './media-file';

export interface Levels {
  duration: number;
  /** What levels the sound. */
  gain: number;
  peaks: number[];
}

/** The longest that measuring keeps a press waiting, in milliseconds. */
const TURN_MS = 8;

/** A hidden tab would hold a timer back for a second or more. */
function nextTask(): Promise<void> {
  const {port1, port2} = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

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
