import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {installWebAudio} from './install-web-audio';

describe('installWebAudio', () => {
  const folder = mkdtempSync(join(tmpdir(), 'assets-'));
  const global = {document: {baseURI: 'http://localhost:3000/'}, fetch: async () => new Response('elsewhere')};
  const read = (url, init) =>
    global.fetch(url, init).then((response) => (response.ok ? response.text() : response.status));

  beforeAll(() => {
    for (const name of ['public', 'media']) mkdirSync(join(folder, name));
    for (const name of ['public/a b%.wav', 'media/b.wav', 'private.wav']) writeFileSync(join(folder, name), name);
    const assets = [{input: join(folder, 'public')}, {input: join(folder, 'media'), output: '/assets/media'}];
    installWebAudio({AudioContext, GainNode}, {global, assets});
  });
  afterAll(() => rmSync(folder, {recursive: true}));

  it('serves each folder under its path, and nothing beside them', async () => {
    const urls = ['a b%.wav?v=1', 'http://localhost:3000/assets/media/b.wav', '/b.wav', '/', '..%2Fprivate.wav'];
    expect(await Promise.all(urls.map((url) => read(url)))).toEqual(['public/a b%.wav', 'media/b.wav', 404, 404, 404]);
  });

  it('leaves other requests to the fetch that was there', async () => {
    const answers = [read('https://example.com/a.wav'), read('data:,a'), read('/api', {method: 'POST'})];
    expect(await Promise.all(answers)).toEqual(['elsewhere', 'elsewhere', 'elsewhere']);
  });

  it('refuses what is no engine', () => expect(() => installWebAudio({}, {global})).toThrow('node-web-audio-api'));
});
