// The few tests that `npm test` runs. They need no browser but Chromium, and get no second try.
import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {CEILINGS} from '../bench/sizes';
import {startServer} from '../demo/server/server';
import {TOKEN} from './devices/peers';
import {boardReady, click, scriptLoaded, startApp, waitForText} from './support/app';
import {drop, padNames, reload, saved, toneFile, writeFiles} from './support/boards';
import {until} from './support/until';

describe('a first visit', () => {
  it('is within its size, says that sound is locked, plays the very first press, and loads the sound of every pad', async (test) => {
    const app = await startApp('chromium', {autoplay: false});
    test.after(() => app.close());
    const page = await app.browser.newPage();
    // Puppeteer's own evaluation counts as a gesture, which would unlock the page.
    const session = await page.createCDPSession();
    const evaluate = async (expression: string) =>
      (await session.send('Runtime.evaluate', {expression, returnByValue: true})).result.value;
    await page.goto(app.url);
    await until('the locked state', () =>
      evaluate(`document.body.innerText.includes('Sound is off') && !document.querySelector('.loading, .waiting')`),
    );
    const {x, y} = await evaluate(`document.querySelector('[aria-label="Kick"]').getBoundingClientRect().toJSON()`);
    // The rows of Playing load with the first sound, which does not wait for them.
    const pressedAt = await evaluate('performance.now()');
    await page.mouse.click(x + 20, y + 20);
    await app.ear.hears();
    await page.waitForFunction(() => !document.body.innerText.includes('Sound is off'));
    const script = await scriptLoaded(page, pressedAt);
    assert.ok(script <= CEILINGS.soundboard * 1000, `The first load has ${script} bytes of gzipped script.`);

    for (const bank of ['Drums', 'Effects', 'Game']) {
      await click(page, bank);
      await page.waitForFunction(
        (name) => document.querySelector('app-bank-tabs [aria-current]')?.textContent?.trim() === name,
        {},
        bank,
      );
      await boardReady(page);
      assert.ok((await padNames(page)).length >= 8);
      assert.equal(await page.$('.broken'), null);
    }
    await app.ear.silence();
    app.ear.clear();
    await click(page, 'Coin');
    await app.ear.hears();
  });
});

describe('a dropped file', () => {
  it('becomes a pad that still plays after a reload', async (test) => {
    const app = await startApp();
    test.after(() => app.close());
    const page = await app.open();
    await drop(page, writeFiles(app, {'horn.wav': toneFile(400)}));
    await waitForText(page, 'Added 1 pad.');
    await reload(page);
    await click(page, 'Horn');
    await app.ear.hears(400);
    assert.deepEqual(app.errors, []);
  });
});

describe('the soundboard, rendered by its server', () => {
  it('hydrates every page with no warning, and plays with no token', async (test) => {
    const app = await startApp();
    test.after(() => app.close());
    const server = await startServer({port: 0, token: TOKEN, lan: false});
    test.after(() => server.close());
    const page = await app.browser.newPage();
    const messages: string[] = [];
    page.on('console', (message) => messages.push(message.text()));
    page.on('pageerror', (error) => messages.push(String(error)));
    await page.setBypassServiceWorker(true);
    await page.evaluateOnNewDocument(
      `addEventListener('readystatechange', () => (window.rendered ??= document.querySelector('h1')), true)`,
    );
    for (const path of ['remote', 'settings', 'keys', 'learn', '']) {
      await page.goto(server.url + path);
      await (path === 'remote' ? waitForText(page, 'Not paired') : saved(page));
      assert.ok(await page.evaluate(`rendered.isConnected`), `/${path} keeps the server’s elements`);
    }
    await page.waitForSelector('[aria-label="Pads"]:not(:has(.loading))');
    app.ear.clear();
    await click(page, 'Kick');
    await app.ear.hears();
    assert.deepEqual(messages, []);
  });
});
