import type {Seconds} from 'ngx-audio-graph';
import {clamp} from 'ngx-audio-graph/internal';
import type {VisualHost} from '../common/visual-host';
import {setSliderAria, bindSlider} from './slider';
import type {WaveformRegion} from './types';
import type {Viewport} from './viewport';

/** @throws If the value is wrong. */
export function checkRegion(region: WaveformRegion): WaveformRegion {
  if (region.start >= 0 && region.end >= region.start) return region;
  throw new Error('Use {start, end} in seconds, with 0 ≤ start ≤ end.');
}

/** Shows the region, and lets the user move its ends, which cannot pass each other. */
export function setUpRegion(
  host: VisualHost,
  viewport: Viewport,
  region: () => WaveformRegion | undefined,
  change: (region: WaveformRegion) => void,
  duration: () => Seconds,
  zoom: () => number,
): void {
  const box = host.part('.region');
  for (const side of ['start', 'end'] as const) {
    const handle = host.part(`.${side}`);
    const value = (): Seconds => Math.min(duration(), region()?.[side] ?? 0);
    const set = (time?: Seconds): void => {
      const last = region();
      if (!last || time === undefined) return;
      const next = side === 'start' ? Math.min(time, last.end) : clamp(time, last.start, duration());
      if (next !== value()) change({...last, [side]: next});
    };
    bindSlider(handle, viewport, {duration, value, step: () => duration() / zoom() / 100, drag: set, set}, true);

    host.watch(() => {
      box.hidden = !region() || !duration();
      if (box.hidden) return;
      box.style.setProperty(`--${side}`, `${clamp(value() / duration())}`);
      setSliderAria(handle, +value().toFixed(3), duration(), 3);
    });
  }
}
