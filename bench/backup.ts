import {rmSync, statSync} from 'node:fs';
import {dropLargeBoard, exportBoard, openOnDisk, writeLargeBoard} from '../e2e/keeping/disk-profile';
import {type App, click, startApp} from '../e2e/support/app';
import {reload} from '../e2e/support/boards';
import {MEMORY_TARGET_MB, peakMegabytes, secondsFor} from './page-cost';
import {rounded, type Row} from './row';

const FILES = 7;
const FILE_MB = 440;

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
  await click(second.page, `Take ${FILES}`);
  await app.ear.hears(400);
  await second.close();
  return {
    work: `Soundboard: the page’s memory while it exports and imports a ${gigabytes.toFixed(1)} GB board`,
    target: `the page’s memory under ${MEMORY_TARGET_MB} MB`,
    result: `${rounded(peak)} MB`,
    details: `the browser’s own process ${rounded(browser)} MB; export ${exporting}, import ${importing}`,
    met: peak < MEMORY_TARGET_MB,
  };
}

/**
 * The highest resident memory of any renderer process, from Linux's own record, while a board of seven files is
 * exported, and imported at another address.
 */
export default async function benchmarkBackup(): Promise<Row[]> {
  const app = await startApp();
  return [await largeBackup(app).finally(app.close)];
}
