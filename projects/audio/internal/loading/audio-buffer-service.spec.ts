import {TestBed} from '@angular/core/testing';
import {bufferOf, collect, offline, serving, sleep, slowFile, wavOf} from '../../testing/template.fixture';
import {AUDIO_FETCHER, AudioBufferService, AudioLoadError, provideWebAudio} from 'ngx-audio-graph';

const wav = (level = 0.5, length = 100) => wavOf(length, () => level);
const first = (buffer) => buffer.getChannelData(0)[0];

function loader(files, ...providers) {
  const requests = [];
  TestBed.configureTestingModule({providers: [offline().provider, serving(files, requests), ...providers]});
  return {service: TestBed.inject(AudioBufferService), requests};
}

describe('AudioBufferService', () => {
  it('takes a URL, alternatives, a Blob, bytes and a buffer, and leaves the bytes whole', async () => {
    const {service} = loader({'a.wav': wav(), 'https://sounds.test/a.wav': wav(), 'a.ac3': 'noise'});
    const bytes = wav();
    const padded = new Uint8Array([9, ...new Uint8Array(bytes)]).subarray(1);
    const sources = [
      'a.wav',
      new URL('https://sounds.test/a.wav'),
      [null, 'gone', 'a.ac3', 'a.wav'],
      new Blob([bytes]),
      bytes,
      padded,
    ];
    for (const source of [...sources, bufferOf(1, () => 0.5)]) expect(first(await service.fetch(source))).toBe(0.5);
    expect(bytes.byteLength).toBe(444);
  });

  it('shares one request and one buffer', async () => {
    const {service, requests} = loader({'a.wav': wav()});
    const buffers = [
      ...(await Promise.all([service.fetch('a.wav'), service.fetch(['a.wav'])])),
      await service.fetch('a.wav'),
    ];
    expect([new Set(buffers).size, requests]).toEqual([1, ['a.wav']]);
  });

  it('lets one caller give up without the other, and drops the request after the last', async () => {
    const file = slowFile(wav());
    let request;
    const {service} = loader({'a.wav': file, 'b.wav': (init) => new Promise(() => (request = init))});
    const controller = new AbortController();
    const leaving = ['a.wav', 'b.wav'].map((url) => service.fetch(url, controller).catch((error) => error.name));
    const staying = service.fetch('a.wav');
    controller.abort();
    file.send();
    expect([await Promise.all(leaving), first(await staying)]).toEqual([['AbortError', 'AbortError'], 0.5]);
    expect(request.signal.aborted).toBe(true);
  });

  it('names the URL and the cause of each failure', async () => {
    const {service} = loader({
      network: () => Promise.reject(new TypeError('Failed to fetch')),
      html: '\uFEFF\n<!DOCTYPE html><title>App</title>',
      empty: '',
      undecodable: 'RIFF and then nothing of use',
    });
    const words = {status: '404', network: 'CORS', html: 'HTML page', empty: 'empty', undecodable: 'cannot decode'};
    for (const [reason, word] of Object.entries(words)) {
      const error = await service.fetch(reason).catch((thrown) => thrown);
      expect([error instanceof AudioLoadError, error.url, error.reason]).toEqual([true, reason, reason]);
      expect(error.message).toMatch(new RegExp(`^Cannot load ${reason}: .*${word}`));
    }
    await expect(service.fetch(['html', 'empty'])).rejects.toThrow(/load html.*\n.*load empty/);
  });

  it('does not blame the load for a progress callback that throws', async () => {
    const errors = [];
    const {service} = loader({'a.wav': wav()}, collect(errors));
    const onProgress = () => JSON.parse('{');
    expect((await Promise.all([service.fetch('a.wav', {onProgress}), service.fetch('a.wav')])).map(first)).toEqual([
      0.5, 0.5,
    ]);
    expect(errors[0]).toContain('JSON');
  });

  it('does not keep a failure', async () => {
    const files = {};
    const {service} = loader(files);
    await expect(service.fetch('a.wav')).rejects.toThrow('404');
    files['a.wav'] = wav();
    expect(first(await service.fetch('a.wav'))).toBe(0.5);
  });

  it('preloads many with a progress that only rises, and keeps those that loaded when one fails', async () => {
    const inParts = () => {
      const bytes = new Uint8Array(wav());
      const start = (stream) => [stream.enqueue(bytes.slice(0, 222)), stream.enqueue(bytes.slice(222)), stream.close()];
      return new Response(new ReadableStream({start}), {headers: {'content-length': '444'}});
    };
    const {service} = loader({'a.wav': inParts, 'b.wav': wav()});
    const seen = [];
    await expect(service.preload(['a.wav', 'b.wav', 'gone'], {onProgress: (part) => seen.push(part)})).rejects.toThrow(
      'gone',
    );
    expect(seen).toEqual([...seen].sort());
    expect([seen.length > 4, seen.at(-1), service.memoryUsed]).toEqual([true, 1, 800]);
  });

  it('keeps to its budget by dropping the least recently used', async () => {
    const {service, requests} = loader(
      {a: wav(), b: wav(), c: wav(), big: wav(1, 1000)},
      provideWebAudio({memoryBudget: 800}),
    );
    for (const url of ['a', 'b', 'a', 'c', 'big', 'a', 'c', 'b']) await service.fetch(url);
    expect([requests, service.memoryUsed]).toEqual([['a', 'b', 'c', 'big', 'b'], 800]);
  });

  it('unloads one, all, and one that is on its way', async () => {
    const slow = slowFile(wav());
    const {service} = loader({a: wav(), b: wav(), slow});
    await service.preload(['a', 'b']);
    service.unload('a');
    expect(service.memoryUsed).toBe(400);
    const loading = service.fetch('slow');
    await sleep();
    service.unload();
    slow.send();
    expect([first(await loading), service.memoryUsed]).toEqual([0.5, 0]);
  });

  it('takes a fetcher that gives bytes, or fails as HttpClient does', async () => {
    const useValue = async (url) => (url === 'a' ? wav() : Promise.reject({status: 401}));
    const {service} = loader({}, {provide: AUDIO_FETCHER, useValue});
    expect(first(await service.fetch('a'))).toBe(0.5);
    await expect(service.fetch('b')).rejects.toMatchObject({reason: 'status', status: 401});
  });
});
