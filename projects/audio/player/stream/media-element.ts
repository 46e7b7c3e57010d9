import {listen} from 'ngx-audio-graph/internal';
import {Incoming} from './incoming';
import {feedMediaSource} from './media-source-feed';
import {webKitGtk} from './webkit-gtk';

/** What an element can play: a URL, or data behind an object URL, which may still be coming. */
export type Media = string | Blob | Incoming;

/**
 * Points a free element at the media. Call it before listening for errors.
 * @returns What closes the media. In WebKitGTK the element may be free only later.
 */
export function attach(element: HTMLAudioElement, media: Media): () => void {
  const data = media instanceof Incoming ? feedMediaSource(media, element) : media;
  const url = typeof data === 'string' ? data : URL.createObjectURL(data);
  // Without this, a file of another origin that allows no CORS would play as silence.
  element.crossOrigin = 'anonymous';
  element.src = url;
  const empty = (): void => {
    element.removeAttribute('src');
    element.load();
    if (url !== media) URL.revokeObjectURL(url);
  };
  const close = webKitGtk()?.guardLoad(element, isLocal(media), empty) ?? empty;
  return () => {
    element.pause();
    close();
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
