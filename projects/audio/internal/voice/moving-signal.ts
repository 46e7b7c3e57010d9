import {computed, type Signal, signal, untracked} from '@angular/core';
import {isLive} from '../clock/clock';
import type {Seconds} from '../platform/units';
import {outsideZone} from '../platform/zone';

export interface MovingSignal {
  readonly value: Signal<Seconds>;
  /** Call it when the value jumps, or starts or stops moving. */
  readonly refresh: () => void;
}

/** A hidden tab gets no frames, and a timer takes their place. In milliseconds. */
const LONGEST_FRAME = 100;

/** @returns What cancels it. */
function onNextFrame(callback: () => void): () => void {
  return outsideZone(() => {
    const frame = globalThis.requestAnimationFrame?.(callback);
    const timer = setTimeout(callback, LONGEST_FRAME);
    return () => {
      globalThis.cancelAnimationFrame?.(frame);
      clearTimeout(timer);
    };
  });
}

/**
 * A signal of something that moves with the clock. A value holds until the next frame, when its readers are told.
 * Each new value asks for one frame, so with no reader there is no loop.
 */
export function movingSignal(context: BaseAudioContext, read: () => Seconds, isMoving: () => boolean): MovingSignal {
  const changes = signal(0);
  let cancelFrame: (() => void) | undefined;
  let readAt: Seconds = 0;
  const refresh = (): void => {
    cancelFrame?.();
    cancelFrame = undefined;
    changes.update((count) => count + 1);
  };
  const held = computed(() => {
    changes();
    if (isMoving()) cancelFrame ??= onNextFrame(refresh);
    readAt = context.currentTime;
    return read();
  });
  if (isLive(context)) return {value: held, refresh};

  // An offline render can go from one pause to the next within a frame.
  const value = (): Seconds => {
    if (cancelFrame && context.state !== 'running' && context.currentTime !== readAt) untracked(refresh);
    return held();
  };
  return {value: Object.assign(value, held), refresh};
}
