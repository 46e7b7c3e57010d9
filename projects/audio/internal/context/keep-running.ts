import {DestroyRef, inject} from '@angular/core';
import {isInert} from '../platform/stand-ins';
import {listen, outsideZone} from '../platform/zone';
import {pageSession} from './audio-session';

/** Browsers differ in which of these lets sound start. */
export const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'click', 'keydown'];

const suspendedByApp = /* @__PURE__ */ new WeakSet<BaseAudioContext>();
const wakers = /* @__PURE__ */ new WeakMap<BaseAudioContext, () => void>();

export function isSuspendedByApp(context: BaseAudioContext): boolean {
  return suspendedByApp.has(context);
}

/** Tries again to resume a context that is kept running. Call it when the browser has a new reason to allow that. */
export function tryToWake(context: BaseAudioContext): void {
  wakers.get(context)?.();
}

/**
 * Resumes a live context whenever the browser allows, unless the app or the user has suspended it, and closes it with the
 * injector that is current.
 */
export function keepRunning<T extends AudioContext>(context: T): T {
  if (isInert(context)) return context;
  const {suspend, resume} = context;
  // The app may hold the context itself, and its state does not say who suspended it.
  context.suspend = () => (suspendedByApp.add(context), suspend.call(context));
  context.resume = () => (suspendedByApp.delete(context), resume.call(context));

  // A refusal means "not yet", or "closed already".
  const quietly = (action: () => Promise<void>): void =>
    void outsideZone(() => action.call(context).catch(() => undefined));
  const wake = (): void => {
    if (!isSuspendedByApp(context) && context.state !== 'running' && context.state !== 'closed') quietly(resume);
  };
  // Under that session, Safari suspends it for a pause on the lock screen, and for headphones that were pulled.
  const wakeUnlessPaused = (): unknown =>
    (context.state === 'suspended' && pageSession()?.type === 'playback') || wake();
  wakers.set(context, wake);
  const stops = [listen(context, 'statechange', wakeUnlessPaused)];
  if (globalThis.document) {
    stops.push(listen(document, 'visibilitychange', wakeUnlessPaused));
    for (const type of GESTURES) stops.push(listen(document, type, wake));
  }

  inject(DestroyRef).onDestroy(() => {
    stops.forEach((stop) => stop());
    quietly(context.close);
  });
  return context;
}
