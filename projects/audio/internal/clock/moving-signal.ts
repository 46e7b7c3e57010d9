import {computed, type Signal, signal, untracked} from '@angular/core';
import {isLive} from './clock';
import type {Seconds} from '../platform/units';
import {outsideZone} from '../platform/zone';

export interface MovingSignal<T> {
  readonly value: Signal<T>;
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

/** The rate that something will keep for a span of time from now. It is 0 where it may wait, turn or end before that. */
export type SteadyRate = (span: Seconds) => number;

export interface PositionSample {
  readonly seconds: Seconds;
  /** Whose clock moves it. */
  readonly context: BaseAudioContext;
  readonly steadyRate?: SteadyRate;
}

/** During a peek, each moving signal that is read leaves here how it moves, and what ends its part in it. */
let peeked: (Omit<PositionSample, 'seconds'> & {end(): void})[] | undefined;
const releases = /* @__PURE__ */ signal(0);

/** Lets go of every value that is held for a frame, so that a peek sees it move. Templates that read one are checked. */
export function releaseHeldValues(): void {
  releases.update((count) => count + 1);
}

/**
 * Reads a position without asking for a frame. The caller is told when it jumps, starts or stops, but not as it moves.
 * @returns Nothing where no clock moves it, or where its value is held for another reader: read it as usual then.
 */
export function peekPosition(position: () => Seconds): PositionSample | undefined {
  const movers: typeof peeked = (peeked = []);
  try {
    const seconds = untracked(position);
    return movers[0] && {...movers[0], seconds};
  } finally {
    peeked = undefined;
    for (const mover of movers) mover.end();
  }
}

/**
 * A signal of something that moves with the clock. A value holds until the next frame, when its readers are told.
 * Each new value asks for one frame, so with no reader there is no loop.
 */
export function movingSignal<T>(
  context: BaseAudioContext,
  read: () => T,
  isMoving: () => boolean,
  steadyRate?: SteadyRate,
): MovingSignal<T> {
  const changes = signal(0);
  const jumps = signal(0);
  let cancelFrame: (() => void) | undefined;
  let readAt: Seconds = 0;
  const expire = (): void => {
    cancelFrame?.();
    cancelFrame = undefined;
    changes.update((count) => count + 1);
  };
  const refresh = (): void => {
    expire();
    jumps.update((count) => count + 1);
  };
  const endPeek = (): void => {
    // No frame will, and the next reader must not get an old value.
    expire();
    jumps();
  };
  const held = computed(() => {
    changes();
    if (isMoving()) {
      releases();
      if (peeked) peeked.push({context, steadyRate, end: endPeek});
      else cancelFrame ??= onNextFrame(expire);
    }
    readAt = context.currentTime;
    return read();
  });
  if (isLive(context)) return {value: held, refresh};

  // An offline render can go from one pause to the next within a frame.
  const value = (): T => {
    if (cancelFrame && context.state !== 'running' && context.currentTime !== readAt) untracked(expire);
    return held();
  };
  return {value: Object.assign(value, held), refresh};
}

/** A `computed` that reads moving signals. A render has no frames, and only a direct read finds that it has moved on. */
export function computedOnClock<T>(context: BaseAudioContext, read: () => T): Signal<T> {
  const value = computed(read);
  return isLive(context) ? value : Object.assign(() => (untracked(read), value()), value);
}
