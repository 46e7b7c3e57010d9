// The service worker of a published board. Publishing puts `const SITE = {version, files}` above this line.

// Several boards may share one origin, each under its own path.
const CACHE_PREFIX = `soundboard-site ${self.registration.scope} `;
const CACHE = CACHE_PREFIX + SITE.version;

async function cacheSite() {
  const cache = await caches.open(CACHE);
  for (const file of SITE.files) {
    const response = await fetch(file, {cache: 'no-cache'});
    if (!response.ok) throw new Error(`${file}: the server answered ${response.status}.`);
    // Hosts often redirect index.html to its folder, and a redirected response cannot answer a navigation.
    await cache.put(file, new Response(response.body, {headers: response.headers}));
  }
  await self.skipWaiting();
}

async function dropOldVersions() {
  for (const name of await caches.keys()) {
    if (name.startsWith(CACHE_PREFIX) && name !== CACHE) await caches.delete(name);
  }
  await self.clients.claim();
}

/** A media element seeks by asking for a range, which a cache does not answer by itself. */
async function partOf(response, start, end) {
  const whole = await response.blob();
  const part = whole.slice(start, end + 1, whole.type);
  if (!part.size) return new Response(null, {status: 416, headers: {'content-range': `bytes */${whole.size}`}});
  const headers = {'content-range': `bytes ${start}-${start + part.size - 1}/${whole.size}`};
  return new Response(part, {status: 206, headers});
}

async function answer(request) {
  const url = request.url.split(/[?#]/)[0];
  const cached = await caches.match(url === self.registration.scope ? 'index.html' : url, {
    cacheName: CACHE,
    ignoreVary: true,
  });
  if (!cached) return fetch(request);
  const range = /^bytes=(\d+)-(\d*)$/.exec(request.headers.get('range'));
  return range ? partOf(cached, Number(range[1]), Number(range[2] || Number.MAX_SAFE_INTEGER - 1)) : cached;
}

self.addEventListener('install', (event) => event.waitUntil(cacheSite()));
self.addEventListener('activate', (event) => event.waitUntil(dropOldVersions()));
self.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET') event.respondWith(answer(event.request));
});
