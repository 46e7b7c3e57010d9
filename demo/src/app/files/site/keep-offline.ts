import {CHECK_FOR_UPDATE, SITE_WORKER, VERSION_READY} from './worker-script';

/**
 * Has the service worker store the site, and look for a new version now and whenever the user comes back to the page.
 * The page keeps its own version's files until it is reloaded.
 */
export async function keepOffline(onNewVersion: () => void): Promise<void> {
  try {
    const workers = navigator.serviceWorker;
    const check = (): void => workers.controller?.postMessage(CHECK_FOR_UPDATE);
    workers.addEventListener('message', ({data}: MessageEvent<{type?: string} | null>) => {
      if (data?.type === VERSION_READY) onNewVersion();
    });
    document.addEventListener('visibilitychange', () => document.hidden || check());
    check();
    await workers.register(SITE_WORKER);
  } catch {
    // Where workers are missing or refused (plain HTTP, some private windows) the site still plays, online.
  }
}
