import type {Seconds} from 'ngx-audio-graph';
import {clamp} from 'ngx-audio-graph/internal';
import {setSliderAria, bindSlider} from './slider';
import type {WaveformRegion} from './types';
import type {Viewport} from './viewport';

/** @throws If the value is wrong. */
export function checkRegion(region: WaveformRegion): WaveformRegion {
  if (region?.start >= 0 && region.end >= region.start) return region;
  throw new Error('Use {start, end} in seconds, with 0 ≤ start ≤ end.');
}

/** What the parts of a waveform share. */
export interface Scale {
  readonly viewport: Viewport;
  /** 0 where it is unknown or endless. */
  duration(): Seconds;
  zoom(): number;
}

/**
 * Lets the user move the ends of a region, which cannot pass each other.
 * @returns What shows the region in its box. Call it whenever that or the duration has changed.
 */
export function bindRegion(
  box: HTMLElement,
  {viewport, duration, zoom}: Scale,
  region: () => WaveformRegion | undefined,
  change: (region: WaveformRegion) => void,
): () => void {
  const showSides = (['start', 'end'] as const).map((side) => {
    const handle = box.querySelector<HTMLElement>(`.${side}`)!;
    const value = (): Seconds => Math.min(duration(), region()?.[side] ?? 0);
    const set = (time?: Seconds): void => {
      const last = region();
      if (!last || time === undefined) return;
      const next = side === 'start' ? Math.min(time, last.end) : clamp(time, last.start, duration());
      if (next !== value()) change({...last, [side]: next});
    };
    bindSlider(handle, viewport, {duration, value, step: () => duration() / zoom() / 100, drag: set, set}, true);
    return () => {
      box.style.setProperty(`--${side}`, `${clamp(value() / duration())}`);
      setSliderAria(handle, +value().toFixed(3), duration(), 3);
    };
  });
  return () => {
    box.hidden = !region() || !duration();
    if (!box.hidden) showSides.forEach((show) => show());
  };
}
