/** Marks a button that a double click, or a held Enter, presses only once. It needs no import. */
const ONCE = '[data-once]';
const DOUBLE_CLICK_MS = 500;
/** How far apart the two halves may land. */
const REACH_PX = {mouse: 4, finger: 24};

/**
 * Drops the second half of a double click, if its button is marked `data-once` or is no longer under the pointer: what
 * took its place was not aimed at. Any other button counts twice. Returns what ends it.
 */
export function guardDoubleClicks(): () => void {
  const removers: (() => void)[] = [];
  let first: {button: Element; click: MouseEvent} | undefined;
  let byMouse = true;
  let dropping = false;

  function on<Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => void): void {
    addEventListener(type, listener, true);
    removers.push(() => removeEventListener(type, listener, true));
  }

  function isFirstSpent(): boolean {
    if (!first) return false;
    const {button, click} = first;
    return button.matches(ONCE) || !button.contains(document.elementFromPoint(click.clientX, click.clientY));
  }

  function followsFirst({timeStamp, clientX, clientY}: PointerEvent): boolean {
    if (!first || timeStamp - first.click.timeStamp > DOUBLE_CLICK_MS) return false;
    const distance = Math.hypot(clientX - first.click.clientX, clientY - first.click.clientY);
    return distance <= REACH_PX[byMouse ? 'mouse' : 'finger'];
  }

  function drop(event: Event): void {
    event.stopImmediatePropagation();
    event.preventDefault();
  }

  // Pads act on this event, which has no count of clicks. Nor has a tap on an iPhone.
  on('pointerdown', (event) => {
    byMouse = event.pointerType === 'mouse';
    dropping = followsFirst(event) && isFirstSpent();
    if (dropping) event.stopImmediatePropagation();
  });
  on('mousedown', (event) => {
    // The system's count follows the user's own speed of double click.
    if (byMouse) dropping = event.detail > 1 && isFirstSpent();
    if (dropping) drop(event);
  });
  on('click', (event) => {
    // No pointer made it.
    if (!event.detail) return;
    const button = (event.target as Element).closest('button, summary');
    first = button && !dropping ? {button, click: event} : undefined;
    if (dropping) drop(event);
  });
  on('keydown', (event) => {
    // A key that changes the bank or the octave between two presses changes them on purpose.
    first = undefined;
    if (event.key === 'Enter' && event.repeat && (event.target as Element).matches(ONCE)) event.preventDefault();
  });
  return () => removers.forEach((remove) => remove());
}
