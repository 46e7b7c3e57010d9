import {listen} from 'ngx-audio-graph/internal';

/**
 * Empties an element once it has loaded or failed: in WebKitGTK, doing so sooner can hang the page for good. It is only
 * for data that the browser has, since a server may never answer.
 */
export function emptyAfterLoad(element: HTMLMediaElement, empty: () => void): void {
  if (element.readyState || element.error) return empty();
  for (const type of ['loadedmetadata', 'error']) listen(element, type, empty);
}
