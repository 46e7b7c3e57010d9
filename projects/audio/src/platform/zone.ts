import {globalClass} from './stand-ins';

/** Runs work where zone.js, if the app has it, does not follow it with change detection or wait for it. */
export function outsideZone<T>(work: () => T): T {
  const zone = globalClass<{root: {run(work: () => T): T}}>('Zone');
  return zone ? zone.root.run(work) : work();
}

/** Adds an event listener that causes no change detection, and returns what removes it. */
export function listen<E extends Event>(target: EventTarget, type: string, listener: (event: E) => void): () => void {
  // Capturing, so that a page which stops an event's propagation does not hide it.
  outsideZone(() => target.addEventListener(type, listener as EventListener, true));
  return () => target.removeEventListener(type, listener as EventListener, true);
}
