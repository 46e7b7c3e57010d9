import {isWebKitGtk, listen, outsideZone} from 'ngx-audio-graph/internal';

/** On a busy machine, WebKitGTK refuses as many as one in three loads of a good Blob. */
const RELOADS = 4;

/** How long a load is let run before its element is emptied, in milliseconds. A server may never answer. */
const LONGEST_LOAD = 3000;

/** Elements that wait to be emptied, and what is to be done then. */
const leaving = /* @__PURE__ */ new WeakMap<HTMLMediaElement, (() => void)[]>();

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

/** In WebKitGTK, emptying an element before it has loaded or failed can hang the page for good. */
function afterLoad(element: HTMLMediaElement, timeout: number, empty: () => void): void {
  if (element.readyState || element.error || timeout <= 0 || !isWebKitGtk()) return empty();
  const actions = [empty];
  const finish = (): void => {
    leaving.delete(element);
    clearTimeout(timer);
    unlisten();
    for (const action of actions) action();
  };
  const timer = outsideZone(() => setTimeout(finish, timeout));
  const unlisten = listenToAll(element, {loadedmetadata: finish, error: finish});
  leaving.set(element, actions);
}

/**
 * Points a free element at the media. Call it before listening for errors.
 * @returns What closes the media. The element may be free only later.
 */
export function attach(element: HTMLAudioElement, media: Media): () => void {
  const url = typeof media === 'string' ? media : URL.createObjectURL(media);
  const loadedBy = Date.now() + LONGEST_LOAD;
  // Without this, a file of another origin that allows no CORS would play as silence.
  element.crossOrigin = 'anonymous';
  element.src = url;
  const stopReloading = isLocal(media) ? reloadWhenRefused(element) : undefined;
  return () => {
    stopReloading?.();
    element.pause();
    afterLoad(element, loadedBy - Date.now(), () => {
      element.removeAttribute('src');
      element.load();
      if (url !== media) URL.revokeObjectURL(url);
    });
  };
}

/** Whether its media has been closed, and it still waits to be emptied. */
export function isLeaving(element: HTMLMediaElement): boolean {
  return leaving.has(element);
}

/** Acts once an element whose media has been closed is empty, which is mostly at once. */
export function whenFree(element: HTMLMediaElement, action: () => void): void {
  const actions = leaving.get(element);
  if (actions) actions.push(action);
  else action();
}

export function listenToAll(target: EventTarget, listeners: Record<string, () => void>): () => void {
  const stops = Object.entries(listeners).map(([type, listener]) => listen(target, type, listener));
  return () => stops.forEach((stop) => stop());
}

/** Whether the media is in the browser already, so that no connection can fail and no server can refuse a seek. */
export function isLocal(media: Media): boolean {
  return typeof media !== 'string' || /^(blob|data):/.test(media);
}
