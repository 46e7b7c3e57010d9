import {untracked} from '@angular/core';
import {globalClass} from './stand-ins';

interface Zone {
  run<T>(work: () => T): T;
}

/**
 * Makes a callback of the app's run in the zone that is current now: only there does zone.js check the view after it.
 * What it reads is no dependency of an effect that happens to cause the call.
 */
export function inCurrentZone<T>(callback: (value: T) => void): (value: T) => void {
  const zone = globalClass<{current: Zone}>('Zone')?.current;
  return (value) => untracked(() => (zone ? zone.run(() => callback(value)) : callback(value)));
}

/** Runs work where zone.js, if the app has it, does not follow it with change detection or wait for it. */
export function outsideZone<T>(work: () => T): T {
  const zone = globalClass<{root: Zone}>('Zone');
  return zone ? zone.root.run(work) : work();
}

/** So that a page which stops an event's propagation does not hide it. Node's `removeEventListener` ignores `true`. */
const CAPTURE = {capture: true};

/** Adds an event listener that causes no change detection, and returns what removes it. */
export function listen<E extends Event>(target: EventTarget, type: string, listener: (event: E) => void): () => void {
  outsideZone(() => target.addEventListener(type, listener as EventListener, CAPTURE));
  return () => target.removeEventListener(type, listener as EventListener, CAPTURE);
}
