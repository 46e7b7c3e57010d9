/** Each version of the site has a cache. A page gets its files from the version that it opened with, until it closes. */
import {registration, site, worker} from './globals';

// Several boards may share one origin, each under its own path.
const PREFIX = `soundboard-site ${registration.scope} `;
/** Version 0.1 of the app had Angular's service worker, which names its caches so. */
const ANGULAR_PREFIX = `ngsw:${new URL(registration.scope).pathname}:`;
export const CACHE = PREFIX + site.version;

/** Written once for each version, when its worker takes over. A page that it does not name has that version. */
interface Handover {
  cache: string;
  /** For each page that was open with an earlier version, by its client id, the caches that hold its files. */
  earlier: Partial<Record<string, string[]>>;
}

const HANDOVER_CACHE = `${PREFIX}handover`;
const HANDOVER_KEY = 'handover.json';

let handover: Promise<Handover | undefined> | undefined;

function lastHandover(): Promise<Handover | undefined> {
  return (handover ??= caches
    .match(HANDOVER_KEY, {cacheName: HANDOVER_CACHE})
    .then((response) => response?.json())
    .catch(() => undefined));
}

/** The newest first. */
async function versionCaches(): Promise<string[]> {
  const isVersion = (name: string): boolean =>
    name !== HANDOVER_CACHE && (name.startsWith(PREFIX) || name.startsWith(ANGULAR_PREFIX));
  return (await caches.keys()).filter(isVersion).reverse();
}

export async function hasAngularCaches(): Promise<boolean> {
  return (await versionCaches()).some((name) => name.startsWith(ANGULAR_PREFIX));
}

export async function cachesOf(clientId: string): Promise<string[]> {
  return (await lastHandover())?.earlier[clientId] ?? [CACHE];
}

export async function isOutdated(clientId: string): Promise<boolean> {
  return !(await cachesOf(clientId)).includes(CACHE);
}

/** Notes which version each page of the worker before this one has. */
export async function takeOverPages(): Promise<void> {
  const last = await lastHandover();
  // The workers of version 0.1 left no note, so a file of their pages may be in any cache but ours.
  const previous = last ? [last.cache] : (await versionCaches()).filter((name) => name !== CACHE);
  const next: Handover = {cache: CACHE, earlier: {}};
  const pages = previous.length ? await worker.clients.matchAll() : [];
  for (const {id} of pages) next.earlier[id] = last?.earlier[id] ?? previous;
  handover = Promise.resolve(next);
  try {
    await (await caches.open(HANDOVER_CACHE)).put(HANDOVER_KEY, new Response(JSON.stringify(next)));
  } catch {
    // The disk is full. The note then lasts only while this worker runs, and the last one must not pass for it.
    await caches.delete(HANDOVER_CACHE);
  }
}

export async function dropUnusedVersions(): Promise<void> {
  const names = await versionCaches();
  // One of them may be the next version's.
  if (registration.installing || registration.waiting) return;
  const used = await Promise.all((await worker.clients.matchAll()).map(({id}) => cachesOf(id)));
  const kept = new Set([CACHE, ...used.flat()]);
  for (const name of names) if (!kept.has(name)) await caches.delete(name);
}
