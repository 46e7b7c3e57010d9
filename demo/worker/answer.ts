import {registration, site} from './globals';
import {CACHE, cachesOf} from './versions';

/** The site's file that may answer a request. Nothing for what only a server can, such as its folder of sounds. */
export function fileFor({method, mode, url}: Request): string | undefined {
  if (method !== 'GET' || !url.startsWith(registration.scope)) return undefined;
  const {pathname, search} = new URL(url);
  const path = pathname.slice(new URL(registration.scope).pathname.length);
  if (mode !== 'navigate') return search ? undefined : path;
  if (site.pages.includes(path)) return 'index.html';
  return site.files.includes(path) ? path : undefined;
}

export async function answer({request, clientId}: FetchEvent, file: string): Promise<Response> {
  const cached = await find(file, request.mode === 'navigate' ? [CACHE] : await cachesOf(clientId));
  if (!cached) return fetch(request);
  const [, start, end] = /^bytes=(\d+)-(\d*)$/.exec(request.headers.get('range') ?? '') ?? [];
  return start ? partOf(cached, Number(start), end ? Number(end) + 1 : undefined) : cached;
}

async function find(file: string, cacheNames: string[]): Promise<Response | undefined> {
  for (const cacheName of cacheNames) {
    // Storage that cannot be read must not keep the site from opening.
    const cached = await caches.match(registration.scope + file, {cacheName, ignoreVary: true}).catch(() => undefined);
    if (cached) return cached;
  }
  return undefined;
}

/** A media element seeks by asking for a range, which a cache does not answer by itself. */
async function partOf(response: Response, start: number, end?: number): Promise<Response> {
  const whole = await response.blob();
  const part = whole.slice(start, end, whole.type);
  if (!part.size) return new Response(null, {status: 416, headers: {'content-range': `bytes */${whole.size}`}});
  const headers = {'content-range': `bytes ${start}-${start + part.size - 1}/${whole.size}`};
  return new Response(part, {status: 206, headers});
}
