import assert from 'node:assert/strict';
import {mkdirSync} from 'node:fs';
import {after, before, describe, it} from 'node:test';
import {accessibilityViolations, type App, click, control, startApp, waitForText} from './support/app';
import {addFiles, pickFiles, writeFiles} from './support/boards';

/** Set it to a folder to get a picture of each state. */
const SCREENSHOTS = process.env['SCREENSHOTS'];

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
          ['dark', 360, 740],
        ] as const)
      : []),
  ] as const) {
    it(`fits and has no axe-core violation in any state, ${theme} at ${width} px`, async () => {
      const page = await app.open();
      await page.setViewport({width, height});
      await page.emulateMediaFeatures([{name: 'prefers-reduced-motion', value: 'reduce'}]);
      if (theme === 'light') await click(page, 'Light theme');

      async function check(state: string, shownBy: string) {
        await page.waitForSelector(shownBy);
        if (SCREENSHOTS) {
          mkdirSync(SCREENSHOTS, {recursive: true});
          await page.screenshot({path: `${SCREENSHOTS}/${state}-${theme}-${width}.png`});
        }
        assert.deepEqual(await accessibilityViolations(page), [], state);
        const overflowing = await page.$$eval('html, header, main, footer, .body', (boxes) =>
          boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.tagName),
        );
        assert.deepEqual(overflowing, [], state);
      }

      async function checkDialog(state: string, shownBy: string) {
        await check(state, shownBy);
        await page.keyboard.press('Escape');
        await page.waitForSelector('[role="dialog"]', {hidden: true});
      }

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
