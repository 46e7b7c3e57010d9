import * as v from 'valibot';
import {PUBLISHED_META} from '../../common/browser/published';
import {newId} from '../../model/board/ids';
import type {ZipFiles} from '../zip/write-zip';
import {SITE_FILES, SITE_WORKER, WORKER_CODE, workerScript} from './worker-script';

async function fetchOwn(path: string): Promise<Response> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`The app’s file ${path} could not be fetched. Reload the page and try again.`);
  return response;
}

/** The app's scripts, styles and icons, as `npm run build` lists them. */
async function appFiles(): Promise<string[]> {
  try {
    return v.parse(v.array(v.string()), await (await fetchOwn(SITE_FILES)).json());
  } catch (cause) {
    throw new Error('The app’s own files could not be listed. Publishing needs the result of `npm run build`.', {
      cause,
    });
  }
}

/** Edited as a document, never as a string, so that the title stays text. */
function sitePage(appPage: string, title: string): Blob {
  const page = new DOMParser().parseFromString(appPage, 'text/html');
  page.title = title;
  page.querySelector('base')?.setAttribute('href', './');
  page.querySelector('app-root')?.replaceChildren();
  page.head.append(Object.assign(page.createElement('meta'), {name: PUBLISHED_META, content: 'true'}));
  return new Blob([`<!doctype html>\n${page.documentElement.outerHTML}\n`]);
}

/** Adds to a packed board the app's own page and scripts, marked as play-only, and a worker that caches them all. */
export async function siteFiles(board: ZipFiles, title: string): Promise<ZipFiles> {
  const files = new Map(board);
  for (const path of await appFiles()) files.set(path, await (await fetchOwn(path)).blob());
  files.set('index.html', sitePage(await (await fetchOwn('index.html')).text(), title));
  const webManifest: object = await (await fetchOwn('manifest.webmanifest')).json();
  files.set('manifest.webmanifest', new Blob([JSON.stringify({...webManifest, name: title, short_name: title})]));

  const site = {version: newId(), files: [...files.keys()], pages: ['']};
  files.set(SITE_WORKER, new Blob([workerScript(site, await (await fetchOwn(WORKER_CODE)).text())]));
  return files;
}
