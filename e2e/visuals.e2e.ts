// What the visuals put on the screen, and what they do with a real pointer and keyboard.
import assert from 'node:assert/strict';
import {after, before, beforeEach, describe, it} from 'node:test';
import {isDeepStrictEqual} from 'node:util';
import {bundle} from '../test/browser/bundle';
import {BROWSERS, launch} from '../test/browser/launch';
import {serve} from '../test/browser/serve';
import {accessibilityViolations} from './support/app';
import {until} from './support/until';

const script = await bundle(['e2e/library/visuals-page.ts']);
const HTML = `<!doctype html><html lang="en"><title>Visuals</title>
<style>body {margin: 0; width: 600px; color: #000; background: #fff} h1 {margin: 0; height: 40px}</style>
<app-root></app-root><script type="module" src="/page.js"></script>`;
const [ACCENT, WHITE] = ['1a9683', 'ffffff'];

for (const name of BROWSERS) {
  describe(`the visuals in ${name}`, () => {
    let site, browser, tab;

    before(async () => {
      site = await serve(({url}, response) =>
        url === '/page.js'
          ? response.writeHead(200, {'content-type': 'text/javascript'}).end(script)
          : response.end(HTML),
      );
      browser = await launch(name);
      tab = await browser.newPage();
      await setDensity(1);
      await open();
    });
    // A new page takes a second to compile.
    beforeEach(() => (tab.url() === site.url ? tab.evaluate('app.reset()') : open()));
    after(() => Promise.all([browser.close(), site.close()]));

    const setDensity = (deviceScaleFactor) => tab.setViewport({width: 640, height: 480, deviceScaleFactor});

    async function open(search = '') {
      await tab.goto(site.url + search);
      await tab.waitForSelector('#tone .played path[d^="M"]');
      assert.equal(await tab.evaluate(`'Zone' in globalThis`), search === '?zone');
    }

    async function eventually(read, expected) {
      let last;
      const isThere = async () => isDeepStrictEqual((last = await (read.call ? read() : tab.evaluate(read))), expected);
      await until(() => `${JSON.stringify(expected)}, not ${JSON.stringify(last)}`, isThere);
    }

    /** The colours of points of an element in a screenshot, in the screen's own pixels from its corner. */
    async function colours(selector, ...points) {
      const picture = await tab.screenshot({encoding: 'base64'});
      return tab.$eval(
        selector,
        async (element, picture, points) => {
          const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${picture}`)).blob());
          const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
          canvas.drawImage(image, 0, 0);
          const {left, top} = element.getBoundingClientRect();
          return points.map(([x, y]) => {
            const {data} = canvas.getImageData(left * devicePixelRatio + x, top * devicePixelRatio + y, 1, 1);
            // Browsers round a half-transparent grey differently.
            if (data[0] === data[1] && data[1] === data[2] && data[0] % 255)
              return `grey ${Math.round(data[0] / 2.55 / 5) * 5}`;
            return [...data.slice(0, 3)].map((part) => part.toString(16).padStart(2, '0')).join('');
          });
        },
        picture,
        points,
      );
    }

    /** The middle of the first waveform's height. */
    const Y = 72;
    async function drag(from, to, beforeLettingGo = async () => {}) {
      await tab.mouse.move(from, Y);
      await tab.mouse.down();
      await tab.mouse.move(to, Y + 100, {steps: 2});
      await beforeLettingGo();
      await tab.mouse.up();
    }

    it('colours what is played, buffered and to come, and follows the page’s colours', async () => {
      const song = () => colours('#song', [30, 2], [240, 2], [360, 2], [360, 32], [510, 32], [150, 32]);
      await eventually(song, [ACCENT, 'grey 50', WHITE, 'grey 50', 'grey 75', '000000']);
      await eventually(
        () => colours('#bar', [32, 32], [32, 20], [302, 32], [150, 28]),
        [ACCENT, WHITE, 'grey 50', ACCENT],
      );
      await tab.evaluate(`document.body.style.cssText = 'color: #fff; background: #000; --wa-accent: #f00'`);
      await eventually(song, ['ff0000', 'grey 50', '000000', 'grey 50', 'grey 25', WHITE]);
    });

    it('keeps its bars sharp and in place while the browser moves the playhead', async () => {
      await tab.evaluate('app.audio.set(app.long), app.application.whenStable()');
      await tab.evaluate('app.sound.play().seek(10)');
      await eventually(`document.querySelector('#tone .head').getAnimations().length`, 1);
      const bars = [180, 570].flatMap((x) => [0, 1, 2].map((step) => [x + step, 2]));
      await eventually(() => colours('#tone', ...bars), [ACCENT, ACCENT, WHITE, 'grey 50', 'grey 50', WHITE]);
    });

    it('has sharp, even bars when it is moved to a dense screen', async (test) => {
      // Chromium does not tell a page that an emulated density is back at 1.
      test.after(() => setDensity(1).then(() => open()));
      await setDensity(1.5);
      const row = Array.from({length: 10}, (_, x) => [100 + x, 48]);
      const bar = [ACCENT, ACCENT, ACCENT, WHITE, WHITE];
      await eventually(() => colours('#song', ...row), [...bar, ...bar]);
    });

    it('seeks once, where the pointer lets go, and by key', async () => {
      await drag(60, 300, async () => {
        await eventually(`document.querySelector('#song .seek').ariaValueText`, '0:50 / 1:40');
        assert.deepEqual(await tab.evaluate('app.seeks'), []);
      });
      await drag(300, 630);
      await tab.mouse.click(120, Y);
      for (const key of ['ArrowRight', 'ArrowDown', 'PageUp', 'Home', 'ArrowLeft', 'End'])
        await tab.keyboard.press(key);
      await eventually('app.seeks', [50, 100, 20, 25, 20, 30, 0, 0, 100]);
    });

    it('moves the ends of a region by pointer and key, and never past each other', async () => {
      await tab.evaluate('app.region.set({start: 20, end: 40})');
      await tab.waitForSelector('#song .start', {visible: true});
      const region = '[app.region().start, app.region().end].map(Math.round)';
      await drag(244, 364);
      await eventually(region, [20, 60]);
      await drag(116, 590);
      await eventually(region, [60, 60]);
      for (const key of ['PageDown', 'Tab', 'ArrowRight']) await tab.keyboard.press(key);
      await eventually(region, [50, 61]);
      assert.deepEqual(await tab.evaluate('app.seeks'), []);
      await tab.evaluate('app.sound.play(), 0');
      await tab.waitForSelector('wa-meter[aria-valuenow="-6"]');
      assert.deepEqual(await accessibilityViolations(tab), []);
    });

    it('zooms by key and by wheel, and seeks to what is under the pointer', async () => {
      await tab.focus('#song .seek');
      for (const key of '++-') await tab.keyboard.press(key);
      await eventually('app.zoom()', 2);
      // The playhead has stayed at 150 px.
      await tab.mouse.click(450, Y);
      await tab.mouse.move(450, Y);
      await tab.keyboard.down('Control');
      await tab.mouse.wheel({deltaY: -120});
      await tab.keyboard.up('Control');
      await eventually('app.zoom().toFixed(1)', '2.8');
      await tab.mouse.click(450, Y);
      await eventually('app.seeks.map(Math.round)', [50, 50]);
    });

    for (const search of ['', '?zone']) {
      it(`draws a tone with no change detection, ${search ? 'with' : 'without'} zone.js`, async () => {
        if (search) await open(search);
        const renders = await tab.evaluate('app.sound.play(), app.renders');
        // Left: RMS to 510 px and peak to 540 px. Right: RMS to 270 px.
        await eventually(
          () => colours('wa-meter', [470, 3], [500, 3], [560, 3], [260, 11], [320, 11]),
          [ACCENT, 'd99a1c', 'grey 85', ACCENT, 'grey 85'],
        );
        await eventually(() => colours('wa-spectrum', [330, 20], [150, 60]), [ACCENT, 'grey 90']);
        // The first crest of the two channels' mean.
        await eventually(() => colours('wa-scope', [75, 23], [75, 32]), [ACCENT, WHITE]);
        const cursor = `document.querySelector('#tone .cursor').getBoundingClientRect().left`;
        const first = await tab.evaluate(cursor);
        await until('the cursor to move', async () => (await tab.evaluate(cursor)) !== first);
        assert.equal(await tab.evaluate('app.renders'), renders);
      });

      it(`hands its playhead to the browser with no change detection, ${search ? 'with' : 'without'} zone.js`, async () => {
        if (search) await open(search);
        await tab.evaluate('app.audio.set(app.long), app.application.whenStable()');
        await tab.evaluate('app.sound.play(), app.application.whenStable()');
        const renders = await tab.evaluate('app.renders');
        await eventually(`document.querySelector('#tone .head').getAnimations().length`, 1);
        assert.equal(await tab.evaluate('app.renders'), renders);
      });
    }
  });
}
