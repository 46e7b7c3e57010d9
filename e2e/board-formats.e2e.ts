import assert from 'node:assert/strict';
import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {after, afterEach, before, beforeEach, describe, it} from 'node:test';
import type {Page} from 'puppeteer-core';
import {aiffFile, cafFile, RATE, sine, wavFile} from '../demo/src/app/files/import/audio-files.fixture';
import type {FileSound} from '../demo/src/app/model/board/schema';
import {BROWSERS} from '../test/browser/launch';
import {buzz, misjudgedBuzz} from '../test/browser/media/buzz';
import {AAC_BYTES_A_SECOND, m4aFile, tagged, videoFile} from './keeping/media-files';
import {storedSound} from './keeping/storage';
import {type App, boardReady, BUILT_APP, click, control, dismissNotices, startApp, waitForText} from './support/app';
import {addFiles, boardZip, drop, importBoard, padNames, reload, retype, toneFile, writeFiles} from './support/boards';
import {until} from './support/until';

const SAMPLES = process.env['AUDIO_SAMPLES'] ?? '';
const withSamples = {skip: !SAMPLES && 'AUDIO_SAMPLES names no folder of real files.'};
/** Just long enough to stream. */
const SONG = buzz(61);

function filesUnder(folder: string) {
  const entries = readdirSync(folder, {recursive: true, withFileTypes: true});
  return entries.filter((entry) => entry.isFile()).map(({parentPath, name}) => join(parentPath, name));
}

async function watchDecoding(page: Page) {
  await page.evaluate(`{
    const {decodeAudioData} = BaseAudioContext.prototype;
    globalThis.largestDecoded = 0;
    BaseAudioContext.prototype.decodeAudioData = function (bytes) {
      largestDecoded = Math.max(largestDecoded, bytes.byteLength);
      return decodeAudioData.call(this, bytes);
    };
    // On the page's thread each packet would wait for a frame to be drawn.
    AudioDecoder.prototype.decode = () => { throw new Error('The page must not decode packets.'); };
  }`);
}

const largestDecoded = (page: Page) => page.evaluate('largestDecoded') as Promise<number>;

for (const browser of BROWSERS) {
  describe(`importing audio in ${browser}`, () => {
    let app: App;
    let page: Page;
    const inChromium = {skip: browser !== 'chromium' && 'It is written for Chromium alone.'};
    before(async () => (app = await startApp(browser)));
    beforeEach(async () => (page = await app.open()));
    afterEach(() => page.browserContext().close());
    after(() => app.close());

    it('takes each encoding or names it, and plays them after a reload', async () => {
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
        app.ear.clear();
        await page.click(`[aria-label="Pads"] button[aria-label="${name}"]`);
        await app.ear.hears(hertz);
      }
      await page.keyboard.press('Escape');
      await app.ear.silence();
      app.ear.clear();
      await page.keyboard.press('Digit1');
      await app.ear.hears();
      await page.keyboard.press('Escape');
    });

    it('uses tags and playlists, passes over a cover, and names what a video lacks', async () => {
      const cover = await page.screenshot({clip: {x: 0, y: 0, width: 20, height: 20}});
      const paths = writeFiles(app, {
        'Track01.mp3': tagged(buzz(1), 'Café song', cover),
        '007 theme.mp3': buzz(1),
        'cover.png': cover,
        'evening.m3u': '#EXTM3U\r\nTrack01.mp3\r\nC:\\Music\\007 theme.mp3\r\ngone.mp3\r\n',
        'movie.mkv': await videoFile(660, 'ac3'),
        'silent.mkv': await videoFile(2, 'none'),
      });
      await addFiles(page, paths);
      await waitForText(page, 'Added 2 pads and 1 set list. 2 files could not be added. 1 track could not be found.');
      await waitForText(page, 'movie.mkv: It is encoded as Dolby AC-3');
      await waitForText(page, 'silent.mkv: This video has no sound.');
      assert.deepEqual((await padNames(page)).slice(-2), ['007 theme', 'Café song']);
      await page.waitForFunction(
        () => document.querySelector<HTMLImageElement>('[aria-label="Café song"] img')?.naturalWidth,
      );
      await page.waitForSelector('app-cue-list li');
      assert.match(
        await page.$eval('app-set-list-panel', (list) => list.textContent),
        /Evening.*Café song.*007 theme/s,
      );
    });

    it('measures a long MP3 in pieces', async () => {
      await watchDecoding(page);
      await addFiles(page, writeFiles(app, {'song.mp3': SONG}));
      await waitForText(page, 'Added 1 pad.', 120_000);
      assert.match((await storedSound(page, 'Song')).waveform, /^[w-z]{48}$/);
      assert.ok((await largestDecoded(page)) < SONG.length);
    });

    it(
      'measures and trims long files without decoding them whole, and surround as it is heard',
      inChromium,
      async () => {
        await watchDecoding(page);
        const tone = sine(1000, 0.5, 0.1);
        const inFront = Float32Array.from({length: tone.length * 6}, (_, at) =>
          at % 6 < 2 ? tone[Math.floor(at / 6)] : 0,
        );
        const late = new Float32Array(660 * RATE);
        late.set(tone, late.length - RATE);
        const files = {
          'mono.wav': wavFile(tone),
          'surround.wav': wavFile(inFront, {channels: 6}),
          'late.wav': wavFile(late),
        };
        await addFiles(page, writeFiles(app, files));
        await waitForText(page, 'Added 3 pads.', 120_000);
        const {gain} = await storedSound(page, 'Mono');
        for (const label of ['Surround', 'Late']) {
          const other = (await storedSound(page, label)).gain;
          assert.ok(Math.abs(other / gain - 1) < 0.06, `${label} has a gain of ${other}, not ${gain}`);
        }
        const outline = {duration: 660, stream: true, waveform: `${'0'.repeat(47)}z`};
        const measures = ({duration, stream, waveform}: FileSound) => ({duration, stream, waveform});
        assert.deepEqual(measures(await storedSound(page, 'Late')), outline);

        const pads = [{id: 'long', label: 'By hand', sounds: [{type: 'file', file: 'late.wav'}]}];
        const zip = boardZip({banks: [{id: 'all', pads}]}, {'late.wav': files['late.wav']});
        await importBoard(page, writeFiles(app, {'by-hand.zip': zip})[0]);
        assert.deepEqual(measures(await storedSound(page, 'By hand')), outline);

        await click(page, 'Edit');
        await page.locator('app-edit-grid [aria-label="By hand"]').click();
        await click(page, 'Cut leading silence');
        await waitForText(page, 'Cut the silence before 1 sound.', 120_000);
        await until(
          'the trim to be stored',
          async () => Math.abs((await storedSound(page, 'By hand')).start - 659) < 0.01,
        );
        await click(page, 'Edit');
        assert.ok((await largestDecoded(page)) < SONG.length);
      },
    );

    it('stops reading for a trim that is closed or cancelled, and reads past damage', inChromium, async () => {
      const pads = [{id: 'song', label: 'Song', sounds: [{type: 'file', file: 'song.mp3'}]}];
      await importBoard(
        page,
        writeFiles(app, {'song.zip': boardZip({banks: [{id: 'all', pads}]}, {'song.mp3': SONG})})[0],
      );
      // A stand-in for the worker, so that a short file is read for ever, or fails as a damaged one does.
      await page.evaluate(`{
          globalThis.reading = 0;
          globalThis.answer = {seconds: 1};
          globalThis.Worker = class {
            postMessage() { reading++; this.timer = setInterval(() => this.onmessage({data: answer}), 50); }
            terminate() { reading--; clearInterval(this.timer); }
          };
        }`);
      const openTrim = () => page.locator('app-pad-sounds ::-p-text(Trim)').click();
      await click(page, 'Edit');
      await page.locator('app-edit-grid [aria-label="Song"]').click();
      await openTrim();
      await page.waitForFunction('reading === 1');
      await click(page, 'Done');
      await page.waitForFunction('reading === 0');

      await click(page, 'Cut leading silence');
      await page.waitForFunction('reading === 1');
      await click(page, 'Cancel');
      await page.waitForFunction(`reading === 0 && !document.body.innerText.includes('Looking for silence')`);
      assert.doesNotMatch(await page.evaluate(() => document.body.innerText), /no silence|could not be read/);

      await page.evaluate(`answer = {problem: 'Decoding error.'}`);
      await openTrim();
      await waitForText(page, 'Drag the handles');
    });

    it('says what a damaged file has lost, and plays just what its trim shows', inChromium, async () => {
      const files = {
        'short.m4a': await m4aFile(20, {damagedAt: 12}),
        'torn.m4a': await m4aFile(100.5, {damagedAt: 70}),
        'cut.m4a': await m4aFile(90.5).then((whole) => whole.subarray(0, -AAC_BYTES_A_SECOND * 25.5)),
        'endless.m4a': await m4aFile(610, {damagedAt: 5}),
        'clip.m4a': await m4aFile(50, {from: 10, to: 20}),
        'edited.m4a': await m4aFile(100, {from: 20}),
        'ended.m4a': await m4aFile(100, {from: 10, to: 80}),
        'paused.m4a': await m4aFile(62, {gapAt: 30}),
        'misjudged.mp3': misjudgedBuzz('long'),
      };
      await addFiles(page, writeFiles(app, files));
      await waitForText(page, 'Added 9 pads. 4 files are damaged or cut short', 120_000);
      assert.deepEqual(await page.$$eval('.notice li', (lines) => lines.map(({innerText}) => innerText).sort()), [
        'cut.m4a: Of its 1:30, 0:25 cannot be read.',
        'endless.m4a: It could not be read to its end, and may stop early.',
        'short.m4a: Of its 0:20, 8.0 s cannot be read.',
        'torn.m4a: Of its 1:40, 0:30 cannot be read.',
      ]);
      assert.equal((await storedSound(page, 'Edited')).duration.toFixed(1), '80.0');
      assert.equal((await storedSound(page, 'Ended')).duration.toFixed(1), '70.0');
      assert.equal((await storedSound(page, 'Paused')).stream, false);
      await dismissNotices(page);

      async function endInTrim(label: string, status: string) {
        await page.locator(`app-edit-grid [aria-label="${label}"]`).click();
        await page.locator('app-pad-sounds ::-p-text(Trim)').click();
        await waitForText(page, status);
        const field = await control(page, 'End', 'textbox');
        return Math.round(Number(await field.evaluate((input) => (input as HTMLInputElement).value)));
      }
      await click(page, 'Edit');
      assert.equal(await endInTrim('Ended', 'Drag the handles'), 70);
      await click(page, 'Done');
      assert.equal(await endInTrim('Torn', 'The file is damaged or cut short. Of its 1:40, 0:30 cannot be read.'), 70);
      await retype(page, 'Start', '69\n');
      await click(page, 'Play');
      await page.waitForSelector('app-edit-grid [aria-label="Torn"].playing');
      await page.waitForSelector('app-edit-grid [aria-label="Torn"]:not(.playing)');
      assert.equal(await page.$('.broken, [role="alert"]'), null);
    });

    it(
      'never leaves a file of over ten minutes to be decoded whole, whatever goes wrong in reading it',
      inChromium,
      async () => {
        const stump = await m4aFile(610.5).then((whole) => whole.subarray(0, -AAC_BYTES_A_SECOND * 580));
        await addFiles(page, writeFiles(app, {'stump.m4a': stump}));
        await waitForText(page, 'Added 1 pad.', 60_000);
        await dismissNotices(page);
        // Fakes a worker that fails, for a file whose top makes it seem far shorter than it is.
        await page.evaluate('Worker.prototype.postMessage = () => { throw new Error("It has failed."); }');
        await addFiles(page, writeFiles(app, {'modest.mp3': misjudgedBuzz('short', 605)}));
        await waitForText(page, 'Added 1 pad.', 60_000);
        const sounds = [await storedSound(page, 'Stump'), await storedSound(page, 'Modest')];
        assert.deepEqual(
          sounds.map(({duration, stream}) => [Math.floor(duration / 10) * 10, stream]),
          [
            [30, true],
            [600, true],
          ],
        );
      },
    );

    it('lets a sound be trimmed though the check for damage cannot be loaded', inChromium, async () => {
      await addFiles(page, writeFiles(app, {'beep.wav': toneFile(400)}));
      await waitForText(page, 'Added 1 pad.');
      const readers = readdirSync(BUILT_APP).filter(
        (name) => name.endsWith('.js') && readFileSync(join(BUILT_APP, name), 'utf8').includes('Dolby TrueHD'),
      );
      assert.ok(readers.length);
      await page.setRequestInterception(true);
      page.on('request', (request) =>
        readers.some((name) => request.url().endsWith(name))
          ? request.respond({contentType: 'text/javascript', body: 'throw new Error("It is not there.")'})
          : request.continue(),
      );
      await reload(page);
      await click(page, 'Edit');
      await page.locator('app-edit-grid [aria-label="Beep"]').click();
      await page.locator('app-pad-sounds ::-p-text(Trim)').click();
      await waitForText(page, 'Drag the handles', 10_000);
    });

    it('refuses a drop of too many files before it has listed them all', inChromium, async () => {
      const names = Array.from({length: 5400}, (_, index) => `Crowd/${index % 54}/${index}.wav`);
      writeFiles(app, Object.fromEntries(names.map((name) => [name, ''])));
      await page.evaluate(`{
          const {prototype} = DataTransferItem, {webkitGetAsEntry} = prototype;
          globalThis.listed = 0;
          prototype.webkitGetAsEntry = function () {
            const entry = webkitGetAsEntry.call(this), folders = Object.getPrototypeOf(entry), {createReader} = folders;
            folders.createReader = function () { listed++; return createReader.call(this); };
            return entry;
          };
        }`);
      await drop(page, [join(app.folder, 'Crowd')]);
      await waitForText(page, 'Nothing was added: that is too many files.');
      assert.equal(await page.evaluate('listed'), 52);
    });

    it('takes every sample format', withSamples, async () => {
      const paths = filesUnder(join(SAMPLES, 'formats'));
      await addFiles(page, paths);
      await waitForText(page, `Added ${paths.length} pads.`);
      await boardReady(page);
      assert.equal(await page.$('.broken, [role="alert"]'), null);
    });

    it('makes a bank of every sample sprite', {skip: inChromium.skip || withSamples.skip}, async () => {
      const names = readdirSync(join(SAMPLES, 'sprites'));
      assert.ok(names.length);
      for (const name of names) {
        await addFiles(page, filesUnder(join(SAMPLES, 'sprites', name)));
        await waitForText(page, 'Added');
        await waitForText(page, `Added ${(await padNames(page)).length} pads.`);
        await boardReady(page);
        assert.equal(await page.$('.broken, [role="alert"]'), null, name);
        await dismissNotices(page);
      }
    });
  });
}
