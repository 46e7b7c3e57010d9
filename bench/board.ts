import {basename} from 'node:path';
import type {Page} from 'puppeteer-core';
import {type App, boardReady, control, rendered, scriptLoaded, startApp} from '../e2e/support/app';
import {boardZip, importBoard, saved, toneFile, writeFiles} from '../e2e/support/boards';
import {decodedAudio, MEMORY_BUDGET_MB, WATCH_DECODES} from '../e2e/support/decoded-audio';
import {until} from '../e2e/support/until';
import {kilobytes, rounded, type Row, times} from './row';
import {CEILINGS} from './sizes';

const PRESSES = 300;
const OPENINGS = 7;

/** Times each press from before the app's first listener to after its last, and notes whether a source started. */
const WATCH_PRESSES = `{
  const {start} = AudioBufferSourceNode.prototype;
  let began, started;
  AudioBufferSourceNode.prototype.start = function (...args) { started = true; return start.apply(this, args); };
  globalThis.presses = [];
  addEventListener('pointerdown', () => { started = false; began = performance.now(); }, true);
  addEventListener('pointerdown', () => presses.push({ms: performance.now() - began, started}));
}`;

/** Notes when the pads on show can play. */
const WATCH_OPENING = `{
  globalThis.opened = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector('[aria-label="Pads"][aria-busy="false"]:not(:has(.loading))')) return;
      observer.disconnect();
      resolve(performance.now());
    });
    observer.observe(document, {subtree: true, attributes: true, childList: true});
  });
}`;

const LAST_PAD_IN_VIEW = `new Promise((resolve) => {
  const pad = [...document.querySelectorAll('[data-pad-id]')].at(-1);
  new IntersectionObserver(([{isIntersecting}]) => resolve(isIntersecting)).observe(pad);
})`;

function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

async function firstLoad(page: Page): Promise<Row> {
  await page.waitForNetworkIdle();
  const kB = (await scriptLoaded(page)) / 1000;
  return {
    work: 'Soundboard: gzipped script of the first load',
    target: `≤ ${CEILINGS.soundboard} kB of gzipped script`,
    result: kilobytes(kB),
    met: kB <= CEILINGS.soundboard,
  };
}

async function pressTime(page: Page): Promise<Row> {
  await page.evaluate(WATCH_PRESSES);
  const names = ['Kick', 'Snare', 'Closed hat', 'Open hat', 'Snap', 'Bass'];
  const points = await Promise.all(names.map(async (name) => (await control(page, name)).clickablePoint()));
  for (let press = 0; press < PRESSES; press++) {
    const {x, y} = points[press % points.length];
    await page.mouse.click(x, y, {delay: 20});
  }
  const presses = (await page.evaluate('presses')) as {ms: number; started: boolean}[];
  const inTask = presses.filter(({started}) => started).length;
  const p95 = percentile(
    presses.map(({ms}) => ms),
    0.95,
  );
  return {
    work: 'Soundboard: from a press to start(), at the 95th percentile',
    target: 'same task, under 2 ms of script at the 95th percentile',
    result: `${p95.toFixed(1)} ms`,
    details: `${inTask} of ${PRESSES} in the same task`,
    met: p95 < 2 && inTask === PRESSES,
  };
}

/** One bank, and a file of its own for each pad: 1,000 of them decode to three times the budget. */
async function profileWith(app: App, padCount: number): Promise<Page> {
  const tone = toneFile(400, 4);
  const paths = Array.from({length: padCount}, (_, index) => `audio/${index}.wav`);
  const pads = paths.map((file) => ({id: file, label: basename(file), sounds: [{type: 'file', file, duration: 4}]}));
  const zip = boardZip({banks: [{id: 'all', pads}]}, Object.fromEntries(paths.map((path) => [path, tone])));
  const page = await app.open();
  await importBoard(page, writeFiles(app, {[`${padCount}.zip`]: zip})[0]);
  await saved(page);
  await page.evaluateOnNewDocument(WATCH_OPENING);
  await page.goto('about:blank');
  return page;
}

async function timeOpening(app: App, page: Page): Promise<number> {
  await page.goto(app.url);
  const ms = (await page.evaluate('opened')) as number;
  await page.goto('about:blank');
  return ms;
}

async function decodedAfterScrolling(app: App, page: Page): Promise<number> {
  await page.evaluateOnNewDocument(WATCH_DECODES);
  await page.goto(app.url);
  await boardReady(page);
  await until(
    'the last pad',
    () =>
      page.$eval(
        '[aria-label="Pads"]',
        (pads) => (pads.scrollTo(0, pads.scrollHeight), pads.querySelectorAll('[data-pad-id]').length === 1000),
      ),
    120_000,
  );
  // The last pads begin to load only once the page has seen them come into view.
  await page.waitForFunction(LAST_PAD_IN_VIEW);
  await rendered(page);
  await boardReady(page);
  return (await decodedAudio(page)).megabytes;
}

async function largeBoard(app: App): Promise<Row[]> {
  const pages = [await profileWith(app, 100), await profileWith(app, 1000)];
  const openings: number[][] = [[], []];
  for (let round = 0; round < OPENINGS; round++) {
    for (const [index, page] of pages.entries()) openings[index].push(await timeOpening(app, page));
  }
  const [small, large] = openings.map((each) => percentile(each, 0.5));
  const megabytes = await decodedAfterScrolling(app, pages[1]);
  return [
    {
      work: 'Soundboard: opening 1,000 pads, against 100',
      target: 'at most 2× the time of 100 pads',
      result: times(large / small),
      details: `${rounded(large)} ms; 100 pads ${rounded(small)} ms`,
      met: large <= 2 * small,
    },
    {
      work: 'Soundboard: decoded audio after scrolling through 1,000 pads',
      target: `within the loader’s ${MEMORY_BUDGET_MB} MB`,
      result: `${megabytes.toFixed(0)} MB`,
      met: megabytes <= MEMORY_BUDGET_MB,
    },
  ];
}

/**
 * The soundboard's production build, against the built package. The first load is all that is fetched before a press;
 * the limiter's code follows the first touch of the page, and the rows of Playing the first sound. Each of the 1,000
 * pads has a file of its own, and together they decode to three times the loader's budget. Memory is read once
 * decoding has come to rest.
 */
export default async function benchmarkBoard(): Promise<Row[]> {
  const app = await startApp();
  try {
    const page = await app.open();
    const rows = [await firstLoad(page), await pressTime(page)];
    await page.browserContext().close();
    return [...rows, ...(await largeBoard(app))];
  } finally {
    await app.close();
  }
}
