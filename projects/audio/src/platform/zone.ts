import {globalClass} from './stand-ins';

interface Zone {
  run<T>(work: () => T): T;
}

/** The zone that is current, if the app has zone.js. */
export function currentZone(): Zone | undefined {
  return globalClass<{current: Zone}>('Zone')?.current;
}

/** Runs work where zone.js, if the app has it, does not follow it with change detection or wait for it. */
export function outsideZone<T>(work: () => T): T {
  const zone = globalClass<{root: Zone}>('Zone');
  return zone ? zone.root.run(work) : work();
}

/** Adds an event listener that causes no change detection, and returns what removes it. */
export function listen<E extends Event>(target: EventTarget, type: string, listener: (event: E) => void): () => void {
  // Capturing, so that a page which stops an event's propagation does not hide it.
  outsideZone(() => target.addEventListener(type, listener as EventListener, true));
  return () => target.removeEventListener(type, listener as EventListener, true);
}
