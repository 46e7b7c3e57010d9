import assert from 'node:assert/strict';
import {randomBytes} from 'node:crypto';
import {readFileSync, rmSync} from 'node:fs';
import {join} from 'node:path';
import {after, before, beforeEach, describe, it} from 'node:test';
import {unzipSync} from 'fflate';
import type {Page} from 'puppeteer-core';
import {wavFile} from '../demo/src/app/files/import/audio-files.fixture';
import {serve, staticFiles} from '../test/browser/serve';
import {finishedDownload} from './keeping/disk-profile';
import {putRecord, storedFiles} from './keeping/storage';
import {
  accessibilityViolations,
  type App,
  boardReady,
  BUILT_APP,
  click,
  control,
  startApp,
  waitForText,
} from './support/app';
import {
  addFiles,
  boardZip,
  drop,
  importBoard,
  padNames,
  reload,
  retype,
  saved,
  toneFile,
  writeFiles,
} from './support/boards';
import {swipeUp} from './support/swipe';
import {until} from './support/until';

const MARKUP = '<img src=x onerror=alert(1)>';

describe('keeping a board', () => {
  let app: App;

  async function hear(page: Page, name: string, hertz?: number) {
    app.ear.clear();
    await click(page, name);
    await app.ear.hears(hertz);
    await page.keyboard.press('Escape');
    await app.ear.silence(undefined, 0.1);
  }

  async function download(page: Page, choice: 'Export' | 'Publish', fileName: string, leftOut?: string) {
    await click(page, 'Manage');
    await page.locator(`.choices ::-p-text(${choice})`).click();
    if (leftOut) {
      await waitForText(page, leftOut);
      await click(page, 'Download without them');
    }
    const path = await finishedDownload(app, fileName);
    const bytes = readFileSync(path);
    rmSync(path);
    return bytes;
  }

  before(async () => (app = await startApp()));
  beforeEach(async () => {
    await Promise.all(
      app.browser
        .browserContexts()
        .slice(1)
        .map((profile) => profile.close()),
    );
    app.errors.length = 0;
  });
  after(() => app.close());

  it('survives a reload, an export into a clean profile, and publishing to a host that then stops', async (test) => {
    const first = await app.open();
    const horn = toneFile(400);
    writeFiles(app, {
      'Show/horn.wav': horn,
      [`Show/${MARKUP}.wav`]: toneFile(600),
      'Show/theme.wav': toneFile(800, 61),
    });
    await drop(first, [join(app.folder, 'Show')]);
    await waitForText(first, 'Added 3 pads.');
    await click(first, 'Manage');
    await retype(first, 'Board name', '../</title><b>Gig');
    await click(first, 'Hide Effects', 'checkbox');
    await click(first, 'Close');
    await reload(first);
    await hear(first, 'Horn', 400);

    const exported = await download(first, 'Export', 'title-b-Gig.zip');
    const contents = unzipSync(exported);
    for (const path of Object.keys(contents)) assert.match(path, /^(board\.json|audio\/\w+\.(wav|flac))$/);
    assert.ok(
      Object.values(contents).some((bytes) => Buffer.compare(bytes, horn) === 0),
      'the file is unaltered',
    );

    const second = await app.open();
    await importBoard(second, writeFiles(app, {'exported.zip': exported})[0]);
    await hear(second, 'Kick');
    await click(second, 'Show');
    await hear(second, MARKUP, 600);
    const again = unzipSync(await download(second, 'Export', 'title-b-Gig.zip'));
    // The starter board's samples had no stated length, and have been measured.
    const comparable = ({'board.json': json, ...files}: typeof contents) => [
      JSON.parse(Buffer.from(json).toString(), (key, value) => (key === 'duration' ? undefined : value)),
      files,
    ];
    assert.deepEqual(comparable(again), comparable(contents));

    const site = unzipSync(await download(second, 'Publish', 'title-b-Gig-site.zip', 'The hidden bank Effects'));
    assert.ok(contents['audio/misc_crow.flac'] && !site['audio/misc_crow.flac'], 'a hidden bank is not published');
    writeFiles({folder: join(app.folder, 'site')}, site);
    const host = await serve(staticFiles(join(app.folder, 'site'), '/some/where/'));
    test.after(() => host.close());
    const visitor = await app.open({url: `${host.url}some/where/`});
    await visitor.waitForFunction(() => navigator.serviceWorker.controller);
    await host.close();
    await visitor.goto(`${host.url}some/where/index.html`);
    await boardReady(visitor);

    assert.equal(await visitor.title(), '../</title><b>Gig');
    assert.equal(await visitor.$('nav, [aria-label="Edit"], [aria-label="Add sounds"], b, img[src="x"]'), null);
    await hear(visitor, 'Snare');
    await click(visitor, 'Show');
    await hear(visitor, MARKUP, 600);
    await swipeUp(visitor, await control(visitor, 'Theme'));
    await app.ear.silence(800, 0.2);
    await hear(visitor, 'Theme', 800);
    assert.deepEqual(app.errors, []);
  });

  it('opens an export of version 1, and asks before it changes anything', async () => {
    const page = await app.open();
    await drop(page, [join(process.cwd(), 'e2e/fixtures/board-v1.zip')]);
    await waitForText(page, 'has 2 pads in 2 banks');
    await click(page, 'Cancel');
    assert.equal(await storedFiles(page), 0);

    await importBoard(page, 'e2e/fixtures/board-v1.zip', 'Add to my board');
    await hear(page, 'Tone', 400);
    await click(page, 'Drums');
    await control(page, 'Kick');
  });

  it('installs, and starts, imports and publishes with its server stopped', async (test) => {
    const host = await serve(staticFiles(BUILT_APP, '/app/'));
    test.after(() => host.close());
    // Chromium offers no installation in a private profile.
    const page = await app.open({url: `${host.url}app/`, beside: (await app.browser.pages())[0]});
    const session = await page.createCDPSession();
    await session.send('Browser.setDownloadBehavior', {behavior: 'allow', downloadPath: app.folder});
    assert.deepEqual((await session.send('Page.getInstallabilityErrors')).installabilityErrors, []);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await host.close();

    await reload(page);
    await hear(page, 'Kick');
    await addFiles(page, writeFiles(app, {'offline.wav': toneFile(400)}));
    await hear(page, 'Offline', 400);
    const site = unzipSync(await download(page, 'Publish', 'My-board-site.zip'));
    assert.ok(site['index.html'] && site['licences.txt']);
    await page.close();
  });

  it('shares changes between two tabs', async () => {
    const first = await app.open();
    const second = await app.open({beside: first});
    await addFiles(second, writeFiles(app, {'from second.wav': toneFile(400)}));
    await waitForText(second, 'Added 1 pad.');
    await first.bringToFront();
    await waitForText(first, 'changed in another tab');
    await addFiles(first, writeFiles(app, {'from first.wav': toneFile(600)}));
    await hear(first, 'From first', 600);
    await reload(first);
    assert.deepEqual((await padNames(first)).slice(-2), ['From second', 'From first']);
    await hear(first, 'From second', 400);
  });

  it('keeps what had arrived when it is reloaded in mid-import, and says so', async () => {
    const page = await app.open();
    const tone = toneFile(400);
    writeFiles(app, Object.fromEntries(Array.from({length: 600}, (_, index) => [`Many/take ${index}.wav`, tone])));
    await drop(page, [join(app.folder, 'Many')]);
    await page.waitForSelector('[aria-label="Take 2"]');
    await page.reload();
    await waitForText(page, 'The import of 600 files was interrupted');
    await hear(page, 'Take 1', 400);
  });

  it('on a full disk names the cause, and keeps the rest', async () => {
    const page = await app.open({beside: (await app.browser.pages())[0]});
    const session = await page.createCDPSession();
    await session.send('Storage.overrideQuotaForOrigin', {origin: new URL(app.url).origin, quotaSize: 8_000_000});
    const noise = wavFile(
      Float32Array.from(randomBytes(6_000_000), (byte) => byte / 256 - 0.5),
      {rate: 48_000},
    );
    await addFiles(page, writeFiles(app, {'a small one.wav': toneFile(400), 'big.wav': noise}));
    await waitForText(page, 'big.wav: The disk is full');
    await reload(page);
    await hear(page, 'A small one', 400);
    await page.close();
  });

  it('loses only a damaged pad, and leaves a newer version’s board alone', async () => {
    const page = await app.open();
    await addFiles(page, writeFiles(app, {'mine.wav': toneFile(400)}));
    await waitForText(page, 'Added 1 pad.');
    await putRecord(page, 'pad/kick', {id: 'kick', label: 'Kick', volume: 'loud'});
    await reload(page);
    await waitForText(page, 'A pad: “Kick”');
    assert.equal((await padNames(page))[0], 'Snare');
    await hear(page, 'Mine', 400);

    await putRecord(page, 'board', {version: 4});
    await page.reload();
    await waitForText(page, 'made by a newer version of the app, and has been left untouched');
    assert.deepEqual(await accessibilityViolations(page), []);
    assert.equal(await storedFiles(page), 1);
  });

  it('refuses a zip that is over a limit, is from a newer version, or is no zip', async () => {
    const page = await app.open();
    await page.evaluate(`navigator.storage.estimate = async () => ({usage: 2 ** 30, quota: 3 * 2 ** 30})`);
    const bomb = Buffer.from(
      boardZip({banks: []}, Object.fromEntries([...'abcde'].map((name) => [name, toneFile(400, 0)]))),
    );
    for (let at = 0; (at = bomb.indexOf('PK\x01\x02', at + 1)) > 0;) bomb.writeUInt32LE(450 * 2 ** 20, at + 24);
    const pads = Array.from({length: 5001}, (_, index) => ({id: `${index}`}));
    for (const [zip, message] of [
      [bomb, 'It unpacks to 2.6 GB, and the browser has 2 GB left'],
      [boardZip({banks: [{id: 'all', pads}]}, {}), 'A board holds at most 5,000 pads.'],
      [boardZip({version: 4}, {}), 'made by a newer version'],
      ['Only text', 'It is not a zip file'],
    ] as const) {
      await drop(page, writeFiles(app, {[`${message.length}.zip`]: zip}));
      await waitForText(page, message);
    }
    assert.equal((await padNames(page))[0], 'Kick');
  });

  it('asks for persistent storage, and frees the file of a deleted pad once undo can no longer want it', async () => {
    const page = await app.open();
    await page.evaluate(`navigator.storage.persist = async () => (window.askedToPersist = true)`);
    await addFiles(page, writeFiles(app, {'brief.wav': toneFile(400)}));
    await waitForText(page, 'Added 1 pad.');
    assert.equal(await page.evaluate('askedToPersist'), true);
    await click(page, 'Undo');
    await saved(page);
    assert.equal(await storedFiles(page), 1);
    await page.goto('about:blank');
    await page.goto(app.url);
    await until('the file to go', async () => (await storedFiles(page)) === 0);
  });
});
