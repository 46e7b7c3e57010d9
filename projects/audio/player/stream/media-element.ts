import type {Seconds} from 'ngx-audio-graph';
import {listen} from 'ngx-audio-graph/internal';

/** A range may start a little after the time that it was fetched for. */
const RANGE_SLACK: Seconds = 0.1;

/** What an element can play: a URL, or data behind an object URL. */
export type Media = string | Blob;

/** Points an element at the media. @returns What closes the connection and frees the data. */
export function attach(element: HTMLAudioElement, media: Media): () => void {
  const url = typeof media === 'string' ? media : URL.createObjectURL(media);
  // Without this, a file of another origin that allows no CORS would play as silence.
  element.crossOrigin = 'anonymous';
  element.src = url;
  return () => {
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
