// How the scheduler gets its next turn: by an alarm in real time, and by pausing an offline render.
import {clamp} from '../platform/numbers';
import type {Seconds} from '../platform/units';
import {outsideZone} from '../platform/zone';
import {atAudioTime, BLOCK} from './clock';
import {canPauseRender, checkRenderSize} from './render-limit';

export interface Waker {
  /**
   * What is due before this time must be made now, as the next turn may come too late for it.
   * @param isBusy Asks for a nearer one, at the price of more turns.
   */
  horizon(isBusy?: boolean): Seconds;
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
/** The same two, while there is more to make than the budget allows. */
const BUSY_AHEAD: Seconds = 0.25;
const BUSY_REST: Seconds = 0.05;

export function liveWaker(context: BaseAudioContext, wake: () => void): Waker {
  let ringsAt = Infinity;
  let cancel: (() => void) | undefined;
  const ring = (): void => {
    ringsAt = Infinity;
    wake();
  };
  return {
    horizon: (isBusy) => context.currentTime + (isBusy ? BUSY_AHEAD : AHEAD),
    wakeFor(time) {
      const now = context.currentTime;
      const rest = clamp(time - BUSY_AHEAD - now, BUSY_REST, REST);
      const wanted = Math.max(time - AHEAD, now + rest);
      // An alarm that comes early does no harm, and one that is put off again and again would never come.
      if (time < Infinity && ringsAt <= wanted) return true;
      cancel?.();
      cancel = time < Infinity ? atAudioTime(context, wanted, ring) : undefined;
      ringsAt = wanted;
      return true;
    },
  };
}

/** About half a second. A node that waits for its time costs nearly as much as one that sounds. */
const BLOCKS_BETWEEN_PAUSES = 191;
/** What is due this soon after a pause is made in the one before, so that it is still to come when it is made. */
const MARGIN: Seconds = 0.01;

/**
 * A render outruns any alarm. Engines work on every node in every block, so making all nodes at its start would cost
 * their number times its length. It is paused instead, where the engine allows.
 */
export function offlineWaker(context: OfflineAudioContext, wake: () => void): Waker {
  const {startRendering, suspend, resume, sampleRate} = context;
  const between = (BLOCKS_BETWEEN_PAUSES * BLOCK) / sampleRate;
  const nextPause = (): number => Math.floor(context.currentTime / between + 1e-6) + 1;
  let canPause = canPauseRender(context);
  /** By block. A context pauses only once at a block, so the app and the scheduler share a pause that both want. */
  const pauses = new Map<number, {readonly reached: Promise<void>; readonly isApps: boolean}>();

  // The app may let the render go on in the very task in which it has planned.
  context.startRendering = () =>
    new Promise((resolve) => {
      wake();
      checkRenderSize(context);
      resolve(startRendering.call(context));
    });
  if ('resume' in context) context.resume = () => (wake(), resume.call(context));
  if (canPause) {
    context.suspend = (time) => {
      const block = Math.ceil(Math.floor(time * sampleRate) / BLOCK);
      const known = pauses.get(block);
      const reached = known && !known.isApps ? known.reached : suspend.call(context, time);
      pauses.set(block, {reached, isApps: true});
      return reached;
    };
  }

  const pauseAt = (block: number): void => {
    // The middle of the block before, because the time is rounded up.
    const reached = suspend.call(context, ((block - 0.5) * BLOCK) / sampleRate);
    const onRefusal = (): void => {
      canPause = false;
      wake();
    };
    pauses.set(block, {reached, isApps: false});
    reached.then(() => void (pauses.get(block)!.isApps || context.resume()), onRefusal);
  };
  return {
    horizon: () => nextPause() * between + MARGIN,
    wakeFor(time) {
      if (time === Infinity) return true;
      const block = Math.max(nextPause(), Math.floor((time - MARGIN) / between)) * BLOCKS_BETWEEN_PAUSES;
      if (canPause && !pauses.has(block)) outsideZone(() => pauseAt(block));
      return canPause;
    },
  };
}
