import assert from 'node:assert/strict';
import {join} from 'node:path';
import type {Page} from 'puppeteer-core';
import {waitForText} from '../../e2e/support/app';
import {Ear, toneLevel} from '../../e2e/support/ear';
import {until} from '../../e2e/support/until';
import {launch} from '../browser/launch';
import {serve, staticFiles} from '../browser/serve';
import {startSoundServer} from '../browser/sound-server';
import type {NewApp} from './new-app';

/** Keeps the first button that the page has, which under hydration must be the one that stays. */
const KEEP_FIRST_BUTTON = `new MutationObserver(() => (globalThis.firstButton ??= document.querySelector('button')))
  .observe(document, {childList: true, subtree: true})`;

/** Opens a built app in Chromium, which holds sound back until a gesture, and hears each of its buttons. */
export async function hearApp({folder}: NewApp, alsoCheck: (page: Page, warnings: readonly string[]) => Promise<void>) {
  const soundServer = await startSoundServer();
  const host = await serve(staticFiles(join(folder, 'dist/app/browser')));
  const browser = await launch('chromium', {autoplay: false, soundServer});
  const ear = new Ear(soundServer);
  try {
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const warnings: string[] = [];
    page.on('console', (message) => message.type() === 'warn' && warnings.push(message.text()));
    await page.evaluateOnNewDocument(KEEP_FIRST_BUTTON);
    await page.goto(host.url, {waitUntil: 'networkidle0'});

    await page.click('#tone');
    await ear.hears(440);
    await until('the tone at its gain', () => Math.abs(toneLevel(ear.heard().subarray(-9600), 440) - 0.25) < 0.01);
    await page.click('#stop');
    await ear.silence();
    await waitForText(page, '1 ended');

    await page.click('#beep');
    await ear.hears(1000);
    await waitForText(page, 'Feeds waEcho');

    await alsoCheck(page, warnings);
    assert.deepEqual(errors, []);
  } finally {
    ear.close();
    await browser.close();
    await host.close();
    soundServer.stop();
  }
}
