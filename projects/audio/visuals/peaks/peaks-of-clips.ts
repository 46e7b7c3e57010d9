import type {Seconds} from 'ngx-audio-graph';
import {clamp, type PlacedClip} from 'ngx-audio-graph/internal';
import {channelsOf, peakBetween} from './peaks-of';
import {shareWork} from './share-work';

/** Fine enough to zoom in on a drum hit. A short sound gets more, to fill a wide screen, and hours get fewer. */
const PEAKS_A_SECOND = 200;
const MIN_PEAKS = 2 ** 13;
const MAX_PEAKS = 2 ** 18;
/** How long all waveforms together may work in one task. */
const BUDGET_MS = 12;

let deadline = 0;
let pendingTask: Promise<void> | undefined;

/** Ask again after each wait: all callers wake in one task, and another may have used its budget. */
function isOverBudget(): boolean {
  return performance.now() > deadline;
}

/** Waits for a task with a new budget. Rejects once it is aborted. */
async function nextTask(signal: AbortSignal): Promise<void> {
  pendingTask ??= new Promise((resolve) => setTimeout(resolve)).then(() => {
    pendingTask = undefined;
    deadline = performance.now() + BUDGET_MS;
  });
  await pendingTask;
  signal.throwIfAborted();
}

/**
 * The peaks of clips that are laid out in time. Where they overlap, the louder counts. Equal clips share their peaks,
 * until every caller has aborted.
 */
export async function peaksOfClips(clips: readonly PlacedClip[], signal: AbortSignal): Promise<Float32Array> {
  // A sequence that is loading asks again with each item.
  do await nextTask(signal);
  while (isOverBudget());
  return shareWork(clips.flatMap(Object.values), signal, (shared) => computePeaks([...clips], shared));
}

/** As `peaksOfClips`, for one caller. */
export async function computePeaks(clips: readonly PlacedClip[], signal: AbortSignal): Promise<Float32Array> {
  const duration = clips.reduce((latest, {at, start, end}) => Math.max(latest, at + end - start), 0);
  const peaks = emptyPeaks(duration);
  for (const clip of clips) await addPeaks(peaks, duration, clip, signal);
  return peaks;
}

export function emptyPeaks(duration: Seconds): Float32Array {
  return new Float32Array(clamp(Math.round(duration * PEAKS_A_SECOND), MIN_PEAKS, MAX_PEAKS));
}

/** Raises the peaks of a whole of this duration to those of one clip. */
export async function addPeaks(
  peaks: Float32Array,
  duration: Seconds,
  {buffer, start, end, at, volume}: PlacedClip,
  signal: AbortSignal,
): Promise<void> {
  while (isOverBudget()) await nextTask(signal);
  const step = duration / peaks.length;
  const channels = channelsOf(buffer);
  const frameAt = (slice: number): number => clamp(start + slice * step - at, start, end) * buffer.sampleRate;
  for (let slice = Math.floor(at / step); slice * step < at + end - start; slice++) {
    peaks[slice] = Math.max(peaks[slice], volume * peakBetween(channels, frameAt(slice), frameAt(slice + 1)));
    // Asking the time costs more than a slice.
    if (slice % 256 === 0) while (isOverBudget()) await nextTask(signal);
  }
}
