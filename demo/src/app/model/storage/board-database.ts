import {type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB} from 'idb';
import type {Edit} from '../board/edits';
import {newId} from '../board/ids';
import {NewerBoardError} from '../board/newer-board';
import {filesOf} from '../board/queries';
import type {Board} from '../board/schema';
import {starterBoard} from '../board/starter';
import {describeRecord, fromRecords, type Records, toRecords} from './records';

interface Stores extends DBSchema {
  records: {key: string; value: unknown};
  files: {key: string; value: Blob};
  /** Records that could not be read are set aside here, not thrown away. */
  damaged: {key: number; value: {key: string; record: unknown}};
}

type Transaction = IDBPTransaction<Stores, ['records', 'damaged'], 'readwrite'>;

export interface Synced {
  /** Set when storage held another board than this tab's: that one, with the edits applied. */
  board?: Board;
  /** Descriptions of the records that were found damaged. */
  damage: string[];
  wrote: boolean;
}

export const DATABASE_NAME = 'soundboard';
const DATABASE_VERSION = 1;
/** Changes with each write, which is how a tab learns that another has written. */
const REVISION = 'revision';

function same(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

function abort(transaction: Transaction): void {
  try {
    transaction.abort();
  } catch {
    // It has ended already.
  }
}

/** One tab's connection to the stored board and its files. */
export class BoardDatabase {
  private known?: {revision: unknown; records: Records};

  private constructor(private readonly database: IDBPDatabase<Stores>) {}

  /** `onSuperseded` is called when a newer version of the app, in another tab, takes the database over. */
  static async open(onSuperseded: () => void): Promise<BoardDatabase> {
    try {
      const database = await openDB<Stores>(DATABASE_NAME, DATABASE_VERSION, {
        upgrade(created) {
          created.createObjectStore('records');
          created.createObjectStore('files');
          created.createObjectStore('damaged', {autoIncrement: true});
        },
        blocking() {
          database.close();
          onSuperseded();
        },
      });
      return new BoardDatabase(database);
    } catch (error) {
      throw (error as DOMException).name === 'VersionError' ? new NewerBoardError() : error;
    }
  }

  /**
   * Saves `board`, which is the last synced board after `edits`, all or nothing. If storage has changed since, the
   * edits are applied to what it holds instead, so that no tab's work is lost.
   */
  async sync(board: Board, edits: readonly Edit[]): Promise<Synced> {
    const transaction = this.database.transaction(['records', 'damaged'], 'readwrite');
    try {
      const [{known, synced}] = await Promise.all([this.syncIn(transaction, board, edits), transaction.done]);
      this.known = known;
      return synced;
    } catch (error) {
      // A request can throw without ending its transaction, which would then commit half a change.
      abort(transaction);
      throw transaction.error ?? error;
    }
  }

  getFile(path: string): Promise<Blob | undefined> {
    return this.database.get('files', path);
  }

  async hasFile(path: string): Promise<boolean> {
    return (await this.database.count('files', path)) > 0;
  }

  async addFile(path: string, file: Blob): Promise<void> {
    await this.database.add('files', file, path);
  }

  deleteFile(path: string): Promise<void> {
    return this.database.delete('files', path);
  }

  /** Deletes the files that neither `board` nor a damaged record names. */
  async deleteUnusedFiles(board: Board): Promise<void> {
    const used = filesOf(board);
    const damaged = JSON.stringify(await this.database.getAll('damaged'));
    for (const path of await this.database.getAllKeys('files')) {
      if (!used.has(path) && !damaged.includes(path)) await this.deleteFile(path);
    }
  }

  private async syncIn(
    transaction: Transaction,
    board: Board,
    edits: readonly Edit[],
  ): Promise<{known: BoardDatabase['known']; synced: Synced}> {
    const store = transaction.objectStore('records');
    const revision = await store.get(REVISION);
    const synced: Synced = {damage: [], wrote: false};
    let records = this.known?.records;

    if (!records || revision !== this.known?.revision) {
      const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
      const stored = new Map(keys.map((key, index) => [String(key), values[index]]));
      stored.delete(REVISION);
      const found = stored.size ? fromRecords(stored) : {board: starterBoard(), damaged: []};
      for (const key of found.damaged) {
        synced.damage.push(describeRecord(key, stored.get(key)));
        await transaction.objectStore('damaged').add({key, record: stored.get(key)});
      }
      synced.board = edits.reduce((edited, edit) => edit(edited), found.board);
      records = stored;
    }
    if (!edits.length && !synced.damage.length) return {known: {revision, records}, synced};

    const next = toRecords(synced.board ?? board);
    const nextRevision = newId();
    const writes: Promise<unknown>[] = [];
    try {
      for (const key of records.keys()) if (!next.has(key)) writes.push(store.delete(key));
      for (const [key, record] of next) if (!same(record, records.get(key))) writes.push(store.put(record, key));
      writes.push(store.put(nextRevision, REVISION));
    } finally {
      // A failed write fails the transaction, whose error is the one reported.
      void Promise.allSettled(writes);
    }
    return {known: {revision: nextRevision, records: next}, synced: {...synced, wrote: true}};
  }
}
