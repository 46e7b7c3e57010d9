// WebKit under its own rules on gestures, heard at a null sink.
import assert from 'node:assert/strict';
import type {ServerResponse} from 'node:http';
import {json} from 'node:stream/consumers';
import {afterEach, beforeEach, describe, it} from 'node:test';
import {bundle} from '../test/browser/bundle';
import {serve, staticFiles} from '../test/browser/serve';
import {type SoundServer, startSoundServer} from '../test/browser/sound-server';
import {launchWebKit, type WebKit} from '../test/browser/webkit';
import {BUILT_APP} from './support/app';
import {toneFile} from './support/boards';
import {Ear, peakOf} from './support/ear';
import {until} from './support/until';

/** WebKit lets a gesture count for 5 s. */
const LONG_AFTER_SECONDS = 6.5;
const ESCAPE = '\uE00C';

const script = await bundle(['e2e/library/late-stream-page.ts']);

describe('WebKit, which wants a gesture', () => {
  let soundServer: SoundServer, webkit: WebKit, ear: Ear;
  beforeEach(async () => {
    soundServer = await startSoundServer();
    webkit = await launchWebKit({autoplay: false, soundServer});
    ear = new Ear(soundServer);
  });
  afterEach(async () => {
    ear.close();
    await webkit.close();
    soundServer.stop();
  });

  it('starts a stream long after the last gesture, when a plain element is refused', async (test) => {
    const news: {plainElement?: string; error?: string} = {};
    const tone = toneFile(600, 20);
    let cue: ServerResponse | undefined;
    const site = await serve(async (request, response) => {
      if (request.url === '/cue') cue = response;
      else if (request.url === '/news') response.end(void Object.assign(news, await json(request)));
      else if (request.url === '/tone.wav') response.writeHead(200, {'content-length': tone.length}).end(tone);
      else if (request.url === '/page.js') response.writeHead(200, {'content-type': 'text/javascript'}).end(script);
      else response.end('<!doctype html><app-root></app-root><script type="module" src="/page.js"></script>');
    });
    test.after(site.close);

    await webkit.goto(site.url);
    await until('the page', () => cue);
    await webkit.click('button');
    assert.equal(peakOf(await ear.record(LONG_AFTER_SECONDS)), 0);
    cue!.end();
    await until('the plain element', () => news.plainElement);
    assert.equal(news.plainElement, 'NotAllowedError');
    await ear.hears(600).finally(() => assert.equal(news.error, undefined));
  });

  it('opens the soundboard locked, and plays the very first press and a key', async (test) => {
    const host = await serve(staticFiles(BUILT_APP));
    test.after(host.close);
    const shows = (text: string) => webkit.evaluate(`document.body.innerText.includes(${JSON.stringify(text)})`);
    const has = (selector: string) => webkit.evaluate(`!!document.querySelector(${JSON.stringify(selector)})`);

    await webkit.goto(host.url);
    await until('the pads', () => has('[aria-label="Pads"][aria-busy="false"]:not(:has(.loading, .waiting))'));
    await until('the locked state', () => shows('Sound is off'));
    assert.equal(peakOf(ear.heard()), 0);

    await webkit.click('[aria-label="Kick"]');
    await ear.hears();
    await until('the unlocked state', async () => !(await shows('Sound is off')));
    await webkit.press(ESCAPE);
    await ear.silence();

    ear.clear();
    await webkit.press('2');
    await ear.hears();
    assert.equal(await has('.broken, [role="alert"]'), false);
  });
});
