import assert from 'node:assert/strict';
import {randomBytes} from 'node:crypto';
import {readdirSync, readFileSync, rmSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {after, before, describe, it, type TestContext} from 'node:test';
import {unzipSync} from 'fflate';
import type {Page} from 'puppeteer-core';
import {wavFile} from '../demo/src/app/files/import/audio-files.fixture';
import {exportBoard, finishedDownload, openOnDisk} from './keeping/disk-profile';
import {askStore, putRecord, storedFiles} from './keeping/storage';
import {accessibilityViolations, type App, click, control, startApp, waitForText} from './support/app';
import {addFiles, boardZip, importBoard, padNames, reload, retype, saved, toneFile, writeFiles} from './support/boards';
import {until} from './support/until';

/** Chromium could compress a tone. */
const noiseFile = (bytes: number) =>
  wavFile(
    Float32Array.from(randomBytes(bytes / 2), (byte) => byte / 256 - 0.5),
    {rate: 48_000},
  );

/** Stores a board as version 1 of the database held it. */
const storeVersion1 = (page: Page) =>
  page.evaluate(`new Promise((resolve) => {
    const request = indexedDB.open('soundboard', 1);
    request.onupgradeneeded = () => {
      const records = request.result.createObjectStore('records');
      records.put({version: 1, name: 'Old', bankIds: ['b'], setListIds: []}, 'board');
      records.put({id: 'b', name: 'Old', hidden: false, columns: 6, padIds: ['horn']}, 'bank/b');
      records.put({id: 'horn', label: 'Horn', sounds: [{type: 'file', file: 'audio/horn.wav', duration: 0.3}]}, 'pad/horn');
      records.put([], 'bindings');
      records.put('0123456789abcdef', 'revision');
      const horn = new Blob([Uint8Array.from(${JSON.stringify([...toneFile(400)])})]);
      request.result.createObjectStore('files').put(horn, 'audio/horn.wav');
      request.result.createObjectStore('damaged', {autoIncrement: true});
    };
    request.onsuccess = () => resolve(request.result.close());
  })`);

// A board of gigabytes takes too long to copy here. The benchmark's `backup` case exports and imports one.
describe('a board on a disk, under the real service worker', () => {
  let app: App;
  before(async () => (app = await startApp()));
  after(() => app.close());

  async function open(test: TestContext, prepare?: (page: Page) => Promise<unknown>) {
    const site = await openOnDisk(app, prepare);
    test.after(() => site.close());
    return site;
  }

  async function hear(page: Page, name: string, hertz: number) {
    app.ear.clear();
    await click(page, name);
    await app.ear.hears(hertz);
    await page.keyboard.press('Escape');
    await app.ear.silence(undefined, 0.1);
  }

  async function add(page: Page, files: Record<string, Uint8Array>) {
    await addFiles(page, writeFiles(app, files));
    await waitForText(page, `Added ${Object.keys(files).length} pad`);
  }

  function takeZip(path: string) {
    const contents = unzipSync(readFileSync(path));
    rmSync(path);
    return contents;
  }

  const holds = (zip: Record<string, Uint8Array>, file: Uint8Array) =>
    Object.values(zip).some((bytes) => Buffer.compare(bytes, file) === 0);

  it('opens, plays, exports and frees space when its allowance falls below what it has stored', async (test) => {
    const {page, session, origin} = await open(test);
    const used = async () => (await session.send('Storage.getUsageAndQuota', {origin})).usage;
    const allow = (quotaSize: number) => session.send('Storage.overrideQuotaForOrigin', {origin, quotaSize});
    const big = noiseFile(5_000_000);
    await allow((await used()) + 6_000_000);
    await add(page, {'big.wav': big, 'small.wav': toneFile(400)});
    const usage = await used();
    await allow(usage - 2_000_000);
    // Chromium looks at the allowance again only for a write that does not fit the one that it remembers.
    await assert.rejects(askStore(page, 'files', `add(new Blob([new Uint8Array(3_000_000)]), 'more')`));
    await assert.rejects(putRecord(page, 'bindings', []));

    await reload(page);
    await hear(page, 'Small', 400);
    assert.ok(holds(takeZip(await exportBoard(app, page)), big));
    await click(page, 'Edit');
    await (await page.waitForSelector('app-edit-grid [aria-label="Big"]'))!.press('Delete');
    await waitForText(page, 'Deleted Big.');
    await saved(page);
    await click(page, 'Manage');
    await page.locator('summary').click();
    await click(page, 'Delete the snapshots too');
    await waitForText(page, 'Deleted the snapshots and 1 unused file.');

    await reload(page);
    assert.equal(await page.$('[role="alert"]'), null);
    assert.equal((await padNames(page)).includes('Big'), false);
    await until('the space', async () => (await used()) < usage - 4_000_000, 60_000);
    await add(page, {'more.wav': toneFile(600)});
    await reload(page);
    await hear(page, 'More', 600);
  });

  it('exports the rest when a stored file has gone from the disk, and names its pad', async (test) => {
    const {page} = await open(test);
    const [lost, kept] = [noiseFile(200_000), toneFile(400)];
    await add(page, {'kept.wav': kept, 'lost.wav': lost});
    const profile = app.browser
      .process()!
      .spawnargs.find((arg) => arg.startsWith('--user-data-dir='))!
      .split('=')[1];
    const storage = readdirSync(profile, {recursive: true, encoding: 'utf8'}).filter((path) =>
      path.includes('IndexedDB'),
    );
    const copies = storage.filter(
      (path) => statSync(join(profile, path), {throwIfNoEntry: false})?.size === lost.length,
    );
    assert.equal(copies.length, 1);
    rmSync(join(profile, copies[0]));

    await reload(page);
    await click(page, 'Manage');
    await page.locator('.choices ::-p-text(Export)').click();
    await waitForText(page, 'Lost: Its file can no longer be read');
    await click(page, 'Download without them');
    assert.ok(holds(takeZip(await finishedDownload(app, 'My-board.zip')), kept));
  });

  it('migrates a board, and brings it back after a replace, an edit in another tab and a reload', async (test) => {
    const {page, origin} = await open(test, storeVersion1);
    await hear(page, 'Horn', 400);
    const pads = [{id: 'new', label: 'New', sounds: [{type: 'file', file: 'audio/horn.wav'}]}];
    const zip = boardZip({name: 'Other', banks: [{id: 'b', name: 'Fresh', pads}]}, {'audio/horn.wav': toneFile(600)});
    await importBoard(page, writeFiles(app, {'other.zip': zip})[0]);
    const second = await app.open({url: origin, beside: page});
    await click(second, 'Manage');
    await retype(second, 'Board name', 'Edited');
    await click(second, 'Export Fresh');
    assert.ok(holds(takeZip(await finishedDownload(app, 'Fresh-bank.zip')), toneFile(600)));
    await saved(second);
    await second.close();

    await reload(page);
    await hear(page, 'New', 600);
    await click(page, 'Manage');
    await waitForText(page, 'Before an update of the app');
    await page.locator('::-p-xpath(//li[contains(., "Before an import replaced it")]/button)').click();
    await waitForText(page, 'Restored the board');
    await reload(page);
    assert.deepEqual(await padNames(page), ['Horn']);
    await hear(page, 'Horn', 400);
  });

  it('keeps files where no Blob can be stored', async (test) => {
    const {page} = await open(test);
    // This is how a private WebKit window answers.
    await page.evaluate(`{
      const {add} = IDBObjectStore.prototype;
      IDBObjectStore.prototype.add = function (value, key) {
        if (value instanceof Blob) throw new DOMException('Error preparing Blob/File data', 'UnknownError');
        return add.call(this, value, key);
      };
    }`);
    await add(page, {'private.wav': toneFile(400)});
    await reload(page);
    await hear(page, 'Private', 400);
    assert.ok(holds(takeZip(await exportBoard(app, page)), toneFile(400)));
    await click(page, 'Manage');
    await waitForText(page, 'that the browser allows');
    assert.match(await page.$eval('dd', ({innerText}) => innerText), /\d{4}/, 'the date of that export');
  });

  it('shows a refused promise and damaged records, and outlives its connection', async (test) => {
    const {page, session, origin} = await open(test);
    await session.send('Browser.setPermission', {origin, permission: {name: 'persistent-storage'}, setting: 'denied'});
    await add(page, {'mine.wav': toneFile(400)});
    const binding = {device: 'midi', control: 'note:1:36', action: {type: 'stopAll'}};
    await putRecord(page, 'bindings', [binding, {...binding, control: 'note:1:37', action: {}}]);
    await reload(page);
    await waitForText(page, 'A controller binding: “note:1:37”');
    assert.deepEqual(JSON.parse(Buffer.from(takeZip(await exportBoard(app, page))['board.json']).toString()).bindings, [
      binding,
    ]);

    await click(page, 'Manage');
    await click(page, 'Ask to keep it');
    await waitForText(page, 'The browser refused.');
    await control(page, 'Discard them');
    assert.deepEqual(await accessibilityViolations(page), []);
    await click(page, 'Download them with their files');
    assert.match(
      Buffer.from(takeZip(await finishedDownload(app, 'damaged-records.zip'))['damaged.json']).toString(),
      /note:1:37/,
    );

    await session.send('Storage.clearDataForOrigin', {origin, storageTypes: 'indexeddb'});
    await waitForText(page, 'The browser has erased this site’s storage.');
    await add(page, {'later.wav': toneFile(600)});
    await reload(page);
    assert.deepEqual([(await padNames(page)).slice(-2), await storedFiles(page)], [['Mine', 'Later'], 1]);
    await hear(page, 'Later', 600);
  });
});
