import assert from 'node:assert/strict';
import {createHash} from 'node:crypto';
import {cpSync, mkdtempSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {after, afterEach, before, beforeEach, describe, it, type TestContext} from 'node:test';
import {strFromU8, unzipSync} from 'fflate';
import type {Page} from 'puppeteer-core';
import {type Site, SITE_WORKER, WORKER_CODE, workerScript} from '../demo/src/app/files/site/worker-script';
import {whatIsMissing} from '../test/browser/programs';
import {serve, staticFiles} from '../test/browser/serve';
import {type App, boardReady, BUILT_APP, click, control, startApp, waitForText} from './support/app';
import {boardZip, importBoard, saved, toneFile, writeFiles} from './support/boards';
import {until} from './support/until';

const siteIn = (script: string): Site => JSON.parse(/^const SITE = (.*);/.exec(script)![1]);
const builtFile = (path: string) => readFileSync(join(BUILT_APP, path), 'utf8');

describe('the service worker', () => {
  let app: App;
  let firstTab: Page;

  /** A static host, with an origin of its own, whose folder can be swapped as by an upload. */
  async function startHost(test: TestContext, folder: string) {
    const server = await serve((request, response) => staticFiles(host.folder, '/show/')(request, response));
    const host = {folder, url: `${server.url}show/`, close: server.close};
    test.after(host.close);
    return host;
  }

  function folderOf(files: Record<string, Uint8Array | string>) {
    const folder = mkdtempSync(join(app.folder, 'site-'));
    writeFiles({folder}, files);
    return folder;
  }

  /** The built app with other licences, as its next version. */
  function nextApp() {
    const folder = folderOf({});
    cpSync(BUILT_APP, folder, {recursive: true});
    const site = {...siteIn(builtFile(SITE_WORKER)), version: 'next'};
    site.hashes!['licences.txt'] = `sha256-${createHash('sha256').update('next').digest('base64')}`;
    writeFiles({folder}, {'licences.txt': 'next', [SITE_WORKER]: workerScript(site, builtFile(WORKER_CODE))});
    return folder;
  }

  function workerHas(page: Page) {
    return until(
      'the worker to have the page',
      () =>
        page.evaluate(async () => {
          // Firefox may leave the state at 'activating' until the page asks for its registration.
          await navigator.serviceWorker.getRegistration();
          return navigator.serviceWorker.controller?.state === 'activated';
        }),
      30_000,
    );
  }

  /** In the browser's own profile, since a private one has no allowance to lower. */
  async function visit(url: string) {
    const page = await app.open({url, beside: firstTab});
    await workerHas(page);
    return page;
  }

  async function hear(page: Page, name: string, hertz?: number) {
    await page.bringToFront();
    app.ear.clear();
    await click(page, name);
    await app.ear.hears(hertz);
    await page.keyboard.press('Escape');
    await app.ear.silence(undefined, 0.1);
  }

  /** The browser stops an idle worker, which then knows only what it has stored. */
  async function stopWorkers(page: Page) {
    const session = await page.createCDPSession();
    await session.send('ServiceWorker.enable');
    await session.send('ServiceWorker.stopAllWorkers');
    await session.detach();
  }

  async function lowerAllowance(page: Page) {
    const session = await firstTab.createCDPSession();
    await session.send('Storage.overrideQuotaForOrigin', {origin: new URL(page.url()).origin, quotaSize: 1});
    return () => session.send('Storage.overrideQuotaForOrigin', {origin: new URL(page.url()).origin});
  }

  /** Has the browser look for a new worker, as it does soon after a visit, and waits until that has taken over or failed. */
  function update(page: Page) {
    return page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;
      await registration.update();
      const worker = registration.installing ?? registration.waiting;
      while (worker && !['activated', 'redundant'].includes(worker.state)) {
        await new Promise((resolve) => worker.addEventListener('statechange', resolve, {once: true}));
      }
    });
  }

  /** Uploads a new version, and waits until its worker has the page. A check that was under way may miss it. */
  async function moveOver(page: Page, upload: () => void) {
    await page.evaluate('window.oldWorker = navigator.serviceWorker.controller');
    upload();
    await until('the new worker', async () => {
      await update(page);
      return page.evaluate(`navigator.serviceWorker.controller !== oldWorker`);
    });
  }

  /** As when the user returns to the tab. Not during an update: a worker that is kept busy is not replaced. */
  function comeBack(page: Page) {
    return page.evaluate(async () => {
      const registration = await navigator.serviceWorker.getRegistration();
      if (!registration?.installing && !registration?.waiting) document.dispatchEvent(new Event('visibilitychange'));
    });
  }

  /** An offer goes by itself after a while, and comes again when the user does. */
  function offer(page: Page, what: string) {
    const shown = () =>
      waitForText(page, `A new version of ${what} is ready.`, 500).then(
        () => true,
        () => false,
      );
    return until('the offer of a reload', () => comeBack(page).then(shown), 60_000);
  }

  async function takeOffer(page: Page, what: string) {
    const reloaded = page.waitForNavigation({timeout: 90_000});
    await until('the offer to be taken', async () => {
      await offer(page, what);
      return page.$$eval('.notice button', (buttons) => {
        const reload = buttons.find(({innerText}) => innerText === 'Reload');
        reload?.click();
        return !!reload;
      });
    });
    await reloaded;
    await boardReady(page);
  }

  const fetched = (page: Page, path: string) => page.evaluate(async (url) => (await fetch(url)).text(), path);
  const versions = async (page: Page) =>
    (await page.evaluate(() => caches.keys())).filter((name) => !name.endsWith(' handover'));

  function onlyOneVersionStays(page: Page) {
    return until('the old version to go', async () => {
      await comeBack(page);
      const names = await versions(page);
      return names.length === 1 && names[0].startsWith('soundboard-site');
    });
  }

  before(async () => {
    app = await startApp();
    [firstTab] = await app.browser.pages();
  });
  afterEach(async () => {
    for (const page of await firstTab.browserContext().pages()) if (page !== firstTab) await page.close();
  });
  after(() => app.close());

  describe('of the app', () => {
    it('writes nothing on a visit, and so opens and plays below its allowance, offline too', async (test) => {
      const host = await startHost(test, BUILT_APP);
      const page = await visit(host.url);
      await saved(page);
      const session = await page.createCDPSession();
      const written: string[] = [];
      session.on('Storage.cacheStorageContentUpdated', ({cacheName}) => written.push(cacheName));
      await session.send('Storage.trackCacheStorageForOrigin', {origin: new URL(host.url).origin});
      await stopWorkers(page);
      await page.goto(`${host.url}settings`);
      await waitForText(page, 'Bindings');
      await page.evaluate(async () => (await caches.open('mark')).put('mark', new Response()));
      await until('the test’s own write', () => written.length);
      assert.deepEqual(written, ['mark']);
      await page.evaluate(() => caches.delete('mark'));

      await lowerAllowance(page);
      host.folder = nextApp();
      await update(page);
      assert.equal((await versions(page)).length, 1, 'a version that does not fit leaves nothing behind');
      await host.close();
      await stopWorkers(page);
      await page.goto(host.url);
      await boardReady(page);
      await hear(page, 'Kick');
    });

    it('takes only a whole new version, offers it, and leaves an address where the app has gone', async (test) => {
      const host = await startHost(test, BUILT_APP);
      const page = await visit(host.url);
      const halfUploaded = nextApp();
      writeFileSync(join(halfUploaded, 'licences.txt'), 'ne');
      host.folder = halfUploaded;
      await update(page);
      assert.equal((await versions(page)).length, 1);

      host.folder = nextApp();
      await offer(page, 'the app');
      assert.equal(await fetched(page, 'licences.txt'), builtFile('licences.txt'));
      await takeOffer(page, 'the app');
      assert.equal(await fetched(page, 'licences.txt'), 'next');
      await onlyOneVersionStays(page);

      host.folder = folderOf({'index.html': '<title>Another app</title>'});
      await until('the worker to leave', async () => {
        await comeBack(page);
        return page.evaluate(async () => !(await navigator.serviceWorker.getRegistration()));
      });
      await page.goto(host.url);
      assert.equal(await page.title(), 'Another app');
    });
  });

  describe('of a published site', () => {
    let first: Record<string, Uint8Array>;
    let second: Record<string, Uint8Array>;

    /** The horn is in a bank that does not show at first, so a page fetches it only when it is wanted. */
    async function publish(page: Page, hertz: number) {
      const file = `audio/${hertz}.wav`;
      const horn = {id: 'horn', label: 'Horn', sounds: [{type: 'file', file, stream: true}]};
      const banks = [
        {id: 'start', name: `Start ${hertz}`, pads: []},
        {id: 'later', name: 'Later', pads: [horn]},
      ];
      const zip = boardZip({name: `Gig${hertz}`, banks}, {[file]: toneFile(hertz, 3)});
      await importBoard(page, writeFiles(app, {[`${hertz}.zip`]: zip})[0]);
      await control(page, `Start ${hertz}`);
      await click(page, 'Manage');
      await page.locator('.choices ::-p-text(Publish)').click();
      const path = await app.downloaded(`Gig${hertz}-site.zip`);
      return unzipSync(readFileSync(path));
    }

    // Once. Not in `before`, which Node 20 runs even where `--grep` picks none of these tests.
    beforeEach(async () => {
      if (second) return;
      const author = await app.open();
      first = await publish(author, 400);
      second = await publish(author, 600);
      await author.browserContext().close();
    });

    async function hearHorn(page: Page, hertz: number) {
      await page.bringToFront();
      await click(page, 'Later');
      await hear(page, 'Horn', hertz);
    }

    it('keeps each open page whole when the site is published again, and offers a reload', async (test) => {
      const host = await startHost(test, folderOf(first));
      const staying = await visit(host.url);
      host.folder = folderOf(second);
      const returning = await visit(host.url);
      await until('the visit to fetch the new version', async () => (await versions(returning)).length === 2);
      assert.equal(await returning.title(), 'Gig400');
      await takeOffer(returning, 'this board');
      await hearHorn(returning, 600);

      await stopWorkers(staying);
      await hearHorn(staying, 400);
      assert.equal(await fetched(staying, 'board.json'), strFromU8(first['board.json']));
      await offer(staying, 'this board');
      await staying.close();
      await returning.bringToFront();
      await onlyOneVersionStays(returning);
    });

    it('takes over from the worker of version 0.1', async (test) => {
      const code = readFileSync('e2e/fixtures/site-worker-0.1.js', 'utf8');
      const script = workerScript(siteIn(strFromU8(first[SITE_WORKER])), code);
      const host = await startHost(test, folderOf({...first, [SITE_WORKER]: script}));
      const page = await visit(host.url);
      await moveOver(page, () => (host.folder = folderOf(second)));
      await host.close();
      await hearHorn(page, 400);
      await page.reload();
      await boardReady(page);
      await hearHorn(page, 600);
      await onlyOneVersionStays(page);
    });
  });

  describe('in place of Angular’s, which version 0.1 of the app had', () => {
    /** A small page under Angular's real worker, with a script that it has not loaded yet. */
    async function openOldApp(test: TestContext) {
      const files = {
        'index.html': `<title>Old</title><script>
          navigator.serviceWorker.onmessage = ({data}) => (window.offered ||= data.type === 'VERSION_READY');
          navigator.serviceWorker.register('ngsw-worker.js');
        </script>`,
        'lazy.js': 'old',
      };
      const hashes = Object.entries(files).map(([name, text]) => [
        `./${name}`,
        createHash('sha1').update(text).digest('hex'),
      ]);
      const urls = hashes.map(([url]) => url);
      const manifest = {
        configVersion: 1,
        index: './index.html',
        assetGroups: [{name: 'app', installMode: 'prefetch', updateMode: 'prefetch', urls, patterns: []}],
        hashTable: Object.fromEntries(hashes),
        navigationUrls: [{positive: true, regex: '^.*/$'}],
      };
      // It puts off its chores for 5 s, and cannot be replaced until they are done.
      const original = readFileSync('node_modules/@angular/service-worker/ngsw-worker.js', 'utf8');
      const worker = original.replace('IDLE_DELAY = 5e3', 'IDLE_DELAY = 100');
      const host = await startHost(
        test,
        folderOf({...files, 'ngsw.json': JSON.stringify(manifest), 'ngsw-worker.js': worker}),
      );
      const page = await firstTab.browserContext().newPage();
      await page.goto(host.url);
      await page.waitForFunction(async () => navigator.serviceWorker.controller && caches.match('lazy.js'), {
        polling: 50,
      });
      await page.reload();
      return {host, page};
    }

    it('keeps the open page whole, offers a reload, and then works offline', async (test) => {
      const {host, page} = await openOldApp(test);
      await moveOver(page, () => (host.folder = BUILT_APP));
      await page.waitForFunction('window.offered', {polling: 50});
      assert.equal(await fetched(page, 'lazy.js'), 'old');
      await page.reload();
      await boardReady(page);
      await page.waitForFunction(() => navigator.serviceWorker.controller?.scriptURL.endsWith('/site-worker.js'));
      await onlyOneVersionStays(page);
      assert.ok(!(await page.evaluate(() => document.body.innerText)).includes('A new version'));
      await host.close();
      await page.reload();
      await boardReady(page);
      await hear(page, 'Kick');
    });

    it('lets in a browser that is below its allowance, and stores the app once there is room', async (test) => {
      const {host, page} = await openOldApp(test);
      const restoreAllowance = await lowerAllowance(page);
      await moveOver(page, () => (host.folder = BUILT_APP));
      await page.reload();
      await boardReady(page);
      await hear(page, 'Kick');

      await restoreAllowance();
      await until('the app to be stored', async () => {
        await page.evaluate(() => navigator.serviceWorker.register('site-worker.js').then(() => {}));
        return page.evaluate(() => navigator.serviceWorker.controller?.scriptURL.endsWith('/site-worker.js'));
      });
      assert.ok(await page.evaluate(async () => !!(await caches.match('licences.txt'))));
    });
  });

  // The others need Chromium's DevTools protocol.
  it(
    'keeps an open page whole in Firefox too, and opens the next version offline',
    {skip: whatIsMissing(['firefox'])},
    async (test) => {
      const firefox = await startApp('firefox');
      test.after(() => firefox.close());
      const host = await startHost(test, BUILT_APP);
      const page = await firefox.open({url: host.url, beside: (await firefox.browser.pages())[0]});
      await workerHas(page);
      host.folder = nextApp();
      await offer(page, 'the app');
      assert.equal(await fetched(page, 'licences.txt'), builtFile('licences.txt'));
      await host.close();
      await page.reload();
      await boardReady(page);
      assert.equal(await fetched(page, 'licences.txt'), 'next');
      firefox.ear.clear();
      await page.click('button[aria-label="Kick"]');
      await firefox.ear.hears();
    },
  );
});
