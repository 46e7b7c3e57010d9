import assert from 'node:assert/strict';
import {after, afterEach, before, beforeEach, describe, it} from 'node:test';
import type {Page} from 'puppeteer-core';
import {accessibilityViolations, type App, boardReady, rendered, startApp} from './support/app';
import {pickFiles, toneFile, writeFiles} from './support/boards';
import {type Checkpoint, checkpoint} from './support/checkpoint';
import {importFullBoard} from './support/full-board';
import {countInView, overflowing, PHONE, PHONE_ON_ITS_SIDE, SCREENS} from './support/layout';
import {until} from './support/until';

const STOP_ALL = 'app-transport .danger';

describe('a full board on any screen, and by keyboard', () => {
  let app: App;
  let page: Page;
  let start: Checkpoint;

  const widthOf = (selector: string) => page.$eval(selector, ({clientWidth}) => clientWidth);
  const inView = (selector: string) => until(`${selector} to be in view`, () => countInView(page, selector));
  const focusIsOn = (selector: string) => page.waitForSelector(`${selector}:focus`);

  async function enter(selector: string) {
    await (await page.waitForSelector(selector))!.focus();
    await page.keyboard.press('Enter');
    await rendered(page);
  }

  /** On each screen nothing sticks out, and nothing covers what must be `inReach`. */
  async function fits(shownBy: string, inReach: string[], check?: (screen: string) => Promise<void>) {
    await page.waitForSelector(shownBy);
    for (const size of SCREENS) {
      const screen = `${shownBy} at ${size.width} px`;
      await page.setViewport(size);
      assert.deepEqual(await overflowing(page), [], screen);
      for (const selector of inReach) assert.ok(await countInView(page, selector), `${selector} of ${screen}`);
      await check?.(screen);
    }
  }

  async function dialogFits(shownBy: string) {
    await fits(shownBy, ['app-dialog-frame > [aria-label="Close"]']);
    await page.keyboard.press('Escape');
    await page.waitForSelector('[role="dialog"]', {hidden: true});
  }

  before(async () => {
    app = await startApp();
    page = await app.open();
    await importFullBoard(app, page);
    start = await checkpoint(page);
  });
  beforeEach(async () => {
    await start.restore();
    await boardReady(page);
  });
  afterEach(() => assert.deepEqual(app.errors.splice(0), []));
  after(() => app.close());

  it('keeps a row of pads, Go and the volume in reach, and fits each page and dialog', async () => {
    await page.keyboard.press('Digit1');
    await page.waitForSelector('app-playing-list li');
    await enter('[aria-label="Pause all"]');
    await page.keyboard.press('Digit2');
    await page.waitForSelector('[aria-label="Pause all"] + [aria-label="Resume all"]');
    await fits('app-pad-grid', [STOP_ALL, '.go', '[data-pad-id]'], async (screen) => {
      assert.ok((await widthOf('[aria-label="Volume"]')) >= 72, screen);
      assert.ok((await widthOf('[data-pad-id]')) >= 64, screen);
    });
    await enter(STOP_ALL);

    await enter('[aria-label="Manage"]');
    await dialogFits('app-manage-storage li');
    await enter('[aria-label="Edit set list"]');
    await enter('app-set-list-dialog li:nth-child(6) .cue');
    await dialogFits('app-cue-editor');
    for (const [dialog, choice] of [
      ['record', 'From your microphone'],
      ['effect', 'with sliders'],
    ]) {
      await enter('[aria-label="Add sounds"]');
      await page.locator(`::-p-text(${choice})`).click();
      await dialogFits(`app-${dialog}-dialog`);
    }
    for (const name of ['keys', 'beats', 'learn', 'settings']) {
      await enter(`nav [href$="${name}"]`);
      await fits(`app-${name}-page`, [STOP_ALL, 'app-theme-toggle button']);
    }
  });

  it('leaves room for the tabs of a few banks', async () => {
    const starter = await app.open();
    for (const width of [960, 1024, 1100, 1152]) {
      await starter.setViewport({width, height: 700});
      assert.equal(await countInView(starter, '.tabs button'), 3, `${width} px`);
    }
    await starter.close();
  });

  it('edits on a phone with pads and Stop all in view, and with handles for a finger', async () => {
    await page.setViewport(PHONE);
    await enter('[aria-label="Edit"]');
    await enter('app-edit-grid .grid button:nth-child(14)');
    await page.waitForSelector('app-pad-editor');
    await inView('.grid [aria-pressed="true"]');
    await fits('app-pad-editor', [STOP_ALL, '[aria-label="Undo"]', '[aria-label="Close the editor"]']);

    await page.setViewport(PHONE);
    await enter('app-pad-sounds ::-p-text(Trim)');
    const waveform = (await page.waitForSelector('app-trim-dialog wa-waveform'))!;
    const takenAt = (fromEdge: number) =>
      waveform.evaluate((host, inset) => {
        const {left, right, top, height} = host.getBoundingClientRect();
        return [left + inset, right - inset].map((x) => document.elementFromPoint(x, top + height / 2)?.ariaLabel);
      }, fromEdge);
    await until('both handles to be 24 px wide', async () => (await takenAt(23)).join() === 'Start handle,End handle');
    await dialogFits('app-trim-dialog');

    await page.setViewport(PHONE);
    await enter('[aria-label="Close the editor"]');
    await enter('app-edit-grid ::-p-text(Select several)');
    await page.click('.grid button:nth-child(1)');
    await page.waitForSelector('app-pad-editor');
    await page.click('.grid button:nth-child(2)');
    await page.waitForSelector('app-selection-editor');
    const toolbarEnd = await page.$eval('.toolbar', (bar) => bar.getBoundingClientRect().bottom);
    const sheetTop = await page.$eval('.editor', (sheet) => sheet.getBoundingClientRect().top);
    assert.ok(sheetTop - toolbarEnd >= 230, `${sheetTop - toolbarEnd} px of pads`);
    await page.setViewport(PHONE_ON_ITS_SIDE);
    assert.deepEqual(await accessibilityViolations(page), []);
  });

  it('moves among the pads with the arrows, and scrolls to the focused pad and to a new one', async () => {
    await page.setViewport(PHONE);
    await page.focus('[data-pad-id="pad-0"]');
    for (const [key, index] of [
      ['ArrowRight', 1],
      ['ArrowDown', 3],
      ['ArrowDown', 5],
      ['ArrowDown', 7],
      ['ArrowUp', 5],
      ['ArrowUp', 3],
      ['ArrowLeft', 2],
    ] as const) {
      await page.keyboard.press(key);
      assert.equal(await countInView(page, `[data-pad-id="pad-${index}"]:focus`), 1, `pad ${index}`);
    }
    await enter('[aria-label="Add sounds"]');
    await pickFiles(page, 'files', writeFiles(app, {'Newcomer.wav': toneFile(400)}));
    await enter('.notice [aria-label="Dismiss"]');
    await inView('.grid [aria-label="Newcomer"]');
  });

  it('passes the focus on when a row, a panel or the page’s view goes, and keeps Go in view', async () => {
    await page.keyboard.press('Digit1');
    await page.keyboard.press('Digit2');
    await page.waitForSelector('app-playing-list li:nth-child(2)');
    await enter('app-playing-list [title="Stop"]');
    await focusIsOn('app-playing-list li:only-child');
    await page.keyboard.press('Tab');
    await focusIsOn('app-playing-list [title="Pause"]');
    await enter('app-playing-list [title="Stop"]');
    await focusIsOn('app-now-playing');

    await page.setViewport(PHONE);
    await enter('[aria-label="Show mode"]');
    await focusIsOn('[aria-label="Next cue"]');
    await fits('app-show-view', [STOP_ALL, '.go', '.note']);
    await page.setViewport(PHONE);
    assert.deepEqual(await accessibilityViolations(page), []);
    await enter('[aria-label="Leave show mode"]');
    await focusIsOn('app-board-page');
  });
});
