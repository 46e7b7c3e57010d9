import assert from 'node:assert/strict';
import {it} from 'node:test';
import {BROWSERS} from '../test/browser/launch';
import {boardReady, startApp, waitForText} from './support/app';
import {boardZip, importBoard, padNames, saved, toneFile, writeFiles} from './support/boards';

const pad = (id: string, values = {}) => ({id, label: id, sounds: [{type: 'file', file: 'audio/tone.wav'}], ...values});

const skip = !BROWSERS.includes('firefox') && 'Firefox is not installed.';

it('in Firefox, a board is imported, played by key, mouse and cue, edited, and kept', {skip}, async (test) => {
  const app = await startApp('firefox');
  test.after(() => app.close());
  const page = await app.open();
  const board = {
    version: 3,
    banks: [{id: 'all', pads: [pad('Plain'), pad('Fast', {speed: 2}), pad('Shifted', {pitch: 7.02})]}],
    setLists: [{id: 'show', cues: [{id: '1', padId: 'Shifted'}]}],
  };
  await importBoard(page, writeFiles(app, {'board.zip': boardZip(board, {'audio/tone.wav': toneFile(400, 1)})})[0]);
  await page.waitForSelector('app-stretched-sound');

  await page.keyboard.press('Digit1');
  await app.ear.hears(400);
  await page.locator('[aria-label="Pads"] [aria-label="Fast"]').click();
  await app.ear.hears(800);
  await page.click('app-set-list-panel .go');
  await app.ear.hears(600);
  await waitForText(page, 'That was the last cue');

  await page.click('[aria-label="Edit"]');
  await (await page.waitForSelector('app-edit-grid [aria-label="Fast"]'))!.press('Delete');
  await waitForText(page, 'Deleted');
  await saved(page);
  await page.reload();
  await boardReady(page);
  assert.deepEqual([await padNames(page), app.errors], [['Plain', 'Shifted'], []]);
});
