import type {Seconds} from 'ngx-audio-graph';
import {clamp, listen} from 'ngx-audio-graph/internal';
import {setAria} from '../common/visual-host';
import type {Viewport} from './viewport';

/** A time that the user can move: the playhead, or an end of the region. */
export interface Slider {
  /** Of the whole waveform. At 0, nothing can be moved. */
  duration(): Seconds;
  value(): Seconds;
  /** Of an arrow key. */
  step(): Seconds;
  /** Called while a pointer is held, and without a time when it has gone. */
  drag(time?: Seconds): void;
  /** Called for a key, and when a pointer lets go. */
  set(time: Seconds): void;
}

function timeAfterKey({key, shiftKey}: KeyboardEvent, slider: Slider): Seconds | undefined {
  const step = slider.step() / (shiftKey ? 10 : 1);
  const page = slider.duration() / 10;
  const moves: Record<string, Seconds | undefined> = {
    ArrowRight: step,
    ArrowUp: step,
    ArrowLeft: -step,
    ArrowDown: -step,
    PageUp: page,
    PageDown: -page,
    Home: -Infinity,
    End: Infinity,
  };
  return moves[key] && slider.value() + moves[key];
}

/**
 * Lets pointers and keys move a slider. The listeners go with the element.
 * @param isHandle A handle moves by as much as the pointer does. Anything else jumps to it.
 * @returns What ends a drag, and sets nothing.
 */
export function bindSlider(element: HTMLElement, viewport: Viewport, slider: Slider, isHandle?: boolean): () => void {
  const within = (time: Seconds): Seconds => clamp(time, 0, slider.duration());
  const timeOf = (event: PointerEvent): Seconds => viewport.fractionOf(event) * slider.duration();
  let pointer: number | undefined;
  let grabOffset: Seconds = 0;
  const endDrag = (): void => {
    pointer = undefined;
    slider.drag();
  };
  const whileHeld = (type: string, listener: (time: Seconds) => void): unknown =>
    listen<PointerEvent>(
      element,
      type,
      (event) => event.pointerId === pointer && listener(within(timeOf(event) - grabOffset)),
    );

  listen<PointerEvent>(element, 'pointerdown', (event) => {
    if (event.button || pointer !== undefined || !slider.duration()) return;
    element.setPointerCapture(event.pointerId);
    pointer = event.pointerId;
    grabOffset = isHandle ? timeOf(event) - slider.value() : 0;
    if (!isHandle) slider.drag(within(timeOf(event)));
  });
  whileHeld('pointermove', (time) => {
    slider.drag(time);
    viewport.nudgeTo(time / slider.duration());
  });
  whileHeld('pointerup', slider.set);
  // Also when a finger turns out to be scrolling.
  whileHeld('lostpointercapture', endDrag);

  listen<KeyboardEvent>(element, 'keydown', (event) => {
    const time = timeAfterKey(event, slider);
    if (time === undefined || hasModifier(event) || !slider.duration()) return;
    event.preventDefault();
    slider.set(within(time));
    viewport.reveal(slider.value() / slider.duration());
  });
  return endDrag;
}

/** Such keys are the browser's. */
export function hasModifier({altKey, ctrlKey, metaKey}: KeyboardEvent): boolean {
  return altKey || ctrlKey || metaKey;
}

/** `1:02:03` or `2:03`, with as many decimals as asked for. */
export function clockTime(time: Seconds, decimals: number): string {
  const text = new Date(Math.round((time % 3600) * 1000)).toISOString();
  const hours = Math.floor(time / 3600);
  const rest = text.slice(14, decimals ? 20 + decimals : 19);
  return hours ? `${hours}:${rest}` : rest.replace(/^0/, '');
}

/** Tells a screen reader a slider's value. */
export function setSliderAria(element: Element, value: Seconds, duration: Seconds, decimals: number): void {
  setAria(element, {
    disabled: !duration,
    valuemax: +duration.toFixed(decimals),
    valuenow: +value.toFixed(decimals),
    valuetext: `${clockTime(value, decimals)} / ${clockTime(duration, decimals)}`,
  });
}
