import {site} from './globals';
import {CACHE, hasAngularCaches} from './versions';

const DOWNLOADS_AT_ONCE = 6;

/** Stores this version whole, or not at all. After a failure the browser keeps its worker, and tries again later. */
export async function install(): Promise<void> {
  try {
    const cache = await caches.open(CACHE);
    const queue = [...site.files];
    const download = async (): Promise<void> => {
      for (let file = queue.pop(); file; file = queue.pop()) await store(cache, file);
    };
    await Promise.all(Array.from({length: DOWNLOADS_AT_ONCE}, download));
  } catch (error) {
    await caches.delete(CACHE);
    // On a full disk Angular's worker fails every request, so it has to go even if the app then needs the network.
    if ((error as Error).name !== 'QuotaExceededError' || !(await hasAngularCaches())) throw error;
  }
}

async function store(cache: Cache, file: string): Promise<void> {
  if (await cache.match(file, {ignoreVary: true})) return;
  const response = await fetch(file, {cache: 'no-cache', integrity: site.hashes?.[file]});
  if (!response.ok) throw new Error(`${file}: the server answered ${response.status}.`);
  // Hosts often redirect index.html to its folder, and a redirected response cannot answer a navigation.
  await cache.put(file, new Response(response.body, {headers: response.headers}));
}
