import {BlobWriter, Uint8ArrayReader, ZipWriter} from '@zip.js/zip.js';
import fc from 'fast-check';
import {unzipSync, zipSync} from 'fflate';
import {fileNameFrom} from '../../common/browser/download';
import {isClutter} from './entry';
import {LimitError, readZip} from './read-zip';
import {writeZip} from './write-zip';

const blob = (bytes: Uint8Array) => new Blob([bytes as Uint8Array<ArrayBuffer>]);
const bytesOf = async (file: Blob) => new Uint8Array(await file.arrayBuffer());

async function unzip(zip: Blob, room?: () => Promise<number>) {
  const files: Record<string, Uint8Array> = {};
  for (const entry of await readZip(zip, room)) files[entry.path] = await bytesOf(await entry.read());
  return files;
}

/** The offsets of a zip's directory records. */
function recordsIn(zip: Uint8Array) {
  const view = new DataView(zip.buffer);
  return [...zip.keys()].filter((at) => at + 4 < zip.length && view.getUint32(at, true) === 0x02014b50);
}

describe('zips', () => {
  const files = fc.dictionary(fc.stringMatching(/^[a-zé]{1,6}\.(wav|json)$/), fc.uint8Array({maxLength: 300}), {
    noNullPrototype: true,
  });

  it('reads what fflate packs, and packs what fflate reads', () =>
    fc.assert(
      fc.asyncProperty(files, fc.constantFrom(0, 6), async (contents, level) => {
        expect(await unzip(blob(zipSync(contents, {level})))).toEqual(contents);
        const written = await writeZip(new Map(Object.entries(contents).map(([path, bytes]) => [path, blob(bytes)])));
        expect(unzipSync(await bytesOf(written))).toEqual(contents);
        expect(await unzip(written)).toEqual(contents);
      }),
      {seed: 5, numRuns: 40},
    ));

  it('is not misled by audio that holds the signatures of a zip', async () => {
    const inner = zipSync({'inner.txt': new Uint8Array([0x50, 0x4b, 7, 8])}, {level: 0});
    expect(await unzip(await writeZip(new Map([['a.wav', blob(inner)]])))).toEqual({'a.wav': inner});
  });

  it('never returns wrong bytes from a damaged zip', () => {
    const content = Uint8Array.from({length: 200}, (_, index) => index % 7);
    const property = fc.asyncProperty(
      fc.constantFrom(0, 6),
      fc.nat(),
      fc.integer({min: 1, max: 255}),
      async (level, at, flip) => {
        const zip = zipSync({'a.wav': content}, {level});
        zip[at % zip.length] ^= flip;
        await unzip(blob(zip)).then(
          (read) => Object.values(read).forEach((bytes) => expect(bytes).toEqual(content)),
          (error) => expect(error.message).toMatch(/not a zip|damaged|password|method|limit/),
        );
      },
    );
    return fc.assert(property, {seed: 5, numRuns: 300});
  });

  it('says so when a file is no zip, or is cut short', async () => {
    for (const bytes of [new Uint8Array(), new Uint8Array(100), zipSync({a: new Uint8Array(9)}).slice(0, -5)]) {
      await expect(readZip(blob(bytes))).rejects.toThrow('not a zip file');
    }
  });

  it('reads Zip64', async () => {
    const zip = new ZipWriter(new BlobWriter(), {zip64: true, level: 0, useWebWorkers: false});
    await zip.add('a', new Uint8ArrayReader(new Uint8Array([1, 2, 3])));
    expect(await unzip(await zip.close())).toEqual({a: new Uint8Array([1, 2, 3])});
  });

  it('packs files of several pieces, and stops when it is cancelled', async () => {
    const long = Buffer.alloc(2_500_000, 'not a whole number of pieces');
    const files = new Map([
      ['a.wav', blob(long)],
      ['b.wav', blob(long.subarray(7))],
    ]);
    const read = unzipSync(await bytesOf(await writeZip(files)));
    expect([long.compare(read['a.wav']), long.subarray(7).compare(read['b.wav'])]).toEqual([0, 0]);

    const cancelled = writeZip(files, (done) => void (done && AbortSignal.abort().throwIfAborted()));
    await expect(cancelled).rejects.toMatchObject({name: 'AbortError'});
  });

  it('gives the names that other tools show', async () => {
    const names = ['Caf?.wav', 'Tür.wav', './horn.wav', 'a\\b.wav', '/top//c.wav', '../../d.wav', 'folder\\'];
    const zip = Buffer.from(zipSync(Object.fromEntries(names.map((name) => [name, new Uint8Array(1)]))));
    // An é in the code page of DOS.
    for (let at; (at = zip.indexOf('Caf?')) >= 0;) zip[at + 3] = 0x82;
    expect(Object.keys(await unzip(blob(zip)))).toEqual([
      'Café.wav',
      'Tür.wav',
      'horn.wav',
      'a/b.wav',
      'top/c.wav',
      'd.wav',
    ]);
  });

  it('refuses what does not fit the free storage, at once and again for each file', async () => {
    const zip = blob(zipSync({a: new Uint8Array(2048), b: new Uint8Array(2048)}));
    await expect(readZip(zip, async () => 3072)).rejects.toThrow('It unpacks to 4 kB, and the browser has 3 kB left');

    const shrinking = [4096, 4096, 1024];
    await expect(unzip(zip, async () => shrinking.shift()!)).rejects.toThrow(LimitError);
  });

  it('does not unpack more than a file declares, nor a file over the limit', async () => {
    const zip = zipSync({a: new Uint8Array(2000), b: new Uint8Array(2000)});
    const [a, b] = recordsIn(zip);
    for (const field of [22, a + 24]) new DataView(zip.buffer).setUint32(field, 1, true);
    new DataView(zip.buffer).setUint32(b + 24, 2 ** 30, true);
    const [first, second] = await readZip(blob(zip));
    await expect(first.read()).rejects.toThrow('damaged');
    await expect(second.read()).rejects.toThrow('over the limit of 500 MB a file');
  });
});

describe('names', () => {
  it('tells clutter from sounds', () => {
    const clutter = ['.DS_Store', 'a/._kick.wav', '__MACOSX/a/kick.wav', 'a/Thumbs.db', 'a/.git/x', 'kick.wav.asd'];
    expect([...clutter, 'kick.wav', './a.b/c.wav', '...and more.wav'].filter(isClutter)).toEqual(clutter);
  });

  it('makes a plain file name of any board name', () => {
    expect(['../../etc/passwd', 'Café: <b>night</b>', '🎉'].map((name) => fileNameFrom(name, 'board'))).toEqual([
      'etc-passwd',
      'Café-b-night-b',
      'board',
    ]);
  });
});
