/** What has a neighbour of its own kind to stand in for it. */
const ITEM = 'li, [data-pad-id]';

/** An element that has the focus or lies around it, and its place in its parent. */
interface Place {
  element: HTMLElement;
  index: number;
}

function placesAround(element: HTMLElement): Place[] {
  const parent = element.parentElement;
  return parent ? [{element, index: [...parent.children].indexOf(element)}, ...placesAround(parent)] : [];
}

function isGone({element}: Place): boolean {
  return !element.isConnected || element.matches(':disabled');
}

/** Where the focus may go, best first. A row and not its button, which a second Enter would press. */
function heirsOf(places: readonly Place[]): (Element | null)[] {
  const firstLeft = places.findLastIndex(isGone) + 1;
  const {element, index} = places[firstLeft - 1];
  const around = places.slice(firstLeft).map((place) => place.element);
  const {children} = around[0];
  const neighbours = element.matches(ITEM) ? [children.item(index), around[0].lastElementChild] : [];
  const boxes = around.filter((box) => box.closest('app-root, [role="dialog"]'));
  return [...neighbours, ...boxes, document.querySelector('main')];
}

function takesFocus(element: Element | null): boolean {
  if (!(element instanceof HTMLElement)) return false;
  if (!element.matches('button, [tabindex]')) {
    element.tabIndex = -1;
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), {once: true});
  }
  element.focus({preventScroll: true});
  return element === document.activeElement;
}

/**
 * When the element that has the focus is removed or disabled, gives the focus to the row or pad that takes its place, or
 * else to the nearest box around it. Returns what ends that.
 */
export function keepFocus(): () => void {
  let places: Place[] = [];
  const follow = (): void => {
    const focused = document.activeElement;
    const before = places;
    const isHeld = focused instanceof HTMLElement && !focused.matches('body, :disabled');
    places = isHeld ? placesAround(focused) : [];
    if (!isHeld && before.some(isGone)) heirsOf(before).some(takesFocus);
  };
  // Browsers do not agree on an event for an element that goes.
  const observer = new MutationObserver(follow);
  observer.observe(document.body, {subtree: true, childList: true, attributeFilter: ['disabled']});
  addEventListener('focusin', follow);
  return () => {
    observer.disconnect();
    removeEventListener('focusin', follow);
  };
}
