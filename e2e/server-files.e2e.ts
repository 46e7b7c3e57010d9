import assert from 'node:assert/strict';
import {execFile} from 'node:child_process';
import {once} from 'node:events';
import {mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync} from 'node:fs';
import {type AddressInfo, createServer} from 'node:net';
import {networkInterfaces, tmpdir} from 'node:os';
import {dirname, join} from 'node:path';
import {after, before, describe, it} from 'node:test';
import {promisify} from 'node:util';
import {parseOptions, type ServerOptions, warningFor} from '../demo/server/options';
import {Pages} from '../demo/server/pages';
import {type RunningServer, startServer} from '../demo/server/server';
import {PAGE_PATHS} from '../demo/src/app/common/browser/page-paths';
import {serve} from '../test/browser/serve';
import {call, TestPeer, TOKEN} from './devices/peers';
import {spawnServer, START} from './devices/spawn-server';
import {until} from './support/until';

const home = mkdtempSync(join(tmpdir(), 'sounds-'));
const folder = join(home, '.config/show');
after(() => rmSync(home, {recursive: true}));

function write(path: string, content = '0123456789') {
  mkdirSync(dirname(join(folder, path)), {recursive: true});
  writeFileSync(join(folder, path), content);
}

/** Windows lets anyone make a junction to a folder, but a link to a file only in Developer Mode. */
function linkFile(target: string, path: string) {
  try {
    symlinkSync(target, join(folder, path));
    return true;
  } catch (error) {
    if (process.platform !== 'win32' || (error as NodeJS.ErrnoException).code !== 'EPERM') throw error;
    console.warn(`Windows refused the link ${path}, so that link is not tested.`);
    return false;
  }
}

describe('the server with a folder', () => {
  let server: RunningServer;

  before(async () => {
    for (const path of ['top.wav', 'Act 10/b.MP3', 'Act 2/50% #1? é.wav', 'Act 2/deep/c.ogg']) write(path);
    for (const path of ['notes.txt', '.hidden.wav', '__MACOSX/top.wav', '../show-next/x.wav']) write(path, 'private');
    write('../outside.wav', 'private');
    symlinkSync(join(folder, '../show-next'), join(folder, 'linked'), 'junction');
    linkFile('../outside.wav', 'link.wav');
    linkFile('notes.txt', 'notes.wav');
    linkFile('loop.wav', 'loop.wav');
    if (!linkFile('top.wav', 'alias.wav')) write('alias.wav');
    server = await startServer({port: 0, token: TOKEN, sounds: folder});
  });
  after(() => server.close());

  it('lists a bank for each sub-folder, and follows files as they come and go', async () => {
    const host = await TestPeer.host(server.url);
    const listed = async () =>
      (await host.take('folder')).banks.map(({name, sounds}) => [name, ...sounds.map(({path}) => path)].join('|'));
    const first = ['show|alias.wav|top.wav', 'Act 2|Act 2/50% #1? é.wav|Act 2/deep/c.ogg', 'Act 10|Act 10/b.MP3'];
    assert.deepEqual(await listed(), first);
    write('New/d.flac');
    assert.deepEqual(await listed(), [...first, 'New|New/d.flac']);
    rmSync(join(folder, 'New'), {recursive: true});
    assert.deepEqual(await listed(), first);
  });

  it('serves a file whole or in ranges', async () => {
    const path = `/sounds/Act%202/${encodeURIComponent('50% #1? é.wav')}`;
    const whole = await call(server.url, `${path}?token=${TOKEN}`, {token: null});
    assert.deepEqual([whole.status, whole.text, whole.headers['accept-ranges']], [200, '0123456789', 'bytes']);
    assert.match(whole.headers['content-type']!, /^audio\//);
    for (const [range, status, covered, text] of [
      ['2-4', 206, '2-4/10', '234'],
      ['7-', 206, '7-9/10', '789'],
      ['-2', 206, '8-9/10', '89'],
      ['10-', 416, '*/10', '{"error":"Range Not Satisfiable."}\n'],
    ] as const) {
      const part = await call(server.url, path, {headers: {range: `bytes=${range}`}});
      assert.deepEqual([part.status, part.headers['content-range'], part.text], [status, `bytes ${covered}`, text]);
    }
  });

  it('serves nothing outside the folder, nor anything in it that is not a sound', async () => {
    for (const path of [
      '../outside.wav',
      '..%2Foutside.wav',
      '%2e%2e%2foutside.wav',
      '..%5Coutside.wav',
      '%252e%252e%252foutside.wav',
      '..%2Fshow-next%2Fx.wav',
      encodeURIComponent(join(folder, '../outside.wav')),
      'link.wav',
      'linked/x.wav',
      'loop.wav',
      'notes.wav',
      'notes.txt',
      '.hidden.wav',
      'top.wav%00',
      'Act%202',
      '',
    ]) {
      assert.equal((await call(server.url, `/sounds/${path}`)).status, 404, path);
    }
  });

  it('serves the site with no token, and no file beside it', async () => {
    const get = (path: string) => call(server.url, path, {token: null});
    assert.equal((await get('/index.html')).text, readFileSync('dist/demo/browser/index.html', 'utf8'));
    assert.equal((await get('/missing.js')).status, 404);
    assert.equal((await get('/..%2Fserver%2Fserver.mjs')).status, 403);
    assert.equal((await get('/settings/?a=1')).headers.location, '/settings?a=1');
    assert.equal((await get('/nowhere')).headers.location, '/');
  });

  it('answers 400 to a path that cannot be decoded', async () => {
    for (const path of ['/%', '/%E0', '/keys%', '/a/%', '/%.js', '/%00.js', '/sounds/%']) {
      assert.equal((await call(server.url, path)).status, 400, path);
    }
  });

  it('renders each page on the server', async () => {
    for (const [path, text] of [
      ['/', /Kick/],
      ['/settings', /Stream Deck/],
      ['/remote', /Connecting/],
      ['/keys', /<h1/],
      ['/learn', /<h1/],
    ] as const) {
      const page = await call(server.url, `${path}?token=${TOKEN}`);
      assert.equal(page.status, 200);
      assert.match(page.text, /ng-server-context="ssr"/);
      assert.match(page.text, text);
      assert.ok(!page.text.includes(TOKEN));
    }
  });
});

describe('the server’s pages', () => {
  it('are rendered once each, whatever is asked for', async (test) => {
    const rendered: string[] = [];
    const pages = new Pages(async (path) => `page ${rendered.push(path)}`);
    const host = await serve((request, response) => pages.serve(request, response, new URL(request.url!, host.url)));
    test.after(host.close);
    const answers = await Promise.all(['/keys', '/keys?a=1', '/%6Beys'].map((path) => call(host.url, path)));
    assert.deepEqual(new Set(answers.map(({text}) => text)), new Set(['page 1']));
    await pages.renderAll();
    for (const path of ['/', '/settings', '/nowhere', '/(']) await call(host.url, path);
    assert.deepEqual(rendered.sort(), [...PAGE_PATHS].sort());
  });
});

describe('localhost', () => {
  const addresses = Object.values(networkInterfaces()).flatMap((list) => list!.map(({address}) => address));
  const LOOPBACKS = ['127.0.0.1', '::1'] as const;
  const loopbacks = LOOPBACKS.filter((address) => addresses.includes(address));

  it('leads to the server by each loopback address, as one client', async (test) => {
    const server = await startServer({port: 0, token: TOKEN});
    test.after(server.close);
    const host = await TestPeer.host(server.url);
    await call(server.url, '/api/pads/kick/press', {method: 'POST', loopback: loopbacks[0]});
    await call(server.url, '/api/pads/kick/release', {method: 'POST', loopback: loopbacks.at(-1)});
    assert.deepEqual([(await host.command()).type, (await host.command()).type], ['press', 'release']);
  });

  for (const loopback of LOOPBACKS) {
    const skip = !loopbacks.includes(loopback) && `This computer has no address ${loopback}.`;
    it(`is not shared with a program that has the port on ${loopback}`, {skip}, async (test) => {
      const other = createServer().listen(0, loopback);
      test.after(() => other.close());
      await once(other, 'listening');
      const {port} = other.address() as AddressInfo;
      for (const lan of [false, true]) await assert.rejects(startServer({port, lan}), /is in use/);
    });
  }
});

describe('the command line', () => {
  it('has defaults, and names a bad flag', () => {
    assert.deepEqual(parseOptions([], home), {port: 4200, lan: false, sounds: undefined, token: undefined});
    assert.throws(() => parseOptions(['--port', '80a'], home), /--port must be a whole number/);
    assert.throws(() => parseOptions(['--sounds', 'missing'], home), /--sounds must name a folder/);
    assert.throws(() => parseOptions(['--token='], home), /--token must be/);
    assert.throws(() => parseOptions(['--prot', '1'], home), /--prot/);
  });

  it('listens on loopback alone, unless --lan is given', async () => {
    for (const [flags, address] of [
      [[], '127.0.0.1'],
      [['--lan'], '0.0.0.0'],
    ] as const) {
      const server = await startServer(parseOptions(['--port', '0', ...flags], home) as ServerOptions);
      await server.close();
      assert.equal(server.address, address);
    }
  });

  it('warns of a short token on the network', async (test) => {
    for (const options of [{token: '1'}, {lan: true}, {lan: true, token: 'my-long-secret'}]) {
      assert.equal(warningFor({port: 0, ...options}), undefined);
    }
    const {child, printed} = await spawnServer('--lan', '--token', '1');
    test.after(() => child.kill());
    await until('the warning', () => printed().includes('could guess so short a token'));
  });

  it('prints help', async () => {
    const {stdout} = await promisify(execFile)(process.execPath, [...START, '--help']);
    for (const flag of ['--port', '--sounds', '--lan', '--token']) assert.ok(stdout.includes(flag));
  });

  it('prints a link with a random token, and ends on a signal', async (test) => {
    const {child, link} = await spawnServer();
    test.after(() => child.kill());
    const token = link.searchParams.get('token')!;
    assert.match(token, /^[0-9a-f]{32}$/);
    assert.equal((await call(link.href, '/api/pads', {token})).status, 503);
    await assert.rejects(startServer({port: Number(link.port)}), /is in use. Choose another with --port/);
    child.kill('SIGINT');
    assert.deepEqual(await once(child, 'exit'), [0, null]);
  });
});
