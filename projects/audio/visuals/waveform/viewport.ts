import {signal} from '@angular/core';
import {clamp, listen} from 'ngx-audio-graph/internal';
import type {VisualHost} from '../common/visual-host';

/** The visible part of a waveform. The track is the whole, which zooming widens. Points on it are fractions, from 0 to 1. */
export class Viewport {
  /** In CSS pixels, as last seen. */
  readonly width = signal(0);
  readonly scroll = signal(0);
  /** The screen's pixels in a CSS pixel. It changes with the page's zoom, and on another screen. */
  readonly pixelRatio = signal(1);
  readonly view: HTMLElement;
  readonly track: HTMLElement;
  /** Its left edge is the playhead. */
  readonly head: HTMLElement;
  /** The zoom that has been applied to the track. */
  private zoom = 1;
  private playhead = 0;

  constructor(host: VisualHost) {
    const view = (this.view = host.part('.view'));
    this.track = host.part('.track');
    this.head = host.part('.head');
    listen(view, 'scroll', () => this.scroll.set(view.scrollLeft));
    host.watch((onCleanup) => {
      if (!host.onScreen() || !globalThis.ResizeObserver) return;
      const observer = new ResizeObserver(([{contentRect}]) => this.width.set(contentRect.width));
      observer.observe(view);
      const readPixelRatio = (): void => this.pixelRatio.set(devicePixelRatio);
      readPixelRatio();
      const unlisten = listen(matchMedia(`(resolution: ${this.pixelRatio()}dppx)`), 'change', readPixelRatio);
      onCleanup(() => {
        observer.disconnect();
        unlisten();
      });
    });
  }

  /** The point under a pointer. */
  fractionOf({clientX}: {clientX: number}): number {
    const {left, width} = this.track.getBoundingClientRect();
    return (clientX - left) / width;
  }

  /** @param anchor The point that stays where it is: by default the playhead if that is in view, or else the middle. */
  zoomTo(zoom: number, anchor?: number): void {
    if (zoom === this.zoom) return;
    const {clientWidth, scrollLeft} = this.view;
    // The browser may have moved it since `follow`.
    if (clientWidth) this.playhead = this.fractionOf({clientX: this.head.getBoundingClientRect().left});
    anchor ??= this.shows(this.playhead) ? this.playhead : (scrollLeft / clientWidth + 0.5) / this.zoom;
    this.track.style.width = `${zoom * 100}%`;
    this.view.classList.toggle('zoomed', zoom > 1);
    this.scrollTo(scrollLeft + anchor * clientWidth * (zoom - this.zoom));
    this.zoom = zoom;
  }

  /** Keeps the playhead in view, unless the user has scrolled away from it. */
  follow(playhead: number): void {
    if (this.shows(this.playhead)) this.reveal(playhead);
    this.playhead = playhead;
  }

  /** Scrolls to a point that is out of view. */
  reveal(fraction: number): void {
    if (!this.shows(fraction)) this.scrollTo(clamp(fraction * this.zoom - 0.1, 0, this.zoom - 1) * this.width());
  }

  /** Scrolls just far enough to show a point that is being dragged. */
  nudgeTo(fraction: number): void {
    const x = fraction * this.zoom * this.width();
    if (!this.shows(fraction)) this.scrollTo(clamp(this.scroll(), x - this.width(), x));
  }

  private shows(fraction: number): boolean {
    if (this.zoom === 1) return true;
    const x = fraction * this.zoom * this.width() - this.scroll();
    // A browser rounds how far it scrolls.
    return x >= -1 && x <= this.width() + 1;
  }

  private scrollTo(left: number): void {
    this.view.scrollLeft = left;
    this.scroll.set(this.view.scrollLeft);
  }
}
