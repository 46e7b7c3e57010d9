import type {Seconds} from 'ngx-audio-graph';
import {outsideZone} from 'ngx-audio-graph/internal';

/** How long an element gets to find its length, in milliseconds. */
const TIMEOUT_MS = 5000;
const POLL_MS = 20;

/**
 * Calls back once the element's length passes the test, or after a timeout. It polls, because WebKit
 * may learn the length with no `durationchange`.
 * @returns What stops this.
 */
export function watchLength(
  element: HTMLMediaElement,
  isKnown: (duration: Seconds) => boolean,
  onDone: () => void,
): () => void {
  const end = Date.now() + TIMEOUT_MS;
  const poll = (): void => {
    if (!isKnown(element.duration) && Date.now() < end) return;
    clearInterval(timer);
    onDone();
  };
  const timer = outsideZone(() => setInterval(poll, POLL_MS));
  return () => clearInterval(timer);
}
