import {readFileSync} from 'node:fs';
import fc from 'fast-check';
import {zipSync} from 'fflate';
import {boardOf, outline, pad} from '../../model/board/boards.fixture';
import {fileSound} from '../../model/board/create';
import {filesOf, padsOf} from '../../model/board/queries';
import type {Board} from '../../model/board/schema';
import {readZip} from '../zip/read-zip';
import {writeZip} from '../zip/write-zip';
import {readBoardJson} from './board-json';
import {EVERY_OLD_SETTING, EVERY_SETTING, EVERY_SETTING_OF_2} from './every-setting.fixture';
import {mergeBoard} from './merge-board';
import {boardOfBank} from './one-bank';
import {packBoard, zipBoard} from './pack-board';
import {openArchive, unpackBoard} from './unpack-board';

function shelfOf(contents: Record<string, string> = {}) {
  const files = new Map(Object.entries(contents).map(([path, text]) => [path, new Blob([text])]));
  return {
    files,
    blob: async (path: string) => files.get(path) ?? Promise.reject(new Error('It is missing.')),
    isServed: () => false,
    has: async (path: string) => files.has(path),
    add: async (path: string, file: Blob) => void files.set(path, file),
    delete: async (path: string) => void files.delete(path),
  };
}

const bytes = (text: string, encoding: BufferEncoding = 'utf8') => new Uint8Array(Buffer.from(text, encoding));
const jsonOf = (value: unknown) => new Blob([JSON.stringify(value)]);
const zipOf = (files: Record<string, string>) =>
  new Blob([
    zipSync(
      Object.fromEntries(Object.entries(files).map(([path, text]) => [path, bytes(text)])),
    ) as Uint8Array<ArrayBuffer>,
  ]);
const importZip = async (zip: Blob, shelf = shelfOf()) => unpackBoard(await openArchive(await readZip(zip)), shelf);
const FILES = {'audio/tone.wav': 'tone', 'images/dot.png': 'dot'};

describe('a board’s zip', () => {
  it('carries every setting and file', async () => {
    const {files} = await packBoard(EVERY_SETTING, shelfOf(FILES));
    const shelf = shelfOf();
    expect(await importZip(await writeZip(files), shelf)).toEqual({board: EVERY_SETTING, problems: []});
    expect(await Promise.all([...shelf.files.values()].map((file) => file.text()))).toEqual(['tone', 'dot']);
  });

  for (const [version, board] of [
    [1, EVERY_OLD_SETTING],
    [2, EVERY_SETTING_OF_2],
    [3, EVERY_SETTING],
  ] as const) {
    it(`opens when it was exported in version ${version}`, async () => {
      const zip = new Blob([new Uint8Array(readFileSync(`e2e/fixtures/board-v${version}.zip`))]);
      expect(await importZip(zip)).toEqual({board, problems: []});
    });
  }

  for (const folder of ['My board/', 'a/b/', 'Windows\\', './']) {
    it(`opens when it was packed again inside ${folder}`, async () => {
      const files = {'board.json': JSON.stringify(EVERY_SETTING), ...FILES};
      const inside = Object.entries(files).map(([path, text]) => [folder + path, text]);
      const zip = zipOf({'__MACOSX/board.json': 'junk', ...Object.fromEntries(inside)});
      expect(await importZip(zip)).toEqual({board: EVERY_SETTING, problems: []});
    });
  }

  it('never stores a file over another', async () => {
    const shelf = shelfOf({'audio/tone.wav': 'mine'});
    const {board} = await importZip(zipOf({'board.json': JSON.stringify(EVERY_SETTING), ...FILES}), shelf);
    expect(await (await shelf.blob('audio/tone.wav')).text()).toBe('mine');
    expect(await (await shelf.blob([...filesOf(board)][0])).text()).toBe('tone');
  });

  it('keeps a pad whose file is missing, and names both', async () => {
    const board = boardOf({one: [pad('a'), pad('b')]});
    const imported = await importZip(zipOf({'board.json': JSON.stringify(board), 'audio/b.wav': 'b'}));
    expect([outline(imported.board), imported.problems]).toEqual([outline(board), ['a: “audio/a.wav” is missing.']]);
    expect((await packBoard(board, shelfOf({'audio/b.wav': 'b'}))).problems).toEqual(['a: It is missing.']);
  });

  it('never lends a pad another board’s file, whichever comes first', async () => {
    const json = {'board.json': JSON.stringify(boardOf({one: [pad('horn')]}))};
    const [whole, lacking] = [zipOf({...json, 'audio/horn.wav': 'horn'}), zipOf(json)];
    for (const wholeFirst of [true, false]) {
      const shelf = shelfOf();
      if (wholeFirst) await importZip(whole, shelf);
      const {board, problems} = await importZip(lacking, shelf);
      await importZip(whole, shelf);
      expect(problems).toEqual(['horn: “audio/horn.wav” is missing.']);
      expect(await shelf.has([...filesOf(board)][0])).toBe(false);
    }

    const shelf = shelfOf();
    await unpackBoard(await openArchive(await readZip(whole)), shelf, {taken: new Set(['audio/horn.wav'])});
    expect([shelf.files.size, await shelf.has('audio/horn.wav')]).toEqual([1, false]);
  });

  it('lets an exported board.json find its own files again', async () => {
    const path = 'audio/0123456789abcdef.wav';
    const board = boardOf({one: [pad('a', {sounds: [fileSound(path)]})]});
    const zip = zipOf({'board.json': JSON.stringify(board)});
    expect(await importZip(zip, shelfOf({[path]: 'a'}))).toEqual({board, problems: []});
  });

  for (const [where, badByte] of [
    ['its end', 2_999_999],
    ['its middle', 1_500_000],
  ] as const) {
    it(`packs the rest when a file cannot be read at ${where}, and names its pads`, async () => {
      const shelf = shelfOf({'audio/a.wav': 'a', 'audio/c.wav': 'c'});
      const bad = new Blob([new Uint8Array(3_000_000)]);
      bad.slice = (start = 0, end = bad.size) => {
        const part = Blob.prototype.slice.call(bad, start, end);
        if ((start + bad.size) % bad.size <= badByte && badByte < end)
          part.arrayBuffer = () => Promise.reject(new Error());
        return part;
      };
      shelf.files.set('audio/b.wav', bad);
      const board = boardOf({one: [pad('a'), pad('b'), pad('c'), pad('b', {id: 'd', label: 'd'})]});
      const {zip, problems} = await zipBoard(board, shelf);
      expect(problems).toEqual([expect.stringMatching(/^b, d: Its file can no longer be read/)]);
      const restored = shelfOf();
      await importZip(zip, restored);
      expect(await Promise.all([...restored.files.values()].map((file) => file.text()))).toEqual(['a', 'c']);
    });
  }

  it('can hold one bank, with what plays only its pads', () => {
    const [show, spare] = EVERY_SETTING.banks;
    const bindings = EVERY_SETTING.bindings.toSpliced(1, 1);
    expect(boardOfBank(EVERY_SETTING, show)).toEqual({...EVERY_SETTING, name: 'Show', banks: [show], bindings});
    expect(boardOfBank(EVERY_SETTING, spare)).toMatchObject({banks: [{hidden: false}], setLists: [], bindings: []});
  });

  it('leaves no file behind when the disk fills', async () => {
    const shelf = shelfOf();
    const add = (path: string, file: Blob) =>
      shelf.files.size ? Promise.reject(new Error('Full')) : shelf.add(path, file);
    await expect(
      importZip(zipOf({'board.json': JSON.stringify(EVERY_SETTING), ...FILES}), {...shelf, add}),
    ).rejects.toThrow('Full');
    expect(shelf.files.size).toBe(0);
  });

  it('has plain, distinct paths whatever the board calls its files', () => {
    const odd = fc.constantFrom(
      '../../x.wav',
      '/x.wav',
      'audio/x.wav',
      'samples/x.wav',
      'audio/x.html',
      'audio/con.wav',
      'board.json',
    );
    const property = fc.asyncProperty(fc.uniqueArray(fc.oneof(odd, fc.string({minLength: 1}))), async (paths) => {
      const board = boardOf({one: [pad('a', {sounds: paths.map((path) => fileSound(path))})]});
      const {files} = await packBoard(board, shelfOf(Object.fromEntries(paths.map((path) => [path, path]))));
      const packed = [...filesOf(await readBoardJson(files.get('board.json')!))];
      for (const path of packed) expect(path).toMatch(/^audio\/(?!con\.)\w+\.(wav|bin)$/);
      expect(await Promise.all(packed.map((path) => files.get(path)!.text()))).toEqual(paths);
    });
    return fc.assert(property, {seed: 5, numRuns: 50});
  });

  it('adds to a board under new ids, without taking its controls', () => {
    const mine: Board = {...EVERY_SETTING, bindings: EVERY_SETTING.bindings.slice(1, 2), beat: null};
    const merged = mergeBoard(EVERY_SETTING)(mine);
    const [tone, all] = merged.banks[2].pads;
    expect(merged.beat!.rows[0].padId).toBe(tone.id);
    expect(new Set(padsOf(merged).map(({id}) => id)).size).toBe(4);
    expect([merged.setLists[1].cues.map(({padId}) => padId), all.scene]).toEqual([[all.id, tone.id, ''], [tone.id]]);
    expect(merged.bindings.map(({action}) => action)).toEqual([
      {type: 'stopAll'},
      {type: 'pad', padId: tone.id},
      {type: 'bankVolume', bankId: merged.banks[2].id},
    ]);
  });
});

describe('board.json', () => {
  const text = JSON.stringify(EVERY_SETTING, null, 2).replaceAll('\n', '\r\n');
  const bigEndian = (saved: string) => new Uint8Array(Buffer.from(saved, 'utf16le').swap16());

  for (const [name, saved] of Object.entries({
    'UTF-8 with a mark': bytes(`\ufeff${text}`),
    'UTF-16': bytes(`\ufeff${text}`, 'utf16le'),
    'UTF-16 with no mark': bytes(text, 'utf16le'),
    'big-endian UTF-16': bigEndian(`\ufeff${text}`),
    'big-endian UTF-16 with no mark': bigEndian(text),
  })) {
    it(`opens when saved as ${name}`, async () =>
      expect(await readBoardJson(new Blob([saved]))).toEqual(EVERY_SETTING));
  }

  it('fills in what a hand-written board leaves out', async () => {
    const board = await readBoardJson(
      jsonOf({version: 1, banks: [{id: 'b', pads: [{id: 'p', sounds: [{type: 'file', file: 'audio/p.wav'}]}]}]}),
    );
    expect(padsOf(board)).toEqual([pad('p', {label: ''})]);
  });

  for (const version of [1, 2]) {
    it(`of format ${version} drops what only format 3 knows`, async () => {
      const banks = [{id: 'b', pads: [{id: 'p', pitch: 'high', ducks: true, keepsPitch: 1}]}];
      expect(await readBoardJson(jsonOf({version, banks, beat: 'disco'}))).toMatchObject({
        beat: null,
        banks: [{pads: [{pitch: 0, ducks: false, keepsPitch: false}]}],
      });
    });
  }

  it('of format 1 still drops the fields that it did not know, whatever they hold', async () => {
    const boardWith = (extra?: unknown) =>
      readBoardJson(
        jsonOf({
          version: 1,
          banks: [{id: 'b', pads: [{id: 'p', scene: extra, anyBank: extra, sceneFade: extra}]}],
          setLists: [
            {id: 's', shuffle: extra, repeat: extra, crossfade: extra, cues: [{padId: 'p', id: extra, wait: extra}]},
          ],
        }),
      );
    const plain = await boardWith();
    const property = fc.asyncProperty(fc.jsonValue(), async (extra) => expect(await boardWith(extra)).toEqual(plain));
    await fc.assert(property, {seed: 14, numRuns: 30});
  });

  const withPads = (...pads: unknown[]) => jsonOf({version: 1, banks: [{id: 'b', pads}]});
  for (const [file, message] of [
    [new Blob([bytes(text, 'latin1')]), 'Save it again with the encoding UTF-8'],
    [new Blob(['{"version": 1,']), 'not valid JSON'],
    [jsonOf({version: 4}), 'newer version'],
    [jsonOf({version: 1, banks: [], setLists: [{id: 's', cues: [{}]}]}), 'setLists.0.cues.0.padId'],
    [jsonOf({version: 2, banks: [], setLists: [{id: 's', cues: [{id: 'c'}, {id: 'c'}]}]}), 'two cues of one set list'],
    [jsonOf(null), 'its top level'],
    [withPads({id: 'p', volume: 9}), 'banks.0.pads.0.volume'],
    [withPads({id: 'p', color: 'url(//host)'}), 'banks.0.pads.0.color'],
    [withPads({id: 'p', sounds: [{type: 'url', url: '//host/a.wav'}]}), 'banks.0.pads.0.sounds.0.type'],
    [withPads({id: 'p'}, {id: 'p'}), 'two pads the id “p”'],
    [withPads(...new Array(5001).fill({})), 'at most 5,000 pads'],
  ] as const) {
    it(`is refused with “${message}”`, () => expect(readBoardJson(file)).rejects.toThrow(message));
  }
});
