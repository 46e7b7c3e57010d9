import assert from 'node:assert/strict';
import {mkdirSync} from 'node:fs';
import {after, before, describe, it} from 'node:test';
import type {Page} from 'puppeteer-core';
import {startServer} from '../demo/server/server';
import {TOKEN} from './devices/peers';
import {accessibilityViolations, type App, click, control, dismissNotices, startApp, waitForText} from './support/app';
import {addFiles, pickFiles, writeFiles} from './support/boards';
import {importFullBoard} from './support/full-board';
import {countInView, overflowing, SCREENS} from './support/layout';
import {until} from './support/until';

/** Set it to a folder to get a picture of each state. */
const SCREENSHOTS = process.env['SCREENSHOTS'];

async function inspect(page: Page, name: string, shownBy: string) {
  await page.waitForSelector(shownBy);
  if (SCREENSHOTS) {
    mkdirSync(SCREENSHOTS, {recursive: true});
    await page.screenshot({path: `${SCREENSHOTS}/${name}.png`});
  }
  assert.deepEqual(await accessibilityViolations(page), [], name);
  assert.deepEqual(await overflowing(page), [], name);
}

describe('the look of the board', () => {
  let app: App;
  before(async () => (app = await startApp()));
  after(() => app.close());

  for (const [theme, width, height] of [
    ['dark', 1280, 800],
    ['light', 360, 740],
    ...(SCREENSHOTS
      ? ([
          ['light', 1280, 800],
          ['dark', 390, 844],
        ] as const)
      : []),
  ] as const) {
    let page: Page;
    const check = (state: string, shownBy: string) => inspect(page, `${state}-${theme}-${width}`, shownBy);

    async function checkDialog(state: string, shownBy: string) {
      await check(state, shownBy);
      await page.keyboard.press('Escape');
      await page.waitForSelector('[role="dialog"]', {hidden: true});
    }

    async function open() {
      page = await app.open({theme});
      assert.equal(await page.$eval('html', ({dataset}) => dataset['theme']), theme);
      await page.setViewport({width, height});
      await page.emulateMediaFeatures([{name: 'prefers-reduced-motion', value: 'reduce'}]);
    }

    it(`holds 60 pads, 10 banks, 40 cues and 6 sounds, ${theme} at ${width} px`, async () => {
      await open();
      await importFullBoard(app, page);
      await dismissNotices(page);
      await page.$eval('app-cue-list li:nth-child(27) button', (cue) => cue.click());
      await page.$eval('main', (main) => main.scrollTo(0, 0));
      for (const digit of [1, 2, 3, 4, 5, 6] as const) await page.keyboard.press(`Digit${digit}`);
      await page.waitForSelector('app-playing-list li:nth-child(6)');
      await page.keyboard.down('Shift');
      await page.keyboard.press('Backspace');
      await page.keyboard.up('Shift');
      await check('full', 'app-playing-list .paused');

      const labels = await page.$$eval(
        '.grid .label',
        (all) => all.filter((one) => one.scrollWidth > one.clientWidth).length,
      );
      assert.equal(labels, 0, 'every word fits');
      const tops = await page.$$eval('.grid button', (pads) => pads.map(({offsetTop}) => offsetTop));
      assert.equal(tops.lastIndexOf(tops[0]) + 1, width === 1280 ? 10 : 3);
      await page.$$eval('main, .pads', (boxes) => boxes.forEach((box) => box.scrollTo(0, box.scrollHeight)));
      assert.equal(await countInView(page, '[aria-label="Edit"]'), 1);
      if (width === 1280) assert.equal(await countInView(page, 'app-playing-list li, [aria-current="step"]'), 7);
      else await check('full-below', 'app-playing-list');

      await page.$eval('[aria-label="Show mode"]', (button) => (button as HTMLElement).click());
      await page.waitForSelector('app-show-view li');
      await page.$eval('main', (main) => main.scrollTo(0, 0));
      await check('show', 'app-show-view');
      assert.equal(await countInView(page, '.go, [aria-current="step"]'), 2);
      await click(page, 'Leave show mode');
      await click(page, 'Stop all');

      await (await control(page, 'Edit set list')).evaluate((button) => (button as HTMLElement).click());
      await page.locator('app-set-list-dialog li:nth-child(6) .cue').click();
      await until('the cue’s last field to be in view', () => countInView(page, 'app-cue-editor .note input'));
      await checkDialog('cue', 'app-cue-editor');

      await click(page, 'Edit');
      await page.$$eval('main, .pads', (boxes) => boxes.forEach((box) => box.scrollTo(0, 0)));
      await page.locator('app-edit-grid .grid button').click();
      await page.locator('app-pad-sounds ::-p-text(Trim)').click();
      await waitForText(page, 'Drag the handles');
      await checkDialog('trim', 'app-trim-dialog wa-waveform');
      await click(page, 'Select all');
      await check('selection', 'app-selection-editor app-pad-behaviour');
      await page.close();
    });

    // The remote is made for phones.
    if (width < 1280) {
      it(`holds as much on the remote, and keeps its bank in view, ${theme} at ${width} px`, async (test) => {
        const server = await startServer({port: 0, token: TOKEN, lan: false});
        const host = await app.open({url: `${server.url}?token=${TOKEN}`});
        test.after(() =>
          host
            .browserContext()
            .close()
            .then(() => server.close()),
        );
        await importFullBoard(app, host);
        for (const digit of [1, 2, 3, 4, 5, 6] as const) await host.keyboard.press(`Digit${digit}`);
        await click(host, 'Pause all');

        page = await host.browserContext().newPage();
        await page.setViewport({width, height});
        await page.emulateMediaFeatures([{name: 'prefers-color-scheme', value: theme}]);
        await page.goto(`${server.url}remote?token=${TOKEN}`);
        await check('remote', 'app-remote-pads [aria-pressed="true"]');
        await click(page, '6 playing');
        await check('remote-playing', 'app-remote-playing li:nth-child(6)');
        await host.$eval('[aria-label="Previous bank"]', (button) => (button as HTMLElement).click());
        await page.waitForSelector('.banks [aria-current] ::-p-text(Interval)');
        await until('the last bank to be in view', () => countInView(page, '.banks [aria-current]'));
        await page.keyboard.press('Escape');
        await control(page, '0 playing');
        for (const screen of SCREENS) {
          await page.setViewport(screen);
          assert.deepEqual(await overflowing(page), [], `${screen.width} px`);
          assert.equal(await countInView(page, '.go, .transport .danger'), 2, `${screen.width} px`);
        }
      });
    }

    it(`fits and has no axe-core violation in any state, ${theme} at ${width} px`, async () => {
      await open();
      await click(page, 'New set list');
      for (const name of ['Crash', 'Groove', 'Boom']) await click(page, `Add ${name}`);
      await checkDialog('set-list', 'app-set-list-dialog li:nth-child(3)');
      await click(page, 'Groove');
      await page.$eval('main', (main) => main.scrollTo(0, 0));
      await check('playing', '.playing');
      await click(page, 'Stop all');

      await click(page, 'Edit');
      await page.locator('app-edit-grid [aria-label="Snare"]').click();
      await check('editing', 'app-pad-editor app-pad-sounds');
      await click(page, 'Edit');

      for (const [state, choice] of [
        ['record', 'From your microphone'],
        ['effect', 'with sliders'],
      ]) {
        await click(page, 'Add sounds');
        if (state === 'record') await check('add', 'app-add-dialog');
        await page.locator(`::-p-text(${choice})`).click();
        await checkDialog(state, `app-${state}-dialog`);
      }

      await click(page, 'Manage');
      await click(page, 'New bank');
      await check('manage', 'app-manage-dialog li:nth-child(4)');
      await pickFiles(page, 'board', ['e2e/fixtures/board-v1.zip']);
      await checkDialog('import', 'app-import-dialog');

      await addFiles(page, writeFiles(app, {'a very long name that is not the name of any sound at all.txt': 'Text'}));
      await waitForText(page, 'This bank is empty');
      await check('empty-with-error', '[role="alert"]');

      await (await control(page, 'Search all banks', 'searchbox')).type('tom');
      await check('search', '[aria-label="Low tom"]');
      await page.close();
    });
  }
});
