import {signal} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {clamp, listen} from 'ngx-audio-graph/internal';
import type {VisualHost} from '../common/visual-host';
import {bindRegion, type Scale} from './region';
import {hasModifier} from './slider';
import type {WaveformRegion} from './types';

export interface RegionList {
  regions(): readonly WaveformRegion[];
  isEditable(): boolean;
  /** Of the playhead. */
  position(): Seconds;
  /** What a screen reader calls the two handles. */
  handleLabels(): readonly string[];
  change(regions: WaveformRegion[]): void;
}

/** A pointer that moves fewer pixels than this has clicked. */
const DRAG_PIXELS = 5;
/** The length of a region that a key makes, as a part of what is in view. */
const KEY_LENGTH = 0.1;

/** Lets a drag on the seek bar draw a region. @param show Gets it while it is drawn, and then nothing. */
function bindDrawing(
  seekBar: HTMLElement,
  {viewport, duration}: Scale,
  list: RegionList,
  show: (region?: WaveformRegion) => void,
): void {
  const {track} = viewport;
  const timeOf = (event: PointerEvent): Seconds => clamp(viewport.fractionOf(event)) * duration();
  let drag: {readonly pointer: number; readonly x: number; readonly from: Seconds; drawn?: WaveformRegion} | undefined;
  const end = (): void => show((drag = undefined));

  listen<PointerEvent>(track, 'pointerdown', (event) => {
    const isOnBar = event.target === seekBar || event.target === track || !!(event.target as Element).closest('.head');
    if (event.button || drag || !isOnBar || !list.isEditable() || !duration()) return;
    drag = {pointer: event.pointerId, x: event.clientX, from: timeOf(event)};
  });
  listen<PointerEvent>(track, 'pointermove', (event) => {
    if (event.pointerId !== drag?.pointer) return;
    // It was let go outside the waveform, before it counted as a drag.
    if (!event.buttons) return end();
    if (!drag.drawn && Math.abs(event.clientX - drag.x) < DRAG_PIXELS) return;
    // The seek bar loses the pointer, and so does not seek.
    track.setPointerCapture(event.pointerId);
    const time = timeOf(event);
    show((drag.drawn = {start: Math.min(drag.from, time), end: Math.max(drag.from, time)}));
    viewport.nudgeTo(time / duration());
  });
  listen<PointerEvent>(track, 'pointerup', (event) => {
    if (event.pointerId !== drag?.pointer) return;
    const {drawn} = drag;
    end();
    if (drawn && drawn.end > drawn.start) list.change([...list.regions(), drawn]);
  });
  listen(track, 'pointercancel', end);
  listen<KeyboardEvent>(track, 'keydown', ({key}) => key === 'Escape' && end());
}

/** Shows the regions of a list, and lets the user move their ends, add one and remove one. */
export function setUpRegionList(host: VisualHost, scale: Scale, list: RegionList): void {
  if (host.destroyRef.destroyed) return;
  const {viewport, duration, zoom} = scale;
  const [parent, model, seekBar] = [host.part('.regions'), host.part('.region'), host.part('.seek')];
  const drawn = signal<WaveformRegion | undefined>(undefined);
  const boxes: {readonly box: HTMLElement; readonly show: () => void}[] = [];
  const shown = (): readonly WaveformRegion[] => list.regions().concat(drawn() ?? []);
  const focus = (index: number): void => (boxes[index]?.box.querySelector<HTMLElement>('.start') ?? seekBar).focus();

  const addBox = (index: number): (typeof boxes)[number] => {
    // A copy has the attribute that the component's styles ask for.
    const box = parent.appendChild(model.cloneNode(true) as HTMLElement);
    const remove = (event: Event): void => {
      if (!list.isEditable()) return;
      event.preventDefault();
      list.change(list.regions().filter((_, at) => at !== index));
      // The next region would slide under a key that is held.
      focus(-1);
    };
    listen<KeyboardEvent>(box, 'keydown', (event) => ['Delete', 'Backspace'].includes(event.key) && remove(event));
    listen(box, 'dblclick', remove);
    const change = (region: WaveformRegion): void => list.change(list.regions().with(index, region));
    return {box, show: bindRegion(box, scale, () => shown()[index], change)};
  };

  const showAll = (): void => {
    const regions = shown();
    for (const {box} of boxes.splice(regions.length)) box.remove();
    regions.forEach(({label}, index) => {
      const {box, show} = (boxes[index] ??= addBox(index));
      box.querySelector('.label')!.textContent = label ?? '';
      box.querySelectorAll('.handle').forEach((handle, side) => {
        handle.setAttribute('aria-label', `${list.handleLabels()[side]}, ${label || index + 1}`);
      });
      show();
    });
  };
  host.watch(showAll);

  bindDrawing(seekBar, scale, list, (region) => drawn.set(region));
  listen<KeyboardEvent>(viewport.track, 'keydown', (event) => {
    const isR = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'r' : event.code === 'KeyR';
    if (!isR || event.repeat || hasModifier(event) || !list.isEditable() || !duration()) return;
    event.preventDefault();
    const length = (duration() / zoom()) * KEY_LENGTH;
    const start = clamp(list.position(), 0, duration() - length);
    list.change([...list.regions(), {start, end: start + length}]);
    showAll();
    focus(boxes.length - 1);
  });
}
