// Which nodes a meter, a spectrum or a scope shows. Their cables do not tell: they are plugged only while on screen.
import type {Endpoint} from './wiring';

const viewers = /* @__PURE__ */ new WeakMap<Endpoint, number>();

/** @returns What takes it back. */
export function markShown(endpoint: Endpoint): () => void {
  const count = (change: number): void => void viewers.set(endpoint, (viewers.get(endpoint) ?? 0) + change);
  count(1);
  return () => count(-1);
}

export function isShown(endpoint: Endpoint): boolean {
  return !!viewers.get(endpoint);
}
