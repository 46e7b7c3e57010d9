import 'fake-indexeddb/auto';
import {createEnvironmentInjector, EnvironmentInjector} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {IDBFactory} from 'fake-indexeddb';
import {openDB} from 'idb';
import {Notices} from '../../common/messages/notices';
import {BoardStore} from '../board/board-store';
import {boardOf, outline, pad} from '../board/boards.fixture';
import {addPads, updatePad} from '../board/edits';
import {BoardDatabase, DATABASE_NAME} from './board-database';
import {BoardFiles} from './board-files';
import {BoardSaver} from './board-saver';

const BOARD = boardOf({one: [pad('a'), pad('b')], two: [pad('c')]});
const tabs: EnvironmentInjector[] = [];

async function openTab() {
  const tab = createEnvironmentInjector(
    [BoardStore, BoardFiles, BoardSaver, Notices],
    TestBed.inject(EnvironmentInjector),
  );
  tabs.push(tab);
  const saver = tab.get(BoardSaver);
  await saver.open();
  const said = () =>
    tab
      .get(Notices)
      .shown()
      .flatMap(({text, details = []}) => [text, ...details])
      .join('\n');
  return {store: tab.get(BoardStore), files: tab.get(BoardFiles), saver, said};
}

async function savedTab() {
  const tab = await openTab();
  tab.store.change('Set up', () => BOARD);
  await tab.saver.save();
  return tab;
}

async function overwrite(key: string, value: unknown) {
  const database = await openDB(DATABASE_NAME);
  await database.put('records', value, key);
  database.close();
}

beforeEach(() => (globalThis.indexedDB = new IDBFactory()));
afterEach(() => {
  jest.restoreAllMocks();
  for (const tab of tabs.splice(0)) tab.destroy();
});

describe('BoardSaver', () => {
  it('starts with the starter board, and reopens what was saved', async () => {
    expect((await openTab()).store.board().banks[0].pads[0].label).toBe('Kick');
    await savedTab();
    const {store, said} = await openTab();
    expect([store.board(), said()]).toEqual([BOARD, '']);
  });

  it('writes only the records that changed', async () => {
    const {store, saver} = await savedTab();
    const put = jest.spyOn(IDBObjectStore.prototype, 'put');
    store.change('Rename', updatePad('b', {label: 'B'}));
    await saver.save();
    expect(put.mock.calls.map(([, key]) => key)).toEqual(['pad/b', 'revision']);
  });

  it('keeps the edits of two tabs that save at once, to the same bank', async () => {
    const [first, second] = [await savedTab(), await openTab()];
    first.store.change('Add', addPads(BOARD.banks[0], [pad('x')]));
    second.store.change('Add', addPads(BOARD.banks[0], [pad('y')]));
    await Promise.all([first.saver.save(), second.saver.save()]);
    await first.saver.save();
    for (const {store} of [first, second, await openTab()]) {
      expect(outline(store.board())).toEqual({one: ['a', 'b', 'x', 'y'], two: ['c']});
    }
    expect(first.said()).toContain('another tab');
  });

  it('does not let an undo wipe out what another tab has just saved', async () => {
    const [first, second] = [await savedTab(), await openTab()];
    second.store.change('Add', addPads(BOARD.banks[0], [pad('y')]));
    const saving = second.saver.save();
    first.store.undo();
    await Promise.all([saving, first.saver.save()]);
    expect(outline((await openTab()).store.board())).toEqual({one: ['a', 'b', 'y'], two: ['c']});
  });

  it('on a full disk saves none of a change, says so, and saves it once there is room', async () => {
    const {store, saver, said} = await savedTab();
    const {put} = IDBObjectStore.prototype;
    const full = jest.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (
      this: IDBObjectStore,
      value,
      key,
    ) {
      if (key === 'pad/x') throw new DOMException('', 'QuotaExceededError');
      return put.call(this, value, key);
    });
    store.change('Add', addPads(BOARD.banks[0], [pad('x')]));
    await saver.save();
    expect(saver.state()).toBe('unsaved');
    expect(said()).toContain('The disk is full');
    expect((await openTab()).store.board()).toEqual(BOARD);

    full.mockRestore();
    await saver.save();
    expect(saver.state()).toBe('saved');
    expect(outline((await openTab()).store.board())['one']).toEqual(['a', 'b', 'x']);
  });

  for (const [key, record, expected, message] of [
    ['pad/a', {label: 'Horn', volume: 'loud'}, {one: ['b'], two: ['c']}, 'A pad: “Horn”'],
    ['bank/one', 7, {two: ['c'], Recovered: ['a', 'b']}, 'A bank'],
    ['board', null, {one: ['a', 'b'], two: ['c']}, 'the order of its banks'],
    ['bindings', 'x', {one: ['a', 'b'], two: ['c']}, 'bindings'],
  ] as const) {
    it(`loses nothing else when the record ${key} is damaged, and says so once`, async () => {
      await savedTab();
      await overwrite(key, record);
      const {store, said} = await openTab();
      expect(outline(store.board())).toEqual(expected);
      expect(said()).toContain(message);
      expect(await (await openDB(DATABASE_NAME)).getAll('damaged')).toEqual([{key, record}]);

      const next = await openTab();
      expect([next.store.board(), next.said()]).toEqual([store.board(), '']);
    });
  }

  it('leaves a board of a newer format untouched', async () => {
    await savedTab();
    await overwrite('board', {version: 2, unheardOf: true});
    const database = await openDB(DATABASE_NAME);
    const before = await database.getAll('records');
    const {store, saver} = await openTab();
    store.change('Rename', updatePad('kick', {label: 'X'}));
    await saver.save();
    expect([store.status(), store.banks()]).toEqual(['failed', []]);
    expect(store.problem()).toContain('newer version');
    expect(await database.getAll('records')).toEqual(before);
  });

  it('steps aside for a newer database', async () => {
    const open = await savedTab();
    (await openDB(DATABASE_NAME, 2)).close();
    for (const {store} of [open, await openTab()]) expect(store.problem()).toContain('newer version');
  });

  it('works in memory where storage is blocked', async () => {
    jest.spyOn(indexedDB, 'open').mockImplementation(() => {
      throw new DOMException('Denied', 'SecurityError');
    });
    const {store, files, saver, said} = await savedTab();
    await files.add('audio/a.wav', new Blob(['a']));
    expect([store.board(), saver.state(), await (await files.blob('audio/a.wav')).text()]).toEqual([
      BOARD,
      'unsaved',
      'a',
    ]);
    expect(said()).toContain('cannot be opened');
  });

  it('clears away only the files that neither a pad nor a damaged record names', async () => {
    const {files} = await savedTab();
    const paths = ['audio/a.wav', 'audio/b.wav', 'audio/unused.wav'];
    for (const path of paths) await files.add(path, new Blob([path]));
    await overwrite('pad/a', {...pad('a'), pan: 9});
    const {store} = await openTab();
    await (await BoardDatabase.open(() => {})).deleteUnusedFiles(store.board());
    expect(await Promise.all(paths.map((path) => files.has(path)))).toEqual([true, true, false]);
  });
});
