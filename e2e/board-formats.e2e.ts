import assert from 'node:assert/strict';
import {readdirSync} from 'node:fs';
import {join} from 'node:path';
import {after, before, describe, it} from 'node:test';
import {aiffFile, cafFile, sine, wavFile} from '../demo/src/app/files/import/audio-files.fixture';
import {BROWSERS} from '../test/browser/launch';
import {type App, boardReady, click, startApp, waitForText} from './support/app';
import {addFiles, padNames, reload, toneFile, writeFiles} from './support/boards';

const SAMPLES = process.env['AUDIO_SAMPLES'];

function filesUnder(folder: string) {
  const entries = readdirSync(folder, {recursive: true, withFileTypes: true});
  return entries.filter((entry) => entry.isFile()).map(({parentPath, name}) => join(parentPath, name));
}

for (const browser of BROWSERS) {
  describe(`importing audio in ${browser}`, () => {
    let app: App;
    before(async () => (app = await startApp(browser)));
    after(() => app.close());

    it('takes each encoding or names it, and plays them after a reload', async () => {
      const page = await app.open();
      const paths = writeFiles(app, {
        'plain.wav': toneFile(400),
        'apple.aiff': aiffFile(sine(600, 0.3)),
        'big_endian.wav': wavFile(sine(800, 0.3), {container: 'RIFX'}),
        'broadcast.wav': wavFile(sine(1000, 0.3), {container: 'RF64'}),
        'misnamed.mp3': toneFile(1200),
        'long.wav': toneFile(1400, 61),
        'core.caf': cafFile(sine(1600, 0.3)),
        'windows.wav': wavFile(sine(400, 0.3), {tag: 0x161}),
        'notes.txt': 'Not a sound',
        'empty.wav': '',
        '.DS_Store': 'clutter',
      });
      await addFiles(page, paths);
      await waitForText(page, 'Added 7 pads. 3 files could not be added.');
      await waitForText(page, 'windows.wav: It is encoded as WAV (Windows Media Audio)');
      await waitForText(page, 'notes.txt: It is not audio');
      await waitForText(page, 'empty.wav: The file is empty');

      await reload(page);
      const tones = {
        Plain: 400,
        Apple: 600,
        'Big endian': 800,
        Broadcast: 1000,
        Misnamed: 1200,
        Core: 1600,
        Long: 1400,
      };
      for (const [name, hertz] of Object.entries(tones)) {
        await click(page, name);
        await app.ear.hears(hertz);
      }
      await page.keyboard.press('Escape');
      await app.ear.silence();
      app.ear.clear();
      await page.keyboard.press('Digit1');
      await app.ear.hears();
      await page.close();
    });

    if (SAMPLES) {
      it('takes every sample format', async () => {
        const page = await app.open();
        const paths = filesUnder(join(SAMPLES, 'formats'));
        await addFiles(page, paths);
        await waitForText(page, `Added ${paths.length} pads.`);
        await boardReady(page);
        assert.equal(await page.$('.broken'), null);
        await page.close();
      });
    }

    if (SAMPLES && browser === 'chromium') {
      it('makes a bank of every sample sprite', async () => {
        const page = await app.open();
        for (const name of readdirSync(join(SAMPLES, 'sprites'))) {
          await addFiles(page, filesUnder(join(SAMPLES, 'sprites', name)));
          await waitForText(page, 'Added');
          await waitForText(page, `Added ${(await padNames(page)).length} pads.`);
          await boardReady(page);
          assert.equal(await page.$('.broken, [role="alert"]'), null, name);
          await click(page, 'Dismiss');
        }
      });
    }
  });
}
