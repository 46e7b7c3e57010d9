import {isLive} from '../clock/clock';
import {listenTogether} from '../platform/listen-together';
import {outsideZone} from '../platform/zone';
import {GESTURES, isSuspendedByApp, tryToWake} from './keep-running';

export function isLocked(context: BaseAudioContext): boolean {
  return isLive(context) && context.state !== 'running';
}

/**
 * Asks a locked context to run, and waits for that.
 * @param giveUp For a sound that belongs to this moment. It is called unless the context is starting just now.
 * @returns What ends the wait.
 */
export function whenUnlocked(context: BaseAudioContext, go: () => void, giveUp?: () => void): () => void {
  tryToWake(context);
  const stops = [listenTogether(context, 'statechange', () => isLocked(context) || go())];
  if (giveUp) {
    const cause = globalThis.event;
    const inGesture = GESTURES.includes(cause?.type ?? '') || navigator.userActivation?.isActive;
    // A touch unlocks only when the finger lifts, so the rest of this gesture does not count as the next one.
    for (const type of inGesture ? ['pointerdown', 'keydown'] : GESTURES) {
      stops.push(listenTogether(document, type, (event) => event !== cause && giveUp()));
    }
    const timeout = isSuspendedByApp(context) ? 0 : inGesture ? 3000 : 500;
    const timer = outsideZone(() => setTimeout(() => (isLocked(context) ? giveUp() : go()), timeout));
    stops.push(() => clearTimeout(timer));
  }
  return () => stops.forEach((stop) => stop());
}
