import fc from 'fast-check';
import {unzipSync, zipSync} from 'fflate';
import {fileNameFrom} from '../../common/browser/download';
import {LIMITS} from '../../model/board/limits';
import {isClutter} from './entry';
import {LimitError, readZip} from './read-zip';
import {writeZip} from './write-zip';

const blob = (bytes: Uint8Array) => new Blob([bytes as Uint8Array<ArrayBuffer>]);
const bytesOf = async (file: Blob) => new Uint8Array(await file.arrayBuffer());

async function unzip(zip: Blob, limits = LIMITS) {
  const files: Record<string, Uint8Array> = {};
  for (const entry of await readZip(zip, limits)) files[entry.path] = await bytesOf(await entry.read());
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

  it('reads sizes from the Zip64 field', async () => {
    const sizes = new Uint8Array(new BigUint64Array([3n, 3n]).buffer);
    const zip = zipSync({a: [new Uint8Array([1, 2, 3]), {level: 0, extra: {0x101: sizes}}]});
    const [record] = recordsIn(zip);
    zip.fill(0xff, record + 20, record + 28);
    // fflate will not write the field's own id, which is 1.
    zip[record + 46 + 'a'.length + 1] = 0;
    expect(await unzip(blob(zip))).toEqual({a: new Uint8Array([1, 2, 3])});
  });

  for (const [limits, message] of [
    [{fileBytes: 1024}, 'over the limit of 1 kB a file'],
    [{unpackedBytes: 3072}, 'over the limit of 3 kB'],
  ] as const) {
    it(`refuses what is ${message}, at once if declared, and by count if not`, async () => {
      const zip = zipSync({a: new Uint8Array(2000), b: new Uint8Array(2000)});
      await expect(readZip(blob(zip), {...LIMITS, ...limits})).rejects.toThrow(message);

      for (const record of recordsIn(zip)) new DataView(zip.buffer).setUint32(record + 24, 1, true);
      expect(await readZip(blob(zip), {...LIMITS, ...limits})).toHaveLength(2);
      await expect(unzip(blob(zip), {...LIMITS, ...limits})).rejects.toThrow(LimitError);
    });
  }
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
