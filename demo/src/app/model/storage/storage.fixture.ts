import 'fake-indexeddb/auto';
import {createEnvironmentInjector, EnvironmentInjector, type Provider} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {IDBFactory} from 'fake-indexeddb';
import {openDB} from 'idb';
import {Notices} from '../../common/messages/notices';
import {BoardStore} from '../board/board-store';
import {filesOf} from '../board/queries';
import type {Board} from '../board/schema';
import {BoardFiles} from './board-files';
import {BoardSaver} from './board-saver';
import {StorageKeeper} from './storage-keeper';

const tabs: EnvironmentInjector[] = [];

export function closeTabs() {
  for (const tab of tabs.splice(0)) tab.destroy();
}

export function eraseStorage() {
  closeTabs();
  globalThis.indexedDB = new IDBFactory();
}

export function useFreshStorage() {
  beforeEach(() => {
    eraseStorage();
    // Snapshots go by the day, so no midnight and no change of the clocks may pass.
    jest.spyOn(Date, 'now').mockReturnValue(new Date(2026, 0, 12, 12).getTime());
  });
  afterEach(() => {
    jest.restoreAllMocks();
    closeTabs();
  });
}

/** A tab that has not opened its board yet. */
export function createTab(more: Provider[] = []) {
  const tab = createEnvironmentInjector(
    [BoardStore, BoardFiles, BoardSaver, Notices, StorageKeeper, more],
    TestBed.inject(EnvironmentInjector),
  );
  tabs.push(tab);
  const saver = tab.get(BoardSaver);
  const said = () =>
    tab
      .get(Notices)
      .shown()
      .flatMap(({text, details = []}) => [text, ...details])
      .join('\n');
  return {tab, store: tab.get(BoardStore), files: tab.get(BoardFiles), keeper: tab.get(StorageKeeper), saver, said};
}

export async function openTab(more: Provider[] = []) {
  const tab = createTab(more);
  await tab.saver.open();
  return tab;
}

/** Writes version 1 of the database, in format 1, with none of the app's code. Each file holds its own path. */
export async function storeAsVersion1(board: Board) {
  const database = await openDB('soundboard', 1, {
    upgrade(created) {
      created.createObjectStore('records');
      created.createObjectStore('files');
      created.createObjectStore('damaged', {autoIncrement: true});
    },
  });
  const ids = (items: {id: string}[]) => items.map(({id}) => id);
  const put = (key: string, record: unknown) => database.put('records', record, key);
  await put('board', {version: 1, name: board.name, bankIds: ids(board.banks), setListIds: ids(board.setLists)});
  await put('bindings', board.bindings);
  await put('revision', '0123456789abcdef');
  for (const {id, name, advance, cues} of board.setLists) {
    await put(`setList/${id}`, {id, name, advance, cues: cues.map(({padId}) => ({padId}))});
  }
  for (const {pads, ...bank} of board.banks) {
    await put(`bank/${bank.id}`, {...bank, padIds: ids(pads)});
    for (const {anyBank, scene, sceneFade, keepsPitch, pitch, ducks, ...pad} of pads) await put(`pad/${pad.id}`, pad);
  }
  for (const path of filesOf(board)) await database.put('files', new Blob([path]), path);
  database.close();
}

/** Writes format 2, as the release with version 2 of the database did. */
export async function storeAsVersion2(board: Board) {
  await storeAsVersion1(board);
  const database = await openDB('soundboard', 2, {
    upgrade: (old) => void old.createObjectStore('snapshots', {autoIncrement: true}),
  });
  await database.put('records', {...(await database.get('records', 'board')), version: 2}, 'board');
  for (const list of board.setLists) await database.put('records', list, `setList/${list.id}`);
  for (const {keepsPitch, pitch, ducks, ...pad} of board.banks.flatMap(({pads}) => pads)) {
    await database.put('records', pad, `pad/${pad.id}`);
  }
  database.close();
}

/** As in a browser whose allowance is used up, only reading and deleting work. */
export function fillDisk() {
  const mocks = (['put', 'add'] as const).map((method) =>
    jest.spyOn(IDBObjectStore.prototype, method).mockImplementation(() => {
      throw new DOMException('', 'QuotaExceededError');
    }),
  );
  return {end: () => mocks.forEach((mock) => mock.mockRestore())};
}
