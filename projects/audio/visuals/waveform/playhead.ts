import {computed, signal, untracked} from '@angular/core';
import type {Binding, Seconds} from 'ngx-audio-graph';
import {clamp} from '../common/numbers';
import type {VisualHost} from '../common/visual-host';
import {describe, operate} from './slider';
import type {WaveformPlayer} from './types';
import type {Viewport} from './viewport';

const KEY_STEP: Seconds = 5;

/** Shows what is played and buffered, and lets the user seek. @param duration Is 0 where it is unknown or endless. */
export function runPlayhead(
  host: VisualHost,
  viewport: Viewport,
  player: () => Binding<WaveformPlayer>,
  duration: () => Seconds,
  zoom: () => number,
): void {
  const slider = host.part('.seek');
  const {style} = viewport.track;
  const origin = (): Seconds => player()?.ɵshape?.origin?.() ?? 0;
  const position = (): Seconds => (player()?.position() ?? 0) + origin();
  const placeOf = (time: Seconds): number => (duration() && clamp(time / duration())) || 0;
  // Only letting go seeks: a stream would make a request for each move.
  const dragged = signal<Seconds | undefined>(undefined);

  operate(slider, viewport, {
    duration,
    value: position,
    step: () => Math.min(KEY_STEP, duration() / zoom() / 20),
    drag: (time) => dragged.set(time),
    set: (time) => player()?.seek?.(Math.max(0, time - origin())),
  });

  host.watch(() => {
    const buffered = player()?.buffered?.();
    style.setProperty('--buffered', `${buffered === undefined ? 1 : placeOf(buffered + origin())}`);
    slider.hidden = !player()?.seek;
    host.part('.cursor').hidden = !player() || !duration();
  });

  // A position that is read asks for a frame, so a moving one is left alone off screen.
  const isFollowed = computed(() => !!duration() && (host.onScreen() || player()?.playing?.() === false));
  // What follows from it is written only when it would look or read differently, which for a song is a few times a second.
  let place = 0;
  const latest = computed(() => (place = isFollowed() ? placeOf(dragged() ?? position()) : duration() && place));
  const pixels = computed(() => Math.round(viewport.width() * zoom() * viewport.density()) || 1000);
  const drawn = computed(() => Math.round(latest() * pixels()) / pixels());
  const decimals = (): number => (duration() < 20 ? 1 : 0);
  // The nudge keeps 3 s from being 2.9999.
  const spoken = computed(() => Math.floor(latest() * duration() * 10 ** decimals() + 1e-6) / 10 ** decimals());

  host.watch(() => {
    const played = drawn();
    style.setProperty('--played', `${played}`);
    untracked(() => dragged() ?? viewport.follow(played));
  });
  host.watch(() => describe(slider, spoken(), duration(), decimals()));
}
