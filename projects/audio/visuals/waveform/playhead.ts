import {computed, signal, untracked} from '@angular/core';
import type {Binding, Seconds} from 'ngx-audio-graph';
import {clamp, peekPosition, listen, releaseHeldValues, type SteadyRate} from 'ngx-audio-graph/internal';
import type {VisualHost} from '../common/visual-host';
import type {PlayheadAnimation} from './playhead-animation';
import {setSliderAria, bindSlider} from './slider';
import type {WaveformPlayer} from './types';
import type {Viewport} from './viewport';

const KEY_STEP: Seconds = 5;
const FRAME: Seconds = 1 / 60;
/** However slow the playhead is, the slider's ARIA value and the restart of a loop lag by no more than this. */
const LONGEST_STEP: Seconds = 0.25;

/**
 * Shows what is played and buffered, and lets the user seek. What moves the playhead depends on how many of the
 * screen's own pixels it crosses in a second, at a rate of 1:
 *
 * - From 4 to 60, for a sound, a voice or a playlist that is not zoomed: the browser, with no style or paint. Script
 *   checks it when the ARIA value changes, and at least once a second.
 * - The same within a second of a loop's turn or the end, or with an uneven clock: a timer, once for each pixel.
 * - Under 4, or zoomed, or a sequence: a timer, once for each pixel and at least four times a second.
 * - Over 60: each frame.
 *
 * @param duration Is 0 where it is unknown or endless.
 */
export function setUpPlayhead(
  host: VisualHost,
  viewport: Viewport,
  player: () => Binding<WaveformPlayer>,
  duration: () => Seconds,
  zoom: () => number,
): void {
  const slider = host.part('.seek');
  const {style} = viewport.track;
  const origin = (): Seconds => player()?.ɵshape?.origin?.() ?? 0;
  const ownPosition = (): Seconds => player()?.position() || 0;
  const position = (): Seconds => ownPosition() + origin();
  const fractionOf = (time: Seconds): number => (duration() && clamp(time / duration())) || 0;
  // Only the end of a drag seeks: a stream would make a request for each move.
  const dragged = signal<Seconds | undefined>(undefined);

  const cancelDrag = bindSlider(slider, viewport, {
    duration,
    value: position,
    step: () => Math.min(KEY_STEP, duration() / zoom() / 20),
    drag: (time) => dragged.set(time),
    set: (time) => player()?.seek?.(Math.max(0, time - origin())),
  });
  /** The track or the player, while there is one with a length. */
  const current = computed(() => duration() && (player()?.track?.() ?? player()));
  // A position that was chosen in one track means nothing in the next.
  host.watch((onCleanup) => {
    current();
    onCleanup(cancelDrag);
  });

  host.watch(() => {
    const buffered = player()?.buffered?.();
    style.setProperty('--buffered', `${buffered === undefined ? 1 : fractionOf(buffered + origin())}`);
    slider.hidden = !player()?.seek;
    host.part('.cursor').hidden = !player() || !duration();
  });

  const pixels = computed(() => Math.round(viewport.width() * zoom() * viewport.pixelRatio()) || 1000);
  const pixelTime = (): Seconds => duration() / pixels();
  const decimals = (): number => (duration() < 20 ? 1 : 0);
  const ariaTime = signal<Seconds>(0);
  host.watch(() => setSliderAria(slider, ariaTime(), duration(), decimals()));

  let animation: PlayheadAnimation | undefined;
  let loading: Promise<unknown> | undefined;
  const loadAnimation = async (): Promise<PlayheadAnimation> =>
    (animation = new (await import('./playhead-animation')).PlayheadAnimation(viewport.head));
  /** @returns How soon to show it again, if the browser moves it until then. */
  const animateFrom = (time: Seconds, steadyRate?: SteadyRate): Seconds | undefined => {
    // A slow playhead takes no more steps than the ARIA value needs. A zoomed one scrolls.
    if (!steadyRate || pixelTime() > LONGEST_STEP || zoom() > 1) return void animation?.stop();
    // If it fails to load, the timer keeps moving the playhead.
    loading ??= loadAnimation().catch(() => undefined);
    const ariaStep = 10 ** -decimals();
    return animation?.follow({
      time,
      steadyRate,
      duration: duration(),
      ariaStep,
      width: viewport.width(),
      pixels: pixels(),
    });
  };

  let played: number | undefined;
  /** Writes only what would look or read differently. @returns As `animateFrom`. */
  const show = (time: Seconds, steadyRate?: SteadyRate): Seconds | undefined => {
    const fraction = fractionOf(time);
    // The nudge keeps 3 s from being 2.9999.
    ariaTime.set(Math.floor(fraction * duration() * 10 ** decimals() + 1e-6) / 10 ** decimals());
    const onPixel = Math.round(fraction * pixels()) / pixels();
    const nextCheck = animateFrom(time, steadyRate);
    if (!nextCheck && onPixel !== played) style.setProperty('--played', `${(played = onPixel)}`);
    untracked(() => dragged() ?? viewport.follow(onPixel));
    return nextCheck;
  };

  host.watch((onCleanup) => {
    if (!current()) return void show(0);
    if (dragged() !== undefined) return void show(dragged()!);
    // Off screen, a moving position is left alone.
    if (player()?.playing?.() !== false && !host.onScreen()) return animation?.stop();

    // A position that is read as usual asks for a frame. A song takes many of those to cross a pixel.
    if (pixelTime() <= FRAME) return void show(position());
    releaseHeldValues();
    const first = peekPosition(ownPosition);
    if (!first) return void show(position());
    let timer: ReturnType<typeof setTimeout>;
    let {steadyRate} = first;
    const step = (sample = peekPosition(ownPosition)): void => {
      // With no sample, another reader has this frame's value, which is near enough.
      if (sample) steadyRate = sample.steadyRate;
      const time = (sample?.seconds ?? ownPosition()) + origin();
      const rate = steadyRate?.(0) || 1;
      const wait = show(time, steadyRate) ?? clamp(pixelTime() / rate, FRAME, LONGEST_STEP);
      clearTimeout(timer);
      timer = setTimeout(step, 1000 * wait);
    };
    step(first);
    const unlisten = listen(first.context, 'statechange', () => step());
    onCleanup(() => {
      clearTimeout(timer);
      unlisten();
    });
  });
  host.destroyRef.onDestroy(() => animation?.stop());
}
