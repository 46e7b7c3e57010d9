import assert from 'node:assert/strict';
import {openOnDisk, PATIENCE_MS} from '../e2e/keeping/disk-profile';
import {storedSound} from '../e2e/keeping/storage';
import {type App, click, startApp, waitForText} from '../e2e/support/app';
import {pickFiles, writeFiles} from '../e2e/support/boards';
import {buzz} from '../test/browser/media/buzz';
import {MEMORY_TARGET_MB, peakMegabytes, secondsFor} from './page-cost';
import {rounded, type Row} from './row';

async function longTrack(app: App): Promise<Row> {
  const {page, close} = await openOnDisk(app);
  await click(page, 'Groove');
  await app.ear.hears();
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
  const {waveform} = await storedSound(page, 'Hour');
  assert.match(waveform, /^[w-z]{48}$/, 'The track was added without being measured.');
  const longest = (await page.evaluate('longest')) as number;
  const peak = await peakMegabytes(app, 'renderer');
  await close();
  return {
    work: 'Soundboard: the page’s memory while it measures an hour of MP3 and a pad plays',
    target: `the page’s memory under ${MEMORY_TARGET_MB} MB`,
    result: `${rounded(peak)} MB`,
    details: `${time}, ${longest ? `the longest task ${rounded(longest)} ms` : 'no task over 50 ms'}`,
    met: peak < MEMORY_TARGET_MB,
  };
}

/**
 * The highest resident memory of any renderer process, and the page's longest task, while an hour of mono MP3 at 128
 * kbit/s is added beside a looping pad.
 */
export default async function benchmarkLongTrack(): Promise<Row[]> {
  const app = await startApp();
  return [await longTrack(app).finally(app.close)];
}
