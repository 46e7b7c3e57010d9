import {listen} from './zone';

type Listener = (event: Event) => void;

const groups = /* @__PURE__ */ new WeakMap<EventTarget, Record<string, Set<Listener>>>();

/**
 * As `listen`, for what thousands of voices may wait for. They share one native listener, because a browser compares
 * each new listener with all that it has.
 */
export function listenTogether(target: EventTarget, type: string, listener: Listener): () => void {
  const byType = groups.get(target) ?? {};
  groups.set(target, byType);
  if (!byType[type]) {
    const listeners = (byType[type] = new Set());
    listen(target, type, (event) => [...listeners].forEach((one) => listeners.has(one) && one(event)));
  }
  byType[type].add(listener);
  return () => byType[type].delete(listener);
}
