import assert from 'node:assert/strict';
import {closeSync, linkSync, mkdirSync, openSync, statSync, writeSync} from 'node:fs';
import {join} from 'node:path';
import type {Page} from 'puppeteer-core';
import {sine, wavFile} from '../../demo/src/app/files/import/audio-files.fixture';
import {serve, staticFiles} from '../../test/browser/serve';
import {type App, BUILT_APP, click} from '../support/app';
import {drop, writeFiles} from '../support/boards';
import {until} from '../support/until';

/** What copying gigabytes may take on a busy machine. */
export const PATIENCE_MS = 590_000;

/**
 * Opens the app at an address of its own, under its real service worker, in Chromium's default profile: the others are
 * private, and keep their storage in memory. `prepare` runs first, in an empty page of that address.
 */
export async function openOnDisk(app: App, prepare?: (page: Page) => Promise<unknown>) {
  const files = staticFiles(BUILT_APP);
  const host = await serve((request, response) =>
    request.url === '/blank'
      ? void response.writeHead(200, {'content-type': 'text/html'}).end()
      : files(request, response),
  );
  const [beside] = await app.browser.defaultBrowserContext().pages();
  if (prepare) {
    const blank = await app.browser.newPage();
    await blank.goto(`${host.url}blank`);
    await prepare(blank);
    await blank.close();
  }
  const page = await app.open({url: host.url, beside});
  const session = await page.createCDPSession();
  await session.send('Browser.setDownloadBehavior', {behavior: 'allow', downloadPath: app.folder});
  await page.waitForFunction(() => navigator.serviceWorker.controller, {timeout: PATIENCE_MS});
  const origin = new URL(host.url).origin;
  return {
    page,
    session,
    origin,
    async close() {
      await page.goto('about:blank');
      await session.send('Storage.clearDataForOrigin', {origin, storageTypes: 'all'});
      await page.close();
      await host.close();
    },
  };
}

/** Exports the whole board, and gives the zip's path. */
export async function exportBoard(app: App, page: Page, fileName = 'My-board.zip') {
  await click(page, 'Manage');
  await page.locator('.choices ::-p-text(Export)').click();
  return finishedDownload(app, fileName);
}

/** Waits for a download to have its bytes, and not only its name. */
export async function finishedDownload(app: App, fileName: string) {
  const path = join(app.folder, fileName);
  await until(`the download of ${fileName}`, () => statSync(path, {throwIfNoEntry: false})?.size, PATIENCE_MS);
  return path;
}

/** Replaces the board with the one in a dropped zip or folder, however long that takes. */
export async function dropLargeBoard(page: Page, path: string) {
  await drop(page, [path]);
  await click(page, 'Replace my board');
  const hasEnded = () => /Imported|Nothing was added/.test(document.querySelector('app-notice-list')!.textContent);
  await page.waitForFunction(hasEnded, {polling: 250, timeout: PATIENCE_MS});
  assert.match(await page.$eval('app-notice-list p', ({innerText}) => innerText), /^Imported \d+ pads\.$/);
}

/** An unpacked board named "Large", of the pads "Take 1" and so on. It states their lengths, which saves measuring. */
export function writeLargeBoard(app: App, count: number, megabytesEach: number) {
  const folder = join(app.folder, 'Large');
  const names = Array.from({length: count}, (_, index) => `Take ${index + 1}`);
  mkdirSync(folder);
  const duration = writeLongWavs(
    names.map((name) => join(folder, `${name}.wav`)),
    megabytesEach,
  );
  const pads = names.map((id) => ({id, label: id, sounds: [{type: 'file', file: `${id}.wav`, duration}]}));
  writeFiles({folder}, {'board.json': JSON.stringify({version: 1, name: 'Large', banks: [{id: 'all', pads}]})});
  return folder;
}

/** Writes one long WAV of 400 Hz, in stereo at 48 kHz, and gives it each of these paths. */
function writeLongWavs([first, ...others]: string[], megabytes: number) {
  const whole = Buffer.from(wavFile(sine(400, 1, 0.25, 96_000), {rate: 48_000, channels: 2}));
  const [header, second] = [whole.subarray(0, 44), whole.subarray(44, 44 + 192_000)];
  const seconds = Math.ceil((megabytes * 2 ** 20) / second.length);
  header.writeUInt32LE(36 + seconds * second.length, 4);
  header.writeUInt32LE(seconds * second.length, 40);
  const file = openSync(first, 'w');
  for (const bytes of [header, ...Array<Buffer>(seconds).fill(second)]) writeSync(file, bytes);
  closeSync(file);
  for (const path of others) linkSync(first, path);
  return seconds;
}
