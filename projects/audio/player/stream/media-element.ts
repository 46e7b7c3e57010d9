import {listen} from 'ngx-audio-graph/internal';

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

/** Chromium keeps a source node for as long as its context runs, so those that are free are used again. */
const idle = /* @__PURE__ */ new WeakMap<BaseAudioContext, MediaElementAudioSourceNode[]>();

export function borrowElement(context: BaseAudioContext): MediaElementAudioSourceNode {
  return idle.get(context)?.pop() ?? (context as AudioContext).createMediaElementSource(new Audio());
}

export function returnElement(node: MediaElementAudioSourceNode): void {
  node.disconnect();
  idle.set(node.context, [...(idle.get(node.context) ?? []), node]);
}
