import assert from 'node:assert/strict';
import {after, afterEach, before, describe, it} from 'node:test';
import type {Page} from 'puppeteer-core';
import {chooseAndConfirm} from './devices/settings';
import {accessibilityViolations, type App, click, control, rendered, startApp, waitForText} from './support/app';
import {boardZip, importBoard, padNames, retype, slide, toneFile, writeFiles} from './support/boards';

const bed = (id: string) => ({
  id,
  label: id,
  loop: true,
  retrigger: 'stop',
  sounds: [{type: 'file', file: 'audio/tone.wav'}],
});
const DESIGNED = {id: 'Zap', label: 'Zap', sounds: [{type: 'effect', name: 'Zap', tones: [{decay: 2}], end: 0.5}]};
const BOARD = {
  version: 2,
  banks: [
    {id: 'one', name: 'One', pads: [bed('Rain'), bed('Wind'), bed('Fire'), DESIGNED]},
    ...['Two', 'Three', 'Four'].map((name) => ({id: name, name, pads: [bed(`In ${name}`)]})),
  ],
};

describe('a slip', () => {
  let app: App;
  let page: Page;

  const count = async (selector: string) => (await page.$$(selector)).length;
  const edit = (name: string) => page.locator(`app-edit-grid [aria-label="${name}"]`).click();

  /** As a hand does it: the page is drawn again between the two halves. */
  async function doubleClick(name: string) {
    await (await control(page, name)).hover();
    for (const clickCount of [1, 2]) {
      await page.mouse.down({clickCount} as object);
      await page.mouse.up({clickCount} as object);
      await rendered(page);
    }
  }

  async function open() {
    page = await app.open();
    const [zip] = writeFiles(app, {'board.zip': boardZip(BOARD, {'audio/tone.wav': toneFile(400, 1)})});
    await importBoard(page, zip);
  }

  before(async () => (app = await startApp()));
  afterEach(async () => {
    await page.browserContext().close();
    assert.deepEqual(app.errors.splice(0), []);
  });
  after(() => app.close());

  it('of a double click, an arrow key or a change of bank takes nothing more', async () => {
    await open();
    // On and off again: a pad counts twice.
    await doubleClick('Rain');
    for (const name of ['Rain', 'Wind', 'Fire']) await click(page, name);
    await page.waitForSelector('app-playing-list li:nth-child(3)');
    await doubleClick('Stop Rain');
    assert.equal(await count('app-playing-list li'), 2);
    await click(page, 'Stop all');

    await doubleClick('Manage');
    await doubleClick('Delete Two');
    assert.equal(await count('app-manage-dialog .item'), 3);
    await page.keyboard.press('Escape');

    await click(page, 'Edit');
    await edit('Rain');
    await doubleClick('Duplicate');
    await doubleClick('Duplicate');
    assert.equal((await padNames(page)).length, 6);
    await doubleClick('Undo');
    assert.equal((await padNames(page)).length, 4, 'Undo counts twice');

    await click(page, 'Select all');
    const list = await control(page, 'Move to a bank', 'combobox');
    for (let step = 0; step < 3; step++) await list.press('ArrowDown');
    await rendered(page);
    assert.equal((await padNames(page)).length, 4);
    await click(page, 'Move to a bank');
    await page.waitForSelector('app-edit-grid [aria-label="In Four"]');
    assert.equal(await count('app-edit-grid .grid [aria-pressed="true"]'), 4);

    await click(page, 'Three');
    await page.waitForSelector('app-selection-editor', {hidden: true});
  });

  it('in Trim or in the designer loses no work', async () => {
    await open();
    await click(page, 'Edit');
    await edit('Zap');
    await click(page, 'Trim Zap');
    await waitForText(page, 'Drag the handles');
    await retype(page, 'Start', '0.8');
    await page.keyboard.press('Tab');
    await rendered(page);
    await retype(page, 'End', '0.9');
    await click(page, 'Done');
    await waitForText(page, '0.80 s to 0.90 s');
    await click(page, 'Undo');
    await waitForText(page, '0.80 s to the end');
    await click(page, 'Redo');

    await click(page, 'Redesign Zap');
    await slide(page, 'Pitch', 1000);
    await (await control(page, 'Pitch', 'slider')).focus();
    await page.keyboard.down('Control');
    await page.keyboard.press('z');
    await page.keyboard.up('Control');
    await page.keyboard.press('Escape');
    await waitForText(page, 'Discard this design?');
    assert.deepEqual(await accessibilityViolations(page), []);
    await click(page, 'Keep working');
    await waitForText(page, '1000 Hz');
    await click(page, 'Use this sound');
    await page.waitForSelector('[role="dialog"]', {hidden: true});
    await waitForText(page, '0.80 s to 0.90 s');

    await click(page, 'Redesign Zap');
    await chooseAndConfirm(page, 'Load a preset', 'Blip');
    await click(page, 'Use this sound');
    await page.locator('app-pad-sounds ::-p-text(Whole)').wait();
  });
});
