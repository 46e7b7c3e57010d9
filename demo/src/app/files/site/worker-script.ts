/** What the build, publishing, the page and the service worker (demo/worker) agree on. */

/** The script that a page registers. Browsers look for a new version under this name, so it must never change. */
export const SITE_WORKER = 'site-worker.js';
/** The worker's code alone, from which publishing makes a site's script. */
export const WORKER_CODE = 'worker-code.js';
/** The list of the app's files that publishing copies. */
export const SITE_FILES = 'site-files.json';

/** From a page to the worker. */
export const CHECK_FOR_UPDATE = 'CHECK_FOR_UPDATE';
/** The `type` of the worker's message to an outdated page. The app's version 0.1 knows it by this name too. */
export const VERSION_READY = 'VERSION_READY';

/** One version of the app or of a published site. Paths are relative to its folder. */
export interface Site {
  version: string;
  files: string[];
  /** For `fetch`'s `integrity`, so that a half-uploaded site is not taken for a version. */
  hashes?: Record<string, string>;
  /** The paths that `index.html` answers. */
  pages: readonly string[];
}

/** A new version changes the script's bytes, which is what makes a browser fetch the site again. */
export function workerScript(site: Site, code: string): string {
  return `const SITE = ${JSON.stringify(site)};\n\n${code}`;
}
