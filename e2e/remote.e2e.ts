import assert from 'node:assert/strict';
import {rmSync} from 'node:fs';
import {hostname} from 'node:os';
import {join} from 'node:path';
import {after, afterEach, before, beforeEach, describe, it} from 'node:test';
import type {Page} from 'puppeteer-core';
import {encode} from 'uqr';
import {type RunningServer, startServer} from '../demo/server/server';
import {serve} from '../test/browser/serve';
import {call, TOKEN} from './devices/peers';
import {assertNear, byXPath, hearOnly, pressButton} from './devices/settings';
import {DRONE, importToneBoard, tone, TONES} from './devices/tone-board';
import {
  accessibilityViolations,
  type App,
  boardReady,
  click,
  control,
  rendered,
  startApp,
  waitForText,
} from './support/app';
import {saved, slide, toneFile, writeFiles} from './support/boards';
import {type Checkpoint, checkpoint} from './support/checkpoint';
import {peakOf} from './support/ear';
import {swipeUp} from './support/swipe';
import {until} from './support/until';

describe('the board with its server', () => {
  let app: App;
  let server: RunningServer;
  let host: Page;
  let remote: Page;
  let paired: Checkpoint;

  const start = (port = 0) =>
    startServer({port, token: TOKEN, lan: true, address: '127.0.0.1', sounds: join(app.folder, 'sounds')});
  const port = () => Number(new URL(server.url).port);
  const hear = (hertz: number, act: () => Promise<unknown>) => hearOnly(app.ear, hertz, TONES, act);
  const post = (path: string) => call(server.url, `/api/${path}`, {method: 'POST'});
  const remoteIs = (status: string) => byXPath(remote, `//*[@role="status"][.="${status}"]`);

  /** The browser logs each request that is refused or finds no server. */
  function allowErrors(pattern: RegExp) {
    app.errors.splice(0, Infinity, ...app.errors.filter((error) => !pattern.test(error)));
  }

  async function holdDrone() {
    await pressButton(remote, 'Held');
    await (await control(remote, 'Drone')).hover();
    app.ear.clear();
    await remote.mouse.down();
    await app.ear.hears(DRONE);
  }

  before(async () => {
    // Under this computer's name the remote is not a secure context, as on a phone, though it stays on loopback.
    app = await startApp('chromium', {
      args: [`--host-resolver-rules=MAP ${hostname()} 127.0.0.1`, '--no-proxy-server'],
    });
    writeFiles(app, {
      'sounds/Act one/01_door-bell.wav': toneFile(tone(1)),
      'sounds/Act one/theme.wav': toneFile(3000, 700),
    });
    server = await start();
    host = await app.open({url: `${server.url}?token=${TOKEN}`});
    await importToneBoard(app, host);
    paired = await checkpoint(host);
    await server.close();
    remote = await (await app.browser.createBrowserContext()).newPage();
    remote.on('pageerror', (error) => app.errors.push(String(error)));
    await remote.setViewport({width: 360, height: 640});
  });
  beforeEach(async () => {
    // On the same port, since the board and its token are stored for that address.
    server = await start(port());
    await paired.restore();
    await control(host, 'Act one');
    await boardReady(host);
    await remote.goto(`http://${hostname()}:${port()}/remote?token=${TOKEN}`);
    await remoteIs('Connected');
    await control(remote, 'Tone 1');
  });
  afterEach(async () => {
    const errors = [...app.errors];
    await Promise.all([host, remote].map((page) => page.goto('about:blank')));
    await server.close();
    app.errors.length = 0;
    assert.deepEqual(errors, []);
  });
  after(() => app.close());

  it('pairs by its link, and shows the remote’s link as a QR code only when asked', async () => {
    await host.evaluate('localStorage.clear()');
    await host.goto(`${server.url}?token=${TOKEN}`);
    await control(host, 'Act one');
    assert.equal(host.url(), server.url);
    await pressButton(host, 'Settings');
    const link = `${server.pairing().origins[0]}/remote?token=${TOKEN}`;
    await control(host, 'Renew token');
    assert.ok(!(await host.content()).includes(TOKEN));
    assert.equal(await host.$('app-qr-code'), null);
    await pressButton(host, 'Show QR code and token');
    await waitForText(host, link);
    const dark = await host.$eval('app-qr-code svg', (svg) => {
      const modules = [...Array(svg.viewBox.baseVal.width).keys()];
      return modules.map((y) => modules.map((x) => svg.querySelector('path')!.isPointInFill({x: x + 0.5, y: y + 0.5})));
    });
    assert.deepEqual(dark, encode(link, {ecc: 'M', border: 4}).data);
    assert.deepEqual(await accessibilityViolations(host), []);
  });

  it('stays paired when an old link is opened', async () => {
    const second = await app.open({url: `${server.url}?token=old`, beside: host});
    await waitForText(second, 'That link is out of date');
    await control(second, 'Act one');
    await second.reload();
    await control(second, 'Act one');
    await second.close();
    await host.bringToFront();
    allowErrors(/401|token=old/);
  });

  it('is played by a remote on plain HTTP', async () => {
    await pressButton(host, 'Settings');
    await waitForText(host, '1 remote connected');
    assert.equal(await remote.evaluate('isSecureContext'), hostname() === 'localhost');
    await remote.waitForSelector('button img[src^="data:image/"]');
    assert.deepEqual(await accessibilityViolations(remote), []);
    assert.ok(await remote.$eval('html', (root) => root.scrollWidth <= innerWidth && root.scrollHeight <= innerHeight));

    const before = await hear(tone(3), () => click(remote, 'Tone 3'));
    await slide(remote, 'Volume', 1);
    await host.waitForFunction(() => document.querySelector<HTMLInputElement>('footer input')!.value === '1');
    await click(remote, 'Next page');
    assert.ok((await hear(tone(20), () => click(remote, 'Tone 20'))) > 1.2 * before);
  });

  it('shows on the remote what plays, and lets it hold and stop', async () => {
    await holdDrone();
    await remote.waitForSelector('app-remote-pads [aria-pressed="true"]');
    await remote.mouse.up();
    await app.ear.silence(DRONE, 0.1);
    await remote.waitForSelector('app-remote-pads [aria-pressed="false"]');

    app.ear.clear();
    await post('pads/Drone/press');
    await app.ear.hears(DRONE);
    await click(remote, 'Stop all');
    await app.ear.silence(DRONE, 0.1);
  });

  it('gives the remote Go, search, and the controls of what plays', async () => {
    await slide(host, 'Volume', 1);
    const get = async (path: string) => JSON.parse((await call(server.url, `/api/${path}`)).text);
    await waitForText(remote, '1 Tone 12');
    await (await control(remote, 'Go')).focus();
    await hear(tone(12), () => remote.keyboard.down('Enter'));
    // A key that repeats is no second Go. Step back would then end at the second cue.
    await remote.keyboard.down('Enter');
    await remote.keyboard.up('Enter');
    await waitForText(remote, '2 Tone 11');
    await click(remote, 'Step back');
    await waitForText(remote, '1 Tone 12');
    assert.deepEqual(await get('set-list'), {setList: {name: 'Show', next: {number: '1', label: 'Tone 12', note: ''}}});
    await hear(tone(2), async () => (await control(remote, 'Search all banks', 'searchbox')).type('tone 2\n'));

    await post('pads/Drone/press');
    await click(remote, '1 playing');
    await click(remote, 'Pause Drone');
    await app.ear.silence(DRONE, 0.1);
    await slide(remote, 'Fader of Held', 0.5);
    await until('the fader', async () => (await get('banks/Held/volume')).volume === 0.5);
    assert.deepEqual(await accessibilityViolations(remote), []);
    const {paused, sounds} = await get('playing');
    assert.deepEqual([paused, sounds[0].bank, sounds[0].loop], [true, 'Held', true]);
    app.ear.clear();
    await post('resume-all');
    await app.ear.hears(DRONE);
    await click(remote, 'Stop Drone');
    await app.ear.silence(DRONE, 0.1);
    assertNear(peakOf(app.ear.heard()), 0.125);
    await post('pads/Drone/release');
  });

  it('leaves no pad playing after a swipe on the remote', async () => {
    await pressButton(remote, 'Act one');
    await swipeUp(remote, await control(remote, 'Theme'));
    // Commands keep their order, so once this one is heard the swipe has had its say.
    app.ear.clear();
    await click(remote, 'Door bell');
    await app.ear.hears(tone(1));
    await control(remote, '0 playing');
  });

  it('plays the folder past the service worker, streams a long file, and follows changes', async () => {
    await pressButton(host, 'Settings');
    await control(host, 'Renew token');
    await host.evaluate('navigator.serviceWorker.ready.then(() => {})');
    await saved(host);
    await host.reload();
    assert.ok(await host.evaluate('!!navigator.serviceWorker.controller'));
    await waitForText(host, '1 remote connected');
    const answers: [number, boolean][] = [];
    host.on('response', (response) => {
      if (response.url().includes('theme.wav')) answers.push([response.status(), response.fromServiceWorker()]);
    });
    await pressButton(remote, 'Act one');
    await hear(tone(1), () => click(remote, 'Door bell'));
    await click(remote, 'Theme');
    await app.ear.hears(3000);
    assert.deepEqual(await until('the answer for the long file', () => answers.at(0)), [206, false]);

    const [added] = writeFiles(app, {'sounds/Act one/alarm.wav': toneFile(tone(2))});
    // It takes Theme's place, where a press too soon after the last would be dropped as half of a double click.
    await app.ear.record(0.6);
    await hear(tone(2), () => click(remote, 'Alarm'));
    rmSync(added);
    await remote.waitForSelector('::-p-text(Alarm)', {hidden: true});
    app.ear.clear();
    await app.ear.hears(3000);
    await post('stop-all');
    await app.ear.silence(undefined, 0.1);
  });

  it('sounds once with two host tabs', async () => {
    await slide(host, 'Volume', 1);
    await pressButton(host, 'Settings');
    const second = await app.open({url: server.url, beside: host});
    await pressButton(second, 'Settings');
    await waitForText(second, '1 remote connected');
    await waitForText(host, 'Remotes now play in another tab');
    assertNear(await hear(tone(4), () => click(remote, 'Tones').then(() => click(remote, 'Tone 4'))), 0.25);
    await slide(second, 'Volume', 0.5);
    await rendered(second);
    await second.close();
    await host.bringToFront();
    await until('the first tab to take over', () =>
      host.evaluate(() => !document.body.innerText.includes('Remotes now play in another tab')),
    );
    assert.match((await call(server.url, '/api/volume')).text, /0\.5/);
    await hear(tone(5), () => post('pads/tone-5/tap'));
  });

  it('gives another site in the same browser nothing', async () => {
    const site = await serve((_request, response) => response.end('<title>Elsewhere</title>'));
    const page = await host.browserContext().newPage();
    await page.goto(site.url);
    app.ear.clear();
    const outcomes = await page.evaluate(`Promise.all([
      fetch('${server.url}api/pads/tone-1/tap?token=${TOKEN}', {method: 'POST', mode: 'no-cors'}).then(() => 'sent', () => 'refused'),
      new Audio('${server.url}sounds/Act%20one/theme.wav?token=${TOKEN}').play().then(() => 'played', () => 'refused'),
      new Promise((resolve) => Object.assign(new WebSocket('${server.url}api/remote?token=${TOKEN}'), {
        onopen: () => resolve('opened'),
        onerror: () => resolve('refused'),
      })),
    ])`);
    assert.deepEqual(outcomes, ['refused', 'refused', 'refused']);
    await app.ear.record(0.3);
    assert.ok(peakOf(app.ear.heard()) < 0.001);
    await Promise.all([page.close(), site.close()]);
  });

  it('survives a restart, lets go of what was held, and replays nothing', async () => {
    await holdDrone();
    await server.close();
    await remoteIs('Offline');
    await app.ear.silence(DRONE, 0.1);
    await remote.mouse.up();
    await pressButton(remote, 'Tones');
    await hear(tone(7), async () => {
      await click(remote, 'Tone 6');
      server = await start(port());
      await remoteIs('Connected');
      await click(remote, 'Tone 7');
    });
    allowErrors(/ERR_CONNECTION_REFUSED/);
  });

  it('shuts the remote out when the token is renewed, and keeps playing the folder', async () => {
    await pressButton(host, 'Settings');
    await pressButton(host, 'Renew token');
    await remoteIs('Not paired');
    await remote.reload();
    await remoteIs('Not paired');
    await pressButton(host, 'Show QR code and token');
    await waitForText(host, `Bearer ${server.pairing().token}`);
    await hear(tone(1), () =>
      call(server.url, '/api/pads/Door%20bell/tap', {method: 'POST', token: server.pairing().token}),
    );
  });

  it('takes the token of a new link once the server has accepted it', async () => {
    await host.goto('about:blank');
    const {token} = JSON.parse(
      (await call(server.url, '/api/renew-token', {method: 'POST', token: server.pairing().token})).text,
    );
    for (const url of [`${server.url}?token=${token}`, server.url]) {
      await host.goto(url);
      await control(host, 'Act one');
    }
  });
});
