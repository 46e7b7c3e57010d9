import {mkdirSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {strToU8, zipSync} from 'fflate';
import type {ElementHandle, Page} from 'puppeteer-core';
import {sine, wavFile} from '../../demo/src/app/files/import/audio-files.fixture';
import {type App, boardReady, click, control, rendered, waitForText} from './app';

export function toneFile(hertz: number, seconds = 0.3, level = 0.25) {
  return wavFile(sine(hertz, seconds, level));
}

/** Writes files into the app's scratch folder, and returns their paths. */
export function writeFiles({folder}: Pick<App, 'folder'>, files: Record<string, Uint8Array | string>) {
  return Object.entries(files).map(([name, content]) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), {recursive: true});
    writeFileSync(path, content);
    return path;
  });
}

/** A board's zip as someone might write it by hand, with defaults left out. */
export function boardZip(board: object, files: Record<string, Uint8Array>) {
  return zipSync({'board.json': strToU8(JSON.stringify({version: 1, ...board})), ...files}, {level: 0});
}

export async function pickFiles(page: Page, inputName: string, paths: string[]) {
  const input = (await page.waitForSelector(`input[name="${inputName}"]`)) as ElementHandle<HTMLInputElement>;
  await input.uploadFile(...paths);
}

export async function addFiles(page: Page, paths: string[]) {
  await click(page, 'Add sounds');
  await pickFiles(page, 'files', paths);
}

export async function importBoard(page: Page, zipPath: string, answer = 'Replace my board') {
  await click(page, 'Manage');
  await pickFiles(page, 'board', [zipPath]);
  await click(page, answer);
  await waitForText(page, 'Imported', 180_000);
  await boardReady(page);
}

/** Drops real files and folders on the middle of the page. Chromium only. */
export async function drop(page: Page, files: string[]) {
  const session = await page.createCDPSession();
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', {
      type,
      x: 400,
      y: 400,
      data: {items: [], files, dragOperationsMask: 1},
    });
  }
  await session.detach();
}

export function padNames(page: Page) {
  return page.$$eval('[aria-label="Pads"] .grid button', (pads) => pads.map((pad) => pad.ariaLabel));
}

export async function slide(page: Page, name: string, value: number, within = 'body') {
  const slider = await page.waitForSelector(`${within} input[type="range"][aria-label="${name}"]`);
  await slider!.evaluate((input, to) => {
    input.value = String(to);
    input.dispatchEvent(new Event('input'));
  }, value);
  await rendered(page);
}

export async function retype(page: Page, name: string, text: string, role = 'textbox') {
  const field = await control(page, name, role);
  await field.evaluate((input) => (input as HTMLInputElement).select());
  await field.type(text);
}

export async function saved(page: Page) {
  // Until then the word may be left from before the last change.
  await rendered(page);
  await page.waitForFunction(() => document.querySelector('header .saved')?.textContent === 'Saved');
}

export async function reload(page: Page) {
  await saved(page);
  await page.reload();
  await boardReady(page);
}
