import type {Seconds} from 'ngx-audio-graph';
import {attach, listenToAll, type Media} from './media-element';

/** Longer than any recording. */
const FAR: Seconds = 1e7;
/** How long media that can seek gets to find its end, in milliseconds. After that it counts as live. */
const PATIENCE = 5000;
/** How long a response with no length gets to come to its end. */
const DOWNLOAD_TIME = 700;

export interface Measured {
  /** The data itself, where its server does not let an element seek. */
  readonly media: Media;
  /** Infinity for radio. */
  readonly duration: Seconds;
}

function endOf(ranges: TimeRanges): Seconds {
  return ranges.length ? ranges.end(ranges.length - 1) : 0;
}

/** Radio has neither a length nor ranges. Nor has a file on some servers, but that soon comes to its end. */
async function kindOf(url: string, signal: AbortSignal): Promise<'file' | 'radio' | Blob> {
  const {status, headers, body} = await fetch(url, {signal, headers: {range: 'bytes=0-0'}});
  const reader = body!.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let isCut = status !== 200 || headers.has('content-length');
  if (isCut) return (void reader.cancel(), 'file');
  const timer = setTimeout(() => ((isCut = true), reader.cancel()), DOWNLOAD_TIME);
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) chunks.push(next.value);
  } finally {
    clearTimeout(timer);
  }
  return isCut ? 'radio' : new Blob(chunks, {type: headers.get('content-type') ?? ''});
}

/** Finds the media's length. It closes the connection again, and rejects if the media cannot play. */
export async function measure(media: Media, signal: AbortSignal): Promise<Measured> {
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
    // For radio, Firefox gives the length of what has come so far.
    const isSure = element.duration < Infinity && endOf(element.seekable) > endOf(element.buffered) + 0.5;
    if (!isSure && typeof media === 'string' && !/^(blob|data):/.test(media)) {
      const kind = await kindOf(media, signal).catch(() => 'file');
      if (kind === 'radio') return {media, duration: Infinity};
      if (typeof kind === 'object') return await measure(kind, signal);
    }
    // A browser's recording states no length, and finds it when sent to its end.
    if (element.duration === Infinity) {
      element.currentTime = FAR;
      await next('durationchange', () => element.duration < Infinity, PATIENCE);
    }
    return {media, duration: element.duration};
  } finally {
    cleanUp.forEach((step) => step());
  }
}
