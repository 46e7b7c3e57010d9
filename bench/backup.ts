import {readFileSync, rmSync, statSync} from 'node:fs';
import type {Page} from 'puppeteer-core';
import {dropLargeBoard, exportBoard, openOnDisk, PATIENCE_MS, writeLargeBoard} from '../e2e/keeping/disk-profile';
import {type App, click, startApp, waitForText} from '../e2e/support/app';
import {pickFiles, reload, writeFiles} from '../e2e/support/boards';
import {buzz} from '../test/browser/media/buzz';
import type {Row} from './row';

const FILES = 7;
const FILE_MB = 440;
const MEMORY_TARGET_MB = 500;

/** The most that any process of a kind has had in memory, from Linux's own record, which misses no peak. */
async function peakMegabytes(app: App, kind: 'renderer' | 'browser'): Promise<number> {
  const session = await app.browser.target().createCDPSession();
  const {processInfo} = await session.send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({type}) => type === kind)
    .map(({id}) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))![1]) / 1024);
  return Math.round(Math.max(...peaks));
}

async function secondsFor(work: () => Promise<unknown>): Promise<string> {
  const start = performance.now();
  await work();
  return `${((performance.now() - start) / 1000).toFixed(0)} s`;
}

async function hear(app: App, page: Page, pad: string, hertz?: number): Promise<void> {
  await click(page, pad);
  await app.ear.hears(hertz);
}

/** The import goes to another address, whose storage is empty. It checks each file's checksum. */
async function largeBackup(app: App): Promise<Row> {
  const first = await openOnDisk(app);
  await dropLargeBoard(first.page, writeLargeBoard(app, FILES, FILE_MB));
  let zip = '';
  const exporting = await secondsFor(async () => (zip = await exportBoard(app, first.page, 'Large.zip')));
  const gigabytes = statSync(zip).size / 2 ** 30;
  const peakOfExport = await peakMegabytes(app, 'renderer');
  await first.close();

  const second = await openOnDisk(app);
  const importing = await secondsFor(() => dropLargeBoard(second.page, zip));
  const peak = Math.max(peakOfExport, await peakMegabytes(app, 'renderer'));
  const browser = await peakMegabytes(app, 'browser');
  rmSync(zip);
  await reload(second.page);
  await hear(app, second.page, `Take ${FILES}`, 400);
  await second.close();
  return {
    work: `Soundboard: exporting and importing a ${gigabytes.toFixed(1)} GB board`,
    target: `the page’s memory under ${MEMORY_TARGET_MB} MB`,
    result: `${peak} MB (the browser’s own process ${browser} MB); export ${exporting}, import ${importing}`,
    met: peak < MEMORY_TARGET_MB,
  };
}

async function longTrack(app: App): Promise<Row> {
  const {page, close} = await openOnDisk(app);
  await hear(app, page, 'Groove');
  await click(page, 'Add sounds');
  await page.evaluate(`{
    globalThis.longest = 0;
    new PerformanceObserver((tasks) => {
      for (const {duration} of tasks.getEntries()) longest = Math.max(longest, duration);
    }).observe({type: 'longtask'});
  }`);
  const paths = writeFiles(app, {'hour.mp3': buzz(3600)});
  const time = await secondsFor(async () => {
    await pickFiles(page, 'files', paths);
    await waitForText(page, 'Added 1 pad.', PATIENCE_MS);
  });
  const longest = (await page.evaluate('longest')) as number;
  const peak = await peakMegabytes(app, 'renderer');
  await close();
  return {
    work: 'Soundboard: measuring an hour of MP3 while a pad plays',
    target: `the page’s memory under ${MEMORY_TARGET_MB} MB`,
    result: `${peak} MB; ${time}, ${longest ? `the longest task ${longest} ms` : 'no task over 50 ms'}`,
    met: peak < MEMORY_TARGET_MB,
  };
}

export default async function benchmarkBackup(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const measure of [largeBackup, longTrack]) {
    const app = await startApp();
    try {
      rows.push(await measure(app));
    } finally {
      await app.close();
    }
  }
  return rows;
}
