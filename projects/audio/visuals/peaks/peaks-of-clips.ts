import {clamp, type PlacedClip} from 'ngx-audio-graph/internal';
import {channelsOf, peakBetween} from './peaks-of';

/** Fine enough to zoom in on a drum hit. A short sound gets more, to fill a wide screen, and hours get fewer. */
const PEAKS_A_SECOND = 200;
const FEWEST = 2 ** 13;
const MOST = 2 ** 18;
/** How long it works before the page gets a turn. */
const TURN_MS = 12;

/** The peaks of clips that are laid out in time. Where they overlap, the louder counts. Rejects once it is aborted. */
export async function peaksOfClips(clips: readonly PlacedClip[], signal: AbortSignal): Promise<Float32Array> {
  let turnEnds = 0;
  const nextTurn = async (): Promise<void> => {
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    turnEnds = performance.now() + TURN_MS;
  };
  // A sequence that is loading asks again with each item.
  await nextTurn();

  const duration = clips.reduce((latest, {at, start, end}) => Math.max(latest, at + end - start), 0);
  const peaks = new Float32Array(clamp(Math.round(duration * PEAKS_A_SECOND), FEWEST, MOST));
  const step = duration / peaks.length;
  let slicesDone = 0;
  for (const {buffer, start, end, at, volume} of clips) {
    const channels = channelsOf(buffer);
    const frameAt = (slice: number): number => clamp(start + slice * step - at, start, end) * buffer.sampleRate;
    for (let slice = Math.floor(at / step); slice * step < at + end - start; slice++) {
      peaks[slice] = Math.max(peaks[slice], volume * peakBetween(channels, frameAt(slice), frameAt(slice + 1)));
      // Asking the time costs more than a slice.
      if (++slicesDone % 256 === 0 && performance.now() > turnEnds) await nextTurn();
    }
  }
  return peaks;
}
