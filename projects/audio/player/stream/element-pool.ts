import {GESTURES, listenTogether} from 'ngx-audio-graph/internal';
import {webKitGtk} from './webkit-gtk';

/** How many streams can start long after the last gesture, where each element needs one. */
const SPARE_COUNT = 4;

/** Chromium keeps a source node for as long as its context runs, so those that are free are used again. */
const idle = /* @__PURE__ */ new WeakMap<BaseAudioContext, MediaElementAudioSourceNode[]>();
/** Elements that a gesture has permitted or that have loaded before, and that no context has taken yet. */
const spares: HTMLAudioElement[] = [];

export function borrowElement(context: BaseAudioContext): MediaElementAudioSourceNode {
  return idle.get(context)?.pop() ?? (context as AudioContext).createMediaElementSource(spares.shift() ?? new Audio());
}

/** Call it once the element's media has been closed. */
export function returnElement(node: MediaElementAudioSourceNode): void {
  const free = (): void => {
    node.disconnect();
    idle.set(node.context, [...(idle.get(node.context) ?? []), node]);
  };
  if (!webKitGtk()?.deferIfClosing(node.mediaElement, free)) free();
}

/**
 * An element for a look at a file. Safari lets a new one load only while the page is shown, so these are used again too.
 * @returns With it, what to call once its media has been closed.
 */
export function borrowSpare(): readonly [HTMLAudioElement, () => void] {
  // In WebKitGTK, one that has loaded before may give a length of 0, or no sound.
  if (webKitGtk()) return [new Audio(), () => undefined];
  const element = spares.pop() ?? new Audio();
  return [element, () => spares.length < SPARE_COUNT && spares.push(element)];
}

/**
 * WebKit permits each element by itself, and takes a `load()` during a gesture as that permission.
 * @returns What stops this.
 */
export function permitElementsAtGestures(context: BaseAudioContext): () => void {
  const permit = (): void => {
    if (navigator.userActivation?.isActive === false) return;
    const free = idle.get(context)?.map((node) => node.mediaElement) ?? [];
    while (free.length + spares.length < SPARE_COUNT) spares.push(new Audio());
    for (const element of [...free, ...spares]) element.load();
  };
  // The gesture that made the stream load may still count.
  permit();
  const stops = GESTURES.map((type) => listenTogether(document, type, permit));
  return () => stops.forEach((stop) => stop());
}
