/** The service worker of the app and of published sites. It stores a version when it installs, and then only reads. */
import {CHECK_FOR_UPDATE, VERSION_READY} from '../src/app/files/site/worker-script';
import {answer, fileFor} from './answer';
import {registration, worker} from './globals';
import {install} from './install';
import {dropUnusedVersions, isOutdated, takeOverPages} from './versions';

async function tellOutdated(pages: readonly Client[]): Promise<void> {
  for (const page of pages) if (await isOutdated(page.id)) page.postMessage({type: VERSION_READY});
}

async function activate(): Promise<void> {
  await takeOverPages();
  await tellOutdated(await worker.clients.matchAll());
  await dropUnusedVersions();
  // So that the page of a first visit goes on working offline.
  await worker.clients.claim();
}

async function checkForUpdate(page: Client): Promise<void> {
  // A message does not wait for activation. Until the open pages are on record, their version would look unused.
  if (registration.active?.state !== 'activated') return;
  await tellOutdated([page]);
  await dropUnusedVersions();
  await registration.update().catch(leaveIfGone);
}

/** A browser keeps a worker whose script has gone, and that would hide whatever is at this address now. */
async function leaveIfGone(): Promise<void> {
  const response = await fetch(worker.location.href, {cache: 'no-store'}).catch(() => undefined);
  if (response?.status === 404 || response?.status === 410) await registration.unregister();
}

worker.addEventListener('install', (event) => event.waitUntil(install().then(() => worker.skipWaiting())));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('message', (event) => {
  if (event.data === CHECK_FOR_UPDATE) event.waitUntil(checkForUpdate(event.source as Client));
});
worker.addEventListener('fetch', (event) => {
  const file = fileFor(event.request);
  if (file === undefined) return;
  event.respondWith(answer(event, file));
  // The next worker waits for this one's work, and so cannot take over before a page that is opening can be listed.
  if (event.resultingClientId) event.waitUntil(worker.clients.get(event.resultingClientId));
});
