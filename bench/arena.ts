import {readFileSync} from 'node:fs';
import type {Browser, CDPSession} from 'puppeteer-core';
import {sine, wavFile} from '../demo/src/app/files/import/audio-files.fixture';
import {launch} from '../test/browser/launch';
import {serve, staticFiles} from '../test/browser/serve';
import type {Contender} from './apps/trials/main';
import {SOUND_URL} from './apps/trials/measure';
import {buildApp} from './builds';

export interface Entry {
  contender: Contender;
  trial: string;
  count: number;
  /** How often it runs in one page. The first run also warms the engine. */
  runs: number;
  /** Wraps each run, to watch it. */
  around?: (session: CDPSession, run: () => Promise<number>) => Promise<number>;
}

/** Counts the callbacks of timers and frames, and messages from workers, which can be timers too. */
const COUNT_CALLBACKS = `{
  globalThis.callbacks = 0;
  for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame', 'requestIdleCallback']) {
    const schedule = globalThis[name];
    globalThis[name] = (callback, ...rest) => schedule((...args) => (callbacks++, callback(...args)), ...rest);
  }
  globalThis.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener('message', () => callbacks++);
    }
  };
}`;

/** The processor time of all the page's tasks during some work: timers, events and garbage collection too. */
export async function mainThreadMs(session: CDPSession, work: () => Promise<unknown>): Promise<number> {
  await session.send('Performance.enable', {timeDomain: 'threadTicks'});
  const read = async (): Promise<number> =>
    (await session.send('Performance.getMetrics')).metrics.find(({name}) => name === 'TaskDuration')!.value;
  const before = await read();
  await work();
  const after = await read();
  await session.send('Performance.disable');
  return 1000 * (after - before);
}

async function runInNewPage(browser: Browser, url: string, entry: Entry): Promise<number> {
  const {contender, trial, count, runs, around} = entry;
  const profile = await browser.createBrowserContext();
  const page = await profile.newPage();
  const errors: unknown[] = [];
  page.on('pageerror', (error) => errors.push(error));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const session = await page.createCDPSession();
  const collectGarbage = (): Promise<void> => session.send('HeapProfiler.collectGarbage');
  await page.exposeFunction('heapBytes', async () => {
    // Nodes and their wrappers are freed in separate passes.
    for (let pass = 0; pass < 3; pass++) await collectGarbage();
    const {usedSize, embedderHeapUsedSize} = await session.send('Runtime.getHeapUsage');
    return usedSize + embedderHeapUsedSize;
  });
  if (trial === 'idle') await page.evaluateOnNewDocument(COUNT_CALLBACKS);
  await page.goto(url);

  const run = (): Promise<number> => page.evaluate(`trial('${contender}', '${trial}', ${count})`) as Promise<number>;
  let best = Infinity;
  for (let done = 0; done < runs; done++) {
    await collectGarbage();
    best = Math.min(best, await (around ? around(session, run) : run()));
  }
  await profile.close();
  if (errors.length) throw new Error(`${contender} failed in ${trial}: ${errors[0]}`);
  return best;
}

/**
 * Runs the entries in turn, round after round, and gives the lowest cost of each.
 * @param extras The paths of further files to serve, by URL.
 */
export async function compete(
  entries: Entry[],
  rounds: number,
  extras: Record<string, string> = {},
): Promise<number[]> {
  const files = staticFiles(buildApp('trials/main'));
  const host = await serve((request, response) => {
    // An isolated page has a clock of 5 µs instead of 100 µs.
    response.setHeader('cross-origin-opener-policy', 'same-origin');
    response.setHeader('cross-origin-embedder-policy', 'require-corp');
    const extra = extras[request.url!.slice(1)];
    if (extra) response.setHeader('content-type', 'text/javascript').end(readFileSync(extra));
    else if (request.url === `/${SOUND_URL}`) response.end(wavFile(sine(1000, 0.01)));
    else if (request.url === '/favicon.ico') response.writeHead(204).end();
    else files(request, response);
  });
  const browser = await launch('chromium');
  try {
    const best = entries.map(() => Infinity);
    for (let round = 0; round < rounds; round++) {
      for (const [index, entry] of entries.entries()) {
        best[index] = Math.min(best[index], await runInNewPage(browser, host.url, entry));
      }
    }
    return best;
  } finally {
    await browser.close();
    await host.close();
  }
}
