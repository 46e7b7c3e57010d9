/** Makes what `ng build` wrote into a site for any static host and sub-path, with its service worker. */
import {buildSync} from 'esbuild';
import {createHash} from 'node:crypto';
import {copyFileSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync} from 'node:fs';
import {join, sep} from 'node:path';
import {PAGE_PATHS} from '../src/app/common/browser/page-paths';
import {SITE_FILES, SITE_WORKER, WORKER_CODE, workerScript} from '../src/app/files/site/worker-script';
import {SITE, WORKSPACE} from './paths';

const PUBLISHED_FILES = /^((main|chunk|styles)-[\w-]+\.(js|css)|worker-[A-Z\d]+\.js|icons\/.+|licences\.txt)$/;

const read = (path: string): Buffer => readFileSync(join(SITE, path));
const write = (path: string, text: string): void => writeFileSync(join(SITE, path), text);
const sha256 = (data: Buffer | string): Buffer => createHash('sha256').update(data).digest();

function listSite(): string[] {
  return readdirSync(SITE, {recursive: true, encoding: 'utf8'})
    .filter((path) => statSync(join(SITE, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'))
    .sort();
}

function writeWorker(): void {
  buildSync({
    entryPoints: [join(WORKSPACE, 'demo/worker/main.ts')],
    outfile: join(SITE, WORKER_CODE),
    bundle: true,
    minify: true,
    target: 'es2022',
  });
  // Some hosts turn Markdown into pages, and the app never reads it.
  const files = listSite().filter((path) => !path.endsWith('.md'));
  const hashes = Object.fromEntries(files.map((path) => [path, `sha256-${sha256(read(path)).toString('base64')}`]));
  const version = sha256(JSON.stringify(hashes)).toString('hex').slice(0, 16);
  write(SITE_WORKER, workerScript({version, files, hashes, pages: PAGE_PATHS}, read(WORKER_CODE).toString()));
}

/**
 * A browser that has version 0.1 of the app looks for updates under the two names of Angular's service worker. Once the
 * new version has opened the board, a tab that still has 0.1 shows no pads until it is reloaded.
 */
function replaceAngularWorker(): void {
  copyFileSync(join(SITE, SITE_WORKER), join(SITE, 'ngsw-worker.js'));
  // If this were missing, that worker would delete the files of its open pages before ours could take over.
  write('ngsw.json', JSON.stringify({configVersion: 1, index: './index.html', hashTable: {}, navigationUrls: []}));
}

// With server rendering on, Angular names the browser's page `index.csr.html`. A static host looks for `index.html`.
renameSync(join(SITE, 'index.csr.html'), join(SITE, 'index.html'));
copyFileSync(join(SITE, '../3rdpartylicenses.txt'), join(SITE, 'licences.txt'));
write(SITE_FILES, JSON.stringify(listSite().filter((path) => PUBLISHED_FILES.test(path))));
writeWorker();
replaceAngularWorker();
