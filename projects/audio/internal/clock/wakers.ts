// How the scheduler gets its next turn: by an alarm in real time, and by pausing an offline render.
import type {Seconds} from '../platform/units';
import {outsideZone} from '../platform/zone';
import {atAudioTime} from './clock';

export interface Waker {
  /** What is due before this time must be made now, as the next turn may come too late for it. */
  horizon(): Seconds;
  /**
   * Asks for a turn in time to make what is due then, in place of any earlier request. Infinity asks for none.
   * @returns False if there can be no such turn.
   */
  wakeFor(time: Seconds): boolean;
}

/** Nodes are made this long before they are due. */
const AHEAD: Seconds = 1;
/** The least time between turns. The page may stall for `AHEAD` less this, unheard. */
const REST: Seconds = 0.2;

export function liveWaker(context: BaseAudioContext, wake: () => void): Waker {
  let ringsAt = Infinity;
  let cancel: (() => void) | undefined;
  const ring = (): void => {
    ringsAt = Infinity;
    wake();
  };
  return {
    horizon: () => context.currentTime + AHEAD,
    wakeFor(time) {
      const wanted = Math.max(time - AHEAD, context.currentTime + REST);
      // An alarm that comes early does no harm, and one that is put off again and again would never come.
      if (time < Infinity && ringsAt <= wanted) return true;
      cancel?.();
      cancel = time < Infinity ? atAudioTime(context, wanted, ring) : undefined;
      ringsAt = wanted;
      return true;
    },
  };
}

const BLOCK = 128;
/** About two seconds of blocks. It is a prime, so that it is unlikely to be a moment at which the app pauses too. */
const FRAMES_BETWEEN_PAUSES = 751 * BLOCK;

/**
 * A render outruns any alarm. Engines work on every node in every block, so making all nodes at its start would cost
 * their number times its length. It is paused instead, where the engine allows.
 */
export function offlineWaker(context: OfflineAudioContext, wake: () => void): Waker {
  const between = FRAMES_BETWEEN_PAUSES / context.sampleRate;
  const asked = new Set<number>();
  // Firefox cannot pause, and node-web-audio-api only at times that it was told well before it started.
  let canPause = `${context.suspend}`.includes('[native code]');
  const nextPause = (): number => Math.floor(context.currentTime / between + 1e-6) + 1;

  const onPause = (): void => {
    try {
      wake();
    } finally {
      void context.resume();
    }
  };
  const onRefusal = (): void => {
    canPause = false;
    wake();
  };
  return {
    horizon: () => nextPause() * between + REST,
    wakeFor(time) {
      if (time === Infinity) return true;
      const pause = Math.max(nextPause(), Math.floor((time - REST) / between));
      if (canPause && !asked.has(pause)) {
        asked.add(pause);
        // The middle of the block before, because the time is rounded up.
        const at = pause * between - BLOCK / 2 / context.sampleRate;
        outsideZone(() => context.suspend(at).then(onPause, onRefusal));
      }
      return canPause;
    },
  };
}
