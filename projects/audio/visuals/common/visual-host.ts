import {computed, ElementRef, inject, PLATFORM_ID, type Signal, signal} from '@angular/core';
import {
  checkAttributes,
  DirectiveHost,
  outsideZone,
  watch,
  type WatchFn,
  whileOnScreen,
} from 'ngx-audio-graph/internal';

/** Connects a visual to Angular and to the page. Visuals write to their own elements, so that drawing checks no view. */
export class VisualHost extends DirectiveHost {
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly onScreen = signal(false);
  private readonly isServer = inject(PLATFORM_ID) === 'server';

  constructor(name: string, visual: object) {
    super(name);
    if (ngDevMode) checkAttributes(visual, this);
  }

  /** Call it once the view exists. `setUp` runs outside Angular's zone, and not on a server. */
  start(setUp: () => void): void {
    if (this.isServer) return;
    outsideZone(() => {
      const appear = (): (() => void) => {
        this.onScreen.set(true);
        return () => this.onScreen.set(false);
      };
      this.destroyRef.onDestroy(whileOnScreen(this.element, appear));
      setUp();
    });
  }

  watch(work: WatchFn): void {
    this.destroyRef.onDestroy(watch(work));
  }

  /** An element of the visual's template. */
  part(selector: string): HTMLElement {
    return this.element.querySelector(selector)!;
  }

  /** An input as `check` gives it, or the default for null. A value that `check` throws on is reported and changes nothing. */
  setting<Given, T>(name: string, input: () => Given, fallback: T, check: (value: NonNullable<Given>) => T): Signal<T> {
    let accepted = fallback;
    return computed(() => {
      const value = input();
      this.attempt(name, value, () => (accepted = value == null ? fallback : check(value)));
      return accepted;
    });
  }
}

/** Sets the `aria-` attributes that differ. A screen reader may speak at each write. */
export function setAria(element: Element, values: Record<string, unknown>): void {
  for (const key in values) {
    const [name, text] = [`aria-${key}`, `${values[key]}`];
    if (element.getAttribute(name) !== text) element.setAttribute(name, text);
  }
}
