import type {Seconds} from 'ngx-audio-graph';
import {borrowSpare} from './element-pool';
import {Incoming} from './incoming';
import {watchLength} from './length-watch';
import {attach, isLocal, listenToAll, type Media} from './media-element';
import {isHls, probe} from './probe';
import type {StreamInfo} from './stream-file';

/** Longer than any recording. */
const FAR: Seconds = 1e7;

function endOf(ranges: TimeRanges): Seconds {
  return ranges.length ? ranges.end(ranges.length - 1) : 0;
}

/**
 * Finds the media's length. It closes the connection again, and rejects if the media cannot play.
 * @param isFile Set where the app has said that it is no radio.
 */
export async function measure(media: Media, isFile: boolean, signal: AbortSignal): Promise<StreamInfo> {
  const [element, giveBack] = borrowSpare();
  element.preload = 'metadata';
  const cleanUp: (() => void)[] = [attach(element, media)];
  const orFailure = (start: (resolve: () => void) => () => void): Promise<void> =>
    new Promise((resolve, reject) =>
      cleanUp.push(
        start(resolve),
        listenToAll(signal, {abort: reject}),
        listenToAll(element, {error: () => reject(element.error)}),
      ),
    );
  const untilDuration = (isKnown: (duration: Seconds) => boolean): Promise<void> =>
    orFailure((resolve) => watchLength(element, isKnown, resolve));

  try {
    await orFailure((loadedmetadata) => listenToAll(element, {loadedmetadata}));
    if (media instanceof Incoming) return {media, kind: 'file', duration: Infinity};
    // WebKit may say 0 at first.
    if (!element.duration) await untilDuration((duration) => duration > 0);
    // For radio, Firefox gives the length of what has come so far.
    const isSure = element.duration < Infinity && endOf(element.seekable) > endOf(element.buffered) + 0.5;
    const found = !isSure && typeof media === 'string' && !isLocal(media) ? await probe(media, isFile, signal) : {};
    if (found.isHls || (typeof media === 'string' && isHls(media))) {
      const {duration} = element;
      return {media, kind: duration < Infinity ? 'file' : 'live', duration, hasKnownLength: true, isHls: true};
    }
    if (found.data) return await measure(found.data, true, signal);
    const lateCheck = found.lateData?.then((late) => late && measure(late, true, signal)).catch(() => undefined);
    if (found.kind) return {media, kind: found.kind, duration: Infinity, lateCheck};

    const hasKnownLength = element.duration < Infinity;
    // A browser's recording states no length, and finds it when sent to its end.
    if (!hasKnownLength) {
      element.currentTime = FAR;
      await untilDuration((duration) => duration < Infinity);
    }
    const kind = isFile || isLocal(media) || element.duration < Infinity ? 'file' : 'unknown';
    return {media, kind, duration: element.duration, hasKnownLength, isTooLarge: found.isTooLarge};
  } finally {
    cleanUp.forEach((step) => step());
    giveBack();
  }
}
