import {mkdtempSync, readFileSync, rmSync, statSync} from 'node:fs';
import {createRequire} from 'node:module';
import {tmpdir} from 'node:os';
import {basename, join} from 'node:path';
import {gzipSync} from 'node:zlib';
import type {Page} from 'puppeteer-core';
import {type BrowserName, launch, type LaunchOptions} from '../../test/browser/launch';
import {serve, staticFiles} from '../../test/browser/serve';
import {startSoundServer} from '../../test/browser/sound-server';
import {Ear} from './ear';
import {until} from './until';

export const BUILT_APP = 'dist/demo/browser';

export type App = Awaited<ReturnType<typeof startApp>>;

/** The built app on a static host, a browser, and an ear on its speakers. */
export async function startApp(name: BrowserName = 'chromium', options: Omit<LaunchOptions, 'soundServer'> = {}) {
  const soundServer = await startSoundServer();
  const files = staticFiles(BUILT_APP);
  // The real worker would download the whole app again for each clean profile. board-keep.e2e.ts runs it.
  const host = await serve((request, response) =>
    request.url === '/site-worker.js'
      ? void response.writeHead(200, {'content-type': 'text/javascript'}).end()
      : files(request, response),
  );
  const browser = await launch(name, {...options, soundServer});
  const ear = new Ear(soundServer);
  const folder = mkdtempSync(join(tmpdir(), 'soundboard-'));
  /** What any page has thrown or logged as an error. */
  const errors: string[] = [];

  return {
    browser,
    ear,
    errors,
    url: host.url,
    /** A scratch folder, removed by `close`. */
    folder,

    /** Opens a page in a clean profile, or in the profile of `beside`, and waits for its board. */
    async open({url = host.url, beside, theme = 'dark'}: {url?: string; beside?: Page; theme?: string} = {}) {
      const downloadBehavior = {policy: 'allow', downloadPath: folder} as const;
      const profile =
        beside?.browserContext() ?? (await browser.createBrowserContext(name === 'chromium' ? {downloadBehavior} : {}));
      const page = await profile.newPage();
      page.on('pageerror', (error) => errors.push(String(error)));
      page.on('console', (message) => {
        // The browser asks for this icon on a page that names none, such as the blank one of a checkpoint.
        if (message.type() === 'error' && !message.location().url?.endsWith('/favicon.ico'))
          errors.push(message.text());
      });
      await page.setViewport({width: 1280, height: 800});
      // The app starts in the system's theme.
      if (name === 'chromium') await page.emulateMediaFeatures([{name: 'prefers-color-scheme', value: theme}]);
      await page.goto(url);
      await boardReady(page);
      return page;
    },

    /** Waits for a download in Chromium, and returns its path. */
    async downloaded(fileName: string) {
      const path = join(folder, fileName);
      // The name is there, as an empty file, a moment before its bytes are.
      await until(`the download of ${fileName}`, () => statSync(path, {throwIfNoEntry: false})?.size);
      return path;
    },

    async close() {
      ear.close();
      await browser.close();
      await host.close();
      soundServer.stop();
      rmSync(folder, {recursive: true, force: true});
    },
  };
}

/** Waits until the board is open and the pads on show have their sounds. */
export async function boardReady(page: Page) {
  await page.waitForSelector('[aria-label="Pads"][aria-busy="false"]:not(:has(.loading))');
}

/** Waits until the page has taken up what was done to it. Angular has set its timer for that, and timers keep their order. */
export async function rendered(page: Page) {
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
}

/** Clears the messages that are still there: news goes by itself after 8 s. */
export async function dismissNotices(page: Page) {
  await page.$$eval('.notice [aria-label="Dismiss"]', (all) => all.forEach((one) => (one as HTMLElement).click()));
  await rendered(page);
}

/** The element with an accessible name, once it is there. */
export async function control(page: Page, name: string, role = 'button') {
  return (await page.waitForSelector(`aria/${name}[role="${role}"]`))!;
}

export async function click(page: Page, name: string, role = 'button') {
  await (await control(page, name, role)).click();
}

export async function waitForText(page: Page, text: string, timeoutMs?: number) {
  let shown = '';
  await until(
    () => `“${text}” in:\n${shown}`,
    async () => (shown = await page.evaluate(() => document.body.innerText)).includes(text),
    timeoutMs,
  );
}

/** The gzipped size, in bytes, of all the script that a page has fetched so far, or asked for `before` a time. */
export async function scriptLoaded(page: Page, before = Infinity) {
  const fetched = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({name, startTime}) => ({name, startTime})),
  );
  const urls = fetched.filter(({startTime}) => startTime < before).map(({name}) => name);
  const scripts = new Set(urls.filter((url) => url.endsWith('.js')).map((url) => basename(url)));
  return [...scripts].reduce((sum, name) => sum + gzipSync(readFileSync(join(BUILT_APP, name))).length, 0);
}

/** What axe-core finds wrong with the page as it stands. */
export async function accessibilityViolations(page: Page) {
  await rendered(page);
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const {violations} = (await page.evaluate('axe.run()')) as import('axe-core').AxeResults;
  return violations.flatMap(({id, nodes}) => nodes.map(({html, failureSummary}) => `${id}: ${html} ${failureSummary}`));
}
