// What the player does with a locked context and with output devices, heard at PulseAudio's null sinks.
import assert from 'node:assert/strict';
import {execFileSync} from 'node:child_process';
import {after, afterEach, before, describe, it} from 'node:test';
import {bundle} from '../test/browser/bundle';
import {BROWSERS, launch} from '../test/browser/launch';
import {serve} from '../test/browser/serve';
import {startSoundServer} from '../test/browser/sound-server';
import {Ear, peakOf, toneLevel} from './support/ear';
import {until} from './support/until';

const script = await bundle(['e2e/library/player-page.ts']);
const HTML = '<!doctype html><style>button{position:fixed;inset:0;width:100%;height:100%}</style><app-root></app-root>';

for (const name of BROWSERS) {
  describe(`the player in ${name}`, () => {
    let site, pulse, browser, speakers, tab, isReady;
    const pactl = (...args) => execFileSync('pactl', args, {env: {...process.env, ...pulse.env}, encoding: 'utf8'});

    before(async () => {
      site = await serve(({url}, response) => {
        isReady ||= url === '/ready';
        if (url === '/page.js') response.writeHead(200, {'content-type': 'text/javascript'}).end(script);
        else response.end(`${HTML}<script type="module" src="/page.js"></script>`);
      });
      pulse = await startSoundServer(['speakers', 'phones']);
      browser = await launch(name, {autoplay: false, soundServer: pulse});
      speakers = new Ear(pulse);
    });
    afterEach(async () => {
      await tab.close();
      await speakers.silence();
    });
    after(async () => {
      speakers.close();
      await Promise.all([browser.close(), site.close()]);
      pulse.stop();
    });

    /** A stream that Chromium uses again first plays 16 samples that its last sound left in it. */
    const assertNothingLeaked = () => assert.ok(speakers.heard().filter((sample) => sample).length < 48);

    async function open(search = '') {
      isReady = false;
      tab = await browser.newPage();
      await tab.goto(site.url + search);
      await until('the page', () => isReady);
      speakers.clear();
    }

    it('drops early one-shots, lets a loop wait, and plays the press that unlocks', async () => {
      await open('?early');
      await speakers.record(0.1);
      assert.equal(peakOf(speakers.heard()), 0);
      await tab.mouse.click(50, 50);
      await Promise.all([speakers.hears(600), speakers.hears(800)]);
      assert.ok(toneLevel(speakers.heard(), 400) < 0.02);
    });

    it('drops a one-shot that comes while the app has suspended the context', async () => {
      await open();
      await tab.mouse.click(50, 50);
      await speakers.hears(800);
      await tab.evaluate(async () => {
        await page.audio.suspend();
        page.early.play();
        page.loop.play();
        await new Promise((resolve) => setTimeout(resolve, 50));
        await page.audio.resume();
      });
      await speakers.hears(600);
      await speakers.record(0.2);
      assert.ok(toneLevel(speakers.heard(), 400) < 0.02);
    });

    it('plays a bus on its device alone, says so when that goes, and is silent until it is back', async () => {
      await open();
      const phones = new Ear(pulse, 'phones');
      await tab.evaluate(async () => {
        // Firefox lists no outputs before this. Chromium needs none, and finds no microphone.
        const microphone = await navigator.mediaDevices.getUserMedia({audio: true}).catch(() => undefined);
        microphone?.getTracks().forEach((track) => track.stop());
        const devices = await navigator.mediaDevices.enumerateDevices();
        page.sinkId.set(devices.find(({kind, label}) => kind === 'audiooutput' && label === 'phones').deviceId);
        app.tick();
      });
      await tab.mouse.click(50, 50);
      await tab.evaluate(() => void page.loop.play());
      await phones.hears(600).finally(() => phones.close());
      assertNothingLeaked();

      pactl('unload-module', /^(\d+).*sink_name=phones /m.exec(pactl('list', 'short', 'modules'))[1]);
      await until('the report', () => tab.evaluate(() => errors.length > 0));
      await speakers.silence();
      assert.match((await tab.evaluate(() => errors)).join('|'), /^waBus: \[sinkId\][^|]*The device has gone[^|]*$/);

      pactl(
        'load-module',
        'module-null-sink',
        'sink_name=phones',
        'norewinds=1',
        'sink_properties=device.description=phones',
      );
      speakers.clear();
      const returned = new Ear(pulse, 'phones');
      await returned.hears(600).finally(() => returned.close());
      assertNothingLeaked();

      await tab.evaluate(() => page.sinkId.set('no such device'));
      await until('the second report', () => tab.evaluate(() => errors.length > 1));
      assert.equal(peakOf(await speakers.record(0.3)), 0);
      await tab.evaluate(() => page.sinkId.set(''));
      await speakers.hears(600);
    });
  });
}
