import * as v from 'valibot';
import type {ZipFiles} from '../archive/write-zip';
import {newId} from '../board/ids';
import {PUBLISHED_META, SITE_WORKER} from './published';

/** The build's list of its own files, made for the app's service worker. */
const BuildManifest = v.object({index: v.string(), hashTable: v.record(v.string(), v.string())});

const SITE_ASSET = /^((main|chunk|styles|polyfills)[\w-]*\.(js|css)|icons\/[\w.-]+)$/;

async function fetchOwn(path: string): Promise<Response> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`The app’s file ${path} could not be fetched. Reload the page and try again.`);
  return response;
}

function relative(url: string): string {
  return /(icons\/)?[^/]*$/.exec(url)![0];
}

async function buildManifest(): Promise<v.InferOutput<typeof BuildManifest>> {
  try {
    return v.parse(BuildManifest, await (await fetchOwn('ngsw.json')).json());
  } catch (cause) {
    throw new Error(
      'Publishing copies the built app from its server, so it needs a connection and a production build.',
      {
        cause,
      },
    );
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
  const {index, hashTable} = await buildManifest();
  const files = new Map(board);
  files.set('index.html', sitePage(await (await fetchOwn(relative(index))).text(), title));
  for (const path of Object.keys(hashTable).map(relative)) {
    if (SITE_ASSET.test(path)) files.set(path, await (await fetchOwn(path)).blob());
  }
  const webManifest: object = await (await fetchOwn('manifest.webmanifest')).json();
  files.set('manifest.webmanifest', new Blob([JSON.stringify({...webManifest, name: title, short_name: title})]));

  // A new version changes the worker's bytes, which is what makes a browser fetch the site again.
  const site = JSON.stringify({version: newId(), files: [...files.keys()]});
  files.set(SITE_WORKER, new Blob([`const SITE = ${site};\n\n`, await (await fetchOwn(SITE_WORKER)).blob()]));
  return files;
}
