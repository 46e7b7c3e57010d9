import {listen} from 'ngx-audio-graph/internal';

/**
 * Calls `start` whenever an element comes into sight, and what that returns when it is scrolled away or its tab is hidden.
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

  // jsdom has no observer, and nothing to scroll.
  const observer =
    'IntersectionObserver' in globalThis
      ? new IntersectionObserver((entries) => update(entries[entries.length - 1].isIntersecting))
      : undefined;
  if (observer) observer.observe(element);
  else update(true);
  const unlisten = listen(page, 'visibilitychange', () => update());
  return () => {
    observer?.disconnect();
    unlisten();
    update(false);
  };
}
