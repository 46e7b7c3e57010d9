import {listenTogether} from './listen-together';

const watchers = /* @__PURE__ */ new WeakMap<Element, (isInView: boolean) => void>();
/** One for all: a page may have a thousand waveforms. */
let observer: IntersectionObserver | undefined;

/**
 * Calls `start` whenever an element comes into sight, and what that returns when it is scrolled away or its tab is hidden.
 * Call it outside Angular's zone, and once for an element.
 * @returns What ends this.
 */
export function whileOnScreen(element: Element, start: () => () => void): () => void {
  const page = element.ownerDocument;
  let isInView = false;
  let stop: (() => void) | undefined;
  const update = (inView = isInView): void => {
    isInView = inView;
    if (isInView && !page.hidden) return void (stop ??= start());
    stop?.();
    stop = undefined;
  };

  watchers.set(element, update);
  if ('IntersectionObserver' in globalThis) {
    observer ??= new IntersectionObserver((entries) => {
      for (const {target, isIntersecting} of entries) watchers.get(target)?.(isIntersecting);
    });
    observer.observe(element);
  } else {
    // jsdom has no observer, and nothing to scroll.
    update(true);
  }
  const unlisten = listenTogether(page, 'visibilitychange', () => update());
  return () => {
    watchers.delete(element);
    observer?.unobserve(element);
    unlisten();
    update(false);
  };
}
