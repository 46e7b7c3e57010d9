import type {Seconds} from 'ngx-audio-graph';
import {listen} from 'ngx-audio-graph/internal';

/** A range may start a little after the time that it was fetched for. */
const RANGE_SLACK: Seconds = 0.1;

/** On a busy machine, WebKitGTK refuses as many as one in three loads of a good Blob. */
const RELOADS = 4;

/** What an element can play: a URL, or data behind an object URL. */
export type Media = string | Blob;

/** Loads the media again when it is refused. Later listeners hear only of the last refusal. */
function reloadWhenRefused(element: HTMLAudioElement): () => void {
  let reloads = 0;
  return listen(element, 'error', (event) => {
    if (element.error?.code !== MediaError.MEDIA_ERR_SRC_NOT_SUPPORTED || reloads++ >= RELOADS) return;
    event.stopImmediatePropagation();
    const {paused} = element;
    element.load();
    // A failure comes as another `error` event.
    if (!paused) element.play().catch(() => undefined);
  });
}

/** Points an element at the media. Call it before listening for errors. @returns What closes and frees it. */
export function attach(element: HTMLAudioElement, media: Media): () => void {
  const url = typeof media === 'string' ? media : URL.createObjectURL(media);
  // Without this, a file of another origin that allows no CORS would play as silence.
  element.crossOrigin = 'anonymous';
  element.src = url;
  const stopReloading = isLocal(media) ? reloadWhenRefused(element) : undefined;
  return () => {
    stopReloading?.();
    element.pause();
    element.removeAttribute('src');
    element.load();
    if (url !== media) URL.revokeObjectURL(url);
  };
}

export function listenToAll(target: EventTarget, listeners: Record<string, () => void>): () => void {
  const stops = Object.entries(listeners).map(([type, listener]) => listen(target, type, listener));
  return () => stops.forEach((stop) => stop());
}

/** Whether the media is in the browser already, so that no connection can fail and no server can refuse a seek. */
export function isLocal(media: Media): boolean {
  return typeof media !== 'string' || /^(blob|data):/.test(media);
}

/** The end of the range that holds this time, if one does. */
export function endOfRangeAt(ranges: TimeRanges, time: Seconds): Seconds | undefined {
  for (let index = 0; index < ranges.length; index++) {
    if (ranges.start(index) <= time + RANGE_SLACK && time <= ranges.end(index)) return ranges.end(index);
  }
  return undefined;
}
