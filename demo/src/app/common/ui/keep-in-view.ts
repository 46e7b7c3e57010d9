import {afterRenderEffect, Directive, ElementRef, inject, input} from '@angular/core';

/** Keeps the current item of a scrolling list in its middle, also when the list's size changes. */
@Directive({selector: '[appKeepInView]', host: {style: 'position: relative'}})
export class KeepInView {
  /** Whatever changes when the item or its place does. */
  readonly appKeepInView = input.required<unknown>();

  constructor() {
    const list = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const centre = (): void => {
      const item = list.querySelector<HTMLElement>('[aria-current]');
      if (!item) return;
      // `scrollIntoView` would scroll the page too, and move the point from which Tab starts.
      list.scrollLeft = item.offsetLeft - (list.clientWidth - item.offsetWidth) / 2;
      list.scrollTop = item.offsetTop - Math.max(0, list.clientHeight - item.offsetHeight) * 0.4;
    };
    afterRenderEffect((onCleanup) => {
      this.appKeepInView();
      // It also reports once at the start.
      const observer = new ResizeObserver(centre);
      observer.observe(list);
      onCleanup(() => observer.disconnect());
    });
  }
}
