import type {Seconds} from 'ngx-audio-graph';
import {attach, listenToAll, type Media} from './media-element';

/** Longer than any recording. */
const FAR: Seconds = 1e7;
/** How long media that can seek gets to find its end, in milliseconds. After that it counts as live. */
const PATIENCE = 5000;

function endOf(ranges: TimeRanges): Seconds {
  return ranges.length ? ranges.end(ranges.length - 1) : 0;
}

/** Radio has neither a length nor ranges. */
async function isEndless(url: string, signal: AbortSignal): Promise<boolean> {
  const {status, headers, body} = await fetch(url, {signal, headers: {range: 'bytes=0-0'}});
  void body?.cancel();
  return status === 200 && !headers.has('content-length');
}

/** The media's length, or Infinity for radio. It closes the connection again, and rejects if the media cannot play. */
export async function measure(media: Media, signal: AbortSignal): Promise<Seconds> {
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
    const {duration} = element;
    const isRemote = typeof media === 'string' && !/^(blob|data):/.test(media);
    if (duration < Infinity) {
      // For radio, Firefox gives the length of what has come so far.
      const isDoubtful = isRemote && endOf(element.seekable) <= endOf(element.buffered) + 0.5;
      return isDoubtful && (await isEndless(media, signal).catch(() => false)) ? Infinity : duration;
    }
    if (isRemote && (await isEndless(media, signal).catch(() => true))) return Infinity;
    // A browser's recording states no length, and finds it when sent to its end.
    if (element.duration === Infinity) {
      element.currentTime = FAR;
      await next('durationchange', () => element.duration < Infinity, PATIENCE);
    }
    return element.duration;
  } finally {
    cleanUp.forEach((step) => step());
  }
}
