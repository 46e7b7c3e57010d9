import type {Seconds} from 'ngx-audio-graph';
import {attach, isLocal, listenToAll, type Media} from './media-element';
import {probe} from './probe';
import type {Measured} from './stream-file';

/** Longer than any recording. */
const FAR: Seconds = 1e7;
/** How long media that can seek gets to find its end, in milliseconds. */
const PATIENCE = 5000;

function endOf(ranges: TimeRanges): Seconds {
  return ranges.length ? ranges.end(ranges.length - 1) : 0;
}

/**
 * Finds the media's length. It closes the connection again, and rejects if the media cannot play.
 * @param isFile Set where the app has said that it is no radio.
 */
export async function measure(media: Media, isFile: boolean, signal: AbortSignal): Promise<Measured> {
  const element = new Audio();
  element.preload = 'metadata';
  const cleanUp = [attach(element, media)];
  const next = (type: string, isDone = (): boolean => true, patience?: number): Promise<void> =>
    new Promise((resolve, reject) => {
      const timer = patience && setTimeout(resolve, patience);
      cleanUp.push(
        () => clearTimeout(timer),
        listenToAll(signal, {abort: reject}),
        listenToAll(element, {error: () => reject(element.error), [type]: () => isDone() && resolve()}),
      );
    });

  try {
    await next('loadedmetadata');
    // WebKit may say 0 at first.
    if (!element.duration) await next('durationchange', () => element.duration > 0, PATIENCE);
    // For radio, Firefox gives the length of what has come so far.
    const isSure = element.duration < Infinity && endOf(element.seekable) > endOf(element.buffered) + 0.5;
    const found = !isSure && typeof media === 'string' && !isLocal(media) ? await probe(media, isFile, signal) : {};
    if (found.data) return await measure(found.data, true, signal);
    const verdict = found.lateData?.then((late) => late && measure(late, true, signal)).catch(() => undefined);
    if (found.kind) return {media, kind: found.kind, duration: Infinity, verdict};

    const statesLength = element.duration < Infinity;
    // A browser's recording states no length, and finds it when sent to its end.
    if (!statesLength) {
      element.currentTime = FAR;
      await next('durationchange', () => element.duration < Infinity, PATIENCE);
    }
    const kind = isFile || isLocal(media) || element.duration < Infinity ? 'file' : 'unsure';
    return {media, kind, duration: element.duration, statesLength, isTooLarge: found.isTooLarge};
  } finally {
    cleanUp.forEach((step) => step());
  }
}
