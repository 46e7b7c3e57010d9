import fc from 'fast-check';
import assert from 'node:assert/strict';
import {afterEach, beforeEach, describe, it} from 'node:test';
import {GuessLimit, RateLimit} from '../demo/server/limits';
import {parseCommand, parseHostMessage, parseObject} from '../demo/server/messages';
import {Refusal} from '../demo/server/refusal';
import {type RunningServer, startServer} from '../demo/server/server';
import {call, STATE, TestPeer, TOKEN} from './devices/peers';
import {until} from './support/until';

describe('the server', () => {
  let server: RunningServer;
  let url: string;
  const post = (path: string, body?: string) => call(url, path, {method: 'POST', body});

  beforeEach(async () => {
    server = await startServer({port: 0, token: TOKEN});
    url = server.url;
  });
  afterEach(() => server.close());

  describe('HTTP API', () => {
    it('lists pads and reads the volume', async () => {
      await TestPeer.host(url, {playing: ['kick']});
      const {pads} = JSON.parse((await call(url, '/api/pads')).text);
      assert.equal(pads.length, 3);
      assert.deepEqual(pads[0], {id: 'kick', label: 'Kick', bank: 'Drums', playing: true});
      assert.deepEqual(JSON.parse((await call(url, '/api/volume')).text), {volume: 0.8});
    });

    it('passes each command to the board', async () => {
      const host = await TestPeer.host(url);
      for (const [path, body, command] of [
        ['pads/kick/press', '{"level": 0.5}', {type: 'press', padId: 'kick', level: 0.5}],
        ['pads/KICK/release', '', {type: 'release', padId: 'kick'}],
        ['pads/snare%2F2/tap', '', {type: 'tap', padId: 'snare/2'}],
        ['volume', '{"volume": 0}', {type: 'volume', volume: 0}],
        ['stop-all', '', {type: 'stopAll'}],
        ['fade-all', '', {type: 'fadeAll'}],
        ['go', '', {type: 'go'}],
        ['back', '', {type: 'back'}],
        ['previous', '', {type: 'previous'}],
        ['pause-all', '', {type: 'pauseAll'}],
        ['resume-all', '', {type: 'resumeAll'}],
        ['toggle-pause', '', {type: 'togglePause'}],
        ['pads/kick/pause', '', {type: 'pause', padId: 'kick'}],
        ['pads/kick/seek', '{"position": 2}', {type: 'seek', padId: 'kick', position: 2}],
        ['pads/kick/volume', '{"volume": 0.5}', {type: 'padVolume', padId: 'kick', volume: 0.5}],
        ['banks/DRUMS/volume', '{"volume": 0.5}', {type: 'bankVolume', bankId: 'drums', volume: 0.5}],
        ['next-bank', '', {type: 'nextBank'}],
        ['previous-bank', '', {type: 'previousBank'}],
      ] as const) {
        assert.equal((await post(`/api/${path}`, body)).status, 204);
        assert.deepEqual(await host.command(), command);
      }
    });

    it('lists banks, and controls a playing pad of a hidden one but does not press it', async () => {
      const sound = {label: 'Rain', bank: 'Hidden', color: '', paused: false, loop: true, volume: 1, waveform: ''};
      const sounds = [{...sound, padId: 'rain', position: 0, duration: 9}];
      const host = await TestPeer.host(url, {playing: ['rain'], sounds});
      assert.deepEqual(JSON.parse((await call(url, '/api/banks')).text), {
        banks: [{id: 'drums', name: 'Drums', volume: 1}],
      });
      assert.equal((await post('/api/pads/Rain/tap')).status, 404);
      assert.equal((await call(url, '/api/pads/Rain/volume', {method: 'PUT', body: '{"volume": 0}'})).status, 204);
      assert.deepEqual(await host.command(), {type: 'padVolume', padId: 'rain', volume: 0});
    });

    it('says why it refuses', async () => {
      assert.equal((await post('/api/stop-all')).status, 503);
      const host = await TestPeer.host(url);
      for (const [path, body, status, reason] of [
        ['pads/nothing/press', '', 404, /No pad has the id or label "nothing"/],
        ['pads/snare/press', '', 409, /snare-1, snare\/2/],
        ['pads/%E0/press', '', 400, /percent-encoded/],
        ['volume', '', 400, /"volume": it is missing/],
        ['volume', '{"volume": 2}', 400, /from 0 to 1/],
        ['volume', 'volume=1', 400, /not valid JSON/],
        ['volume', ' '.repeat(65_537), 413, /64 kB/],
        ['pads/kick/seek', '{"position": -1}', 400, /0 or more/],
        ['banks/nothing/volume', '{"volume": 1}', 404, /No bank has/],
        ['pads', '', 405, /Use GET/],
        ['constructor', '', 404, /has no/],
      ] as const) {
        const answer = await post(`/api/${path}`, body);
        assert.equal(answer.status, status, path);
        assert.match(JSON.parse(answer.text).error, reason);
      }
      assert.equal((await call(url, '/api/pads/kick/press')).status, 405);
      host.send({type: 'change', change: {locked: true}});
      await until('the lock', async () => (await post('/api/pads/kick/tap')).status === 409);
    });

    it('answers as usual a client that offers HTTP/2, as curl and Java do', async () => {
      const host = await TestPeer.host(url);
      const headers = {connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': 'AAMAAABkAAQCAAAA'};
      assert.deepEqual(JSON.parse((await call(url, '/api/volume', {headers})).text), {volume: 0.8});
      assert.equal((await call(url, '/api/volume', {headers, token: 'wrong'})).status, 401);
      assert.equal((await call(url, '/index.html', {headers})).status, 200);
      const body = `${' '.repeat(65_000)}{"volume": 0.25}`;
      for (const framing of [{}, {'transfer-encoding': 'chunked'}] as Record<string, string>[]) {
        const answer = await call(url, '/api/volume', {method: 'POST', body, headers: {...headers, ...framing}});
        assert.equal(answer.status, 204);
        assert.deepEqual(await host.command(), {type: 'volume', volume: 0.25});
      }
    });

    it('refuses a flood', async () => {
      await TestPeer.host(url);
      const refusal = await until('a refusal', async () => {
        const answers = await Promise.all(Array.from({length: 150}, () => call(url, '/api/volume')));
        return answers.find(({status}) => status === 429);
      });
      assert.match(refusal.text, /100 a second/);
    });
  });

  describe('guards', () => {
    const refused = [
      ['no token', {token: null}, 401],
      ['a wrong token', {token: 'wrong'}, 401],
      ['a foreign Origin', {headers: {origin: 'http://elsewhere.test'}}, 403],
      ['the Origin of another port', {headers: {origin: 'http://127.0.0.1:1'}}, 403],
      ['an opaque Origin', {headers: {origin: 'null'}}, 403],
      ['a foreign Host', {headers: {host: 'elsewhere.test'}}, 403],
      ['a Host that hides its name', {headers: {host: 'elsewhere.test@localhost'}}, 400],
      ['a tag on another site', {headers: {'sec-fetch-site': 'cross-site'}}, 403],
    ] as const;

    for (const [name, options, status] of refused) {
      it(`refuses ${name}`, async () => {
        const host = await TestPeer.host(url);
        assert.equal((await call(url, '/api/pads', options)).status, status);
        assert.equal((await call(url, '/sounds/a.wav', options)).status, status);
        assert.equal((await call(url, '/api/pads/kick/press', {...options, method: 'POST'})).status, status);
        for (const role of ['host', 'remote'] as const) {
          await assert.rejects(TestPeer.connect(url, role, options), new RegExp(`${status}`));
        }
        await post('/api/go');
        assert.deepEqual(await host.command(), {type: 'go'});
      });
    }

    it('stops answering an address that guesses at the token, and keeps those who are connected', async () => {
      const host = await TestPeer.host(url);
      const remote = await TestPeer.connect(url, 'remote');
      const statuses = [];
      for (let guess = 0; guess < 12; guess++)
        statuses.push((await call(url, '/api/pads', {token: `${guess}`})).status);
      assert.deepEqual(statuses, [...Array(10).fill(401), 429, 429]);
      const {status, headers} = await call(url, '/sounds/a.wav');
      assert.deepEqual([status, headers['retry-after']], [429, '60']);
      await assert.rejects(TestPeer.connect(url, 'remote', {token: 'another'}), /429/);
      remote.send({type: 'go'});
      assert.deepEqual(await host.command(), {type: 'go'});
    });

    it('limits a script that repeats an old token, and still admits the right one', async () => {
      await TestPeer.host(url);
      await until('a refusal', async () => {
        const answers = await Promise.all(Array.from({length: 150}, () => call(url, '/api/pads', {token: 'old'})));
        return answers.some(({status}) => status === 429);
      });
      assert.equal((await call(url, '/api/pads')).status, 200);
    });

    it('admits this computer’s network names only with --lan, and never a foreign one', async (test) => {
      const lan = await startServer({port: 0, token: TOKEN, lan: true, address: '127.0.0.1'});
      test.after(() => lan.close());
      const statuses = (host: string) =>
        Promise.all([url, lan.url].map(async (each) => (await call(each, '/api/pads', {headers: {host}})).status));
      assert.deepEqual(await statuses('192.0.2.7:4200'), [403, 503]);
      assert.deepEqual(await statuses('192.0.2.7.elsewhere.test'), [403, 403]);
    });

    it('renews the token, and shuts out the remotes that had the old one', async () => {
      const host = await TestPeer.host(url);
      const remote = await TestPeer.connect(url, 'remote');
      assert.equal((await host.take('pairing')).pairing.token, TOKEN);
      host.send({type: 'renew'});
      const {token} = (await host.take('pairing')).pairing;
      assert.equal((await remote.closed).code, 4401);
      assert.equal((await call(url, '/api/pads')).status, 401);
      assert.equal((await call(url, '/api/pads', {token})).status, 200);
      const renewed = JSON.parse((await call(url, '/api/renew-token', {token, method: 'POST'})).text);
      assert.equal((await host.take('pairing')).pairing.token, renewed.token);
      assert.notEqual(renewed.token, token);
    });
  });

  describe('remotes', () => {
    it('get a snapshot, then every change', async () => {
      const early = await TestPeer.connect(url, 'remote');
      assert.equal((await early.take('snapshot')).state, null);
      const host = await TestPeer.host(url);
      assert.deepEqual((await early.take('snapshot')).state, STATE);
      host.send({type: 'change', change: {playing: ['kick']}});
      assert.deepEqual((await early.take('change')).change, {playing: ['kick']});
      const late = await TestPeer.connect(url, 'remote');
      assert.deepEqual((await late.take('snapshot')).state, {...STATE, playing: ['kick']});
      host.socket.close();
      assert.equal((await late.take('snapshot')).state, null);
    });

    it('press on one host, release on the same one, and stop all of them', async () => {
      const [locked, first, second] = [
        await TestPeer.host(url, {locked: true}),
        await TestPeer.host(url),
        await TestPeer.host(url),
      ];
      const remote = await TestPeer.connect(url, 'remote');
      remote.send({type: 'press', padId: 'kick'});
      assert.deepEqual(await first.command(), {type: 'press', padId: 'kick'});
      second.send({type: 'claim'});
      await until('the claim', async () => (await second.take('presence')).active);
      remote.send({type: 'release', padId: 'kick'});
      remote.send({type: 'tap', padId: 'kick'});
      remote.send({type: 'stopAll'});
      assert.deepEqual(await first.command(), {type: 'release', padId: 'kick'});
      assert.deepEqual(await second.command(), {type: 'tap', padId: 'kick'});
      for (const host of [locked, first, second]) assert.deepEqual(await host.command(), {type: 'stopAll'});
    });

    it('see and control what sounds in a tab that is not the active one', async () => {
      const [active, other] = [await TestPeer.host(url), await TestPeer.host(url)];
      const remote = await TestPeer.connect(url, 'remote');
      other.send({type: 'change', change: {playing: ['kick'], paused: false}});
      assert.deepEqual((await remote.take('change')).change.playing, ['kick']);
      remote.send({type: 'fade', padId: 'kick'});
      remote.send({type: 'togglePause'});
      assert.deepEqual(await other.command(), {type: 'fade', padId: 'kick'});
      for (const host of [active, other]) assert.deepEqual(await host.command(), {type: 'pauseAll'});
      other.socket.close();
      assert.deepEqual((await remote.take('change')).change.playing, []);
    });

    it('release what they held when they go', async () => {
      const host = await TestPeer.host(url);
      const remote = await TestPeer.connect(url, 'remote');
      remote.send({type: 'press', padId: 'kick'});
      await host.command();
      remote.socket.terminate();
      assert.deepEqual(await host.command(), {type: 'release', padId: 'kick'});
    });

    it('have a late press dropped, but not a late stop', async () => {
      const host = await TestPeer.host(url);
      const remote = await TestPeer.connect(url, 'remote');
      const at = (await remote.take('tick')).now - 5000;
      remote.send({type: 'press', padId: 'kick', at});
      remote.send({type: 'stopAll', at});
      assert.equal((await remote.take('error')).status, 408);
      assert.deepEqual(await host.command(), {type: 'stopAll'});
    });

    it('are told of a bad message, and cut off for one over 64 kB', async () => {
      await TestPeer.host(url);
      const remote = await TestPeer.connect(url, 'remote');
      for (const text of ['', '[]', '{"type":"renew"}', '{"type":"press"}', '{"type":"volume","volume":1e999}']) {
        remote.socket.send(text);
        assert.equal((await remote.take('error')).status, 400, text);
      }
      remote.socket.send(' '.repeat(65_536));
      assert.equal((await remote.take('error')).status, 400);
      remote.socket.send(' '.repeat(65_537));
      assert.equal((await remote.take('error')).status, 413);
      assert.equal((await remote.closed).code, 1009);
    });

    it('are held to 100 messages a second, each on its own', async () => {
      const host = await TestPeer.host(url);
      const [flood, calm] = [await TestPeer.connect(url, 'remote'), await TestPeer.connect(url, 'remote')];
      for (let sent = 0; sent < 500; sent++) flood.send({type: 'release', padId: 'kick'});
      assert.match((await flood.take('error')).message, /100 a second/);
      calm.send({type: 'go'});
      assert.deepEqual(await host.command(), {type: 'go'});
    });
  });
});

describe('the rate limit', () => {
  it('refuses exactly when 100 have passed within the last second', () => {
    const events = fc.array(fc.tuple(fc.constantFrom('a', 'b'), fc.nat(7)), {minLength: 600, maxLength: 900});
    const property = fc.property(events, (list) => {
      const limit = new RateLimit();
      const passed = {a: [] as number[], b: [] as number[]};
      let now = 0;
      for (const [client, gap] of list) {
        now += gap;
        const expected = passed[client].filter((time) => now - time < 1000).length < 100;
        assert.equal(limit.allows(client, now), expected);
        if (expected) passed[client].push(now);
      }
    });
    fc.assert(property, {seed: 1, numRuns: 20});
  });
});

describe('the limit on guesses', () => {
  it('holds for one address, for a minute from its first', () => {
    const limit = new GuessLimit();
    for (let guess = 0; guess < 10; guess++) limit.add('a', `${guess}`, 1000 * guess);
    assert.deepEqual([limit.allows('a', 59_999), limit.allows('b', 59_999)], [false, true]);
    assert.ok(limit.allows('a', 60_000));
  });
});

describe('message parsing', () => {
  it('either gives a known message or refuses with 400', () => {
    const type = fc.constantFrom('press', 'volume', 'go', 'snapshot', 'change', 'other');
    const fields = {type, padId: fc.jsonValue(), level: fc.jsonValue(), volume: fc.jsonValue(), change: fc.jsonValue()};
    const shaped = fc.record(fields, {requiredKeys: []}).map((value) => JSON.stringify(value));
    const property = fc.property(fc.oneof(shaped, fc.json(), fc.string()), fc.boolean(), (text, fromHost) => {
      try {
        const message = (fromHost ? parseHostMessage : parseCommand)(parseObject(text));
        if (message.type === 'volume') return message.volume >= 0 && message.volume <= 1;
        return message.type === 'press' ? typeof message.padId === 'string' : ['go', 'change'].includes(message.type);
      } catch (error) {
        return error instanceof Refusal && error.status === 400;
      }
    });
    fc.assert(property, {seed: 1, numRuns: 1000});
  });
});
