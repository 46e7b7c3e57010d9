import type {Edit} from '../board/edits';
import {newId} from '../board/ids';
import {isOlderFormat} from '../board/migration';
import type {Board} from '../board/schema';
import {starterBoard} from '../board/starter';
import type {Connection} from './connection';
import {describeRecord, fromRecords, type Records, type Recovery, sameRecord, sameRecords, toRecords} from './records';
import {removalsAmong} from './removals';
import {addDailySnapshot, addSnapshot, dayOf, isReplacement} from './snapshots';
import {isFull} from './storage-problem';
import {hasSnapshots, readRecords, REVISION, type Transaction} from './stores';

export interface Synced {
  /** Set when storage held another board than this tab's: the one that it holds now. */
  board?: Board;
  /** Descriptions of the records that were found damaged. */
  damage: string[];
  /** Whether the browser has emptied the database since the last sync. */
  erased: boolean;
  wrote: boolean;
  /** Why the edits are not saved, if they are not. */
  failure?: unknown;
}

/** What storage holds. */
interface Stored extends Recovery {
  revision: unknown;
  records: Records;
}

interface Found {
  stored: Stored;
  /** What has become of storage since this tab last saw it. */
  change?: 'written' | 'erased';
}

async function writeRecords(transaction: Transaction, {records, damaged}: Stored, board: Board): Promise<Stored> {
  for (const record of damaged) await transaction.objectStore('damaged').add(record);
  const store = transaction.objectStore('records');
  const next: Stored = {revision: newId(), records: toRecords(board), board, damaged: []};
  const writes: Promise<unknown>[] = [];
  try {
    for (const key of records.keys()) if (!next.records.has(key)) writes.push(store.delete(key));
    for (const [key, record] of next.records) {
      if (!sameRecord(record, records.get(key))) writes.push(store.put(record, key));
    }
    writes.push(store.put(next.revision, REVISION));
  } finally {
    // A failed write fails the transaction, whose error is the one reported.
    void Promise.allSettled(writes);
  }
  return next;
}

/** The stored board, as one tab sees and changes it. */
export class BoardDatabase {
  private known?: Stored;
  private snapshotDay?: string;

  constructor(private readonly connection: Connection) {}

  /**
   * Saves `board`, which is the last synced board after `edits`, all or nothing. If storage has changed since, the
   * edits are applied to what it holds instead, so that no tab's work is lost.
   * @throws only if storage cannot even be read.
   */
  async sync(board: Board, edits: readonly Edit[]): Promise<Synced> {
    if (edits.some(isReplacement)) await this.connection.retryMigration();
    if (edits.length) await this.keepDailySnapshot();
    try {
      return await this.update((transaction, found) => this.saveAll(transaction, found, board, edits));
    } catch (failure) {
      let complete = false;
      const synced = await this.update(async (transaction, {stored}) => {
        // The starter board has no records to delete.
        if (!isFull(failure) || !stored.records.size) return stored;
        const removals = removalsAmong(edits, stored.board);
        complete = removals.complete;
        return removals.keys.length ? this.remove(transaction, stored, removals.keys, removals.board) : stored;
      });
      return complete ? synced : {...synced, failure};
    }
  }

  /** Reads what is stored, and has `write` make of it what is stored next, in one transaction. */
  private async update(write: (transaction: Transaction, found: Found) => Promise<Stored>): Promise<Synced> {
    const [{stored, change}, next] = await this.connection.transact(
      ['records', 'damaged', 'snapshots'],
      async (transaction) => {
        const found = await this.read(transaction);
        return [found, await write(transaction, found)] as const;
      },
    );
    this.known = next;
    return {
      board: change === 'written' ? next.board : undefined,
      damage: change ? stored.damaged.map(describeRecord) : [],
      erased: change === 'erased',
      wrote: next !== stored,
    };
  }

  private async read(transaction: Transaction): Promise<Found> {
    const {known} = this;
    const revision = await transaction.objectStore('records').get(REVISION);
    if (known && revision && revision === known.revision) return {stored: known};

    const records = await readRecords(transaction);
    if (known && sameRecords(records, known.records)) return {stored: {...known, revision}};
    if (!records.size) {
      const stored = {revision, records, board: known?.board ?? starterBoard(), damaged: []};
      return {stored, change: known ? 'erased' : 'written'};
    }
    const {board, damaged} = fromRecords(records);
    // Without a revision, records are missing because `remove` deleted them.
    const unexplained = revision ? damaged : damaged.filter(({record}) => record !== undefined);
    return {stored: {revision, records, board, damaged: unexplained}, change: 'written'};
  }

  private async saveAll(
    transaction: Transaction,
    {stored, change}: Found,
    board: Board,
    edits: readonly Edit[],
  ): Promise<Stored> {
    if (!edits.length && !stored.damaged.length && change !== 'erased') return stored;
    // This write brings it to today's format, which an older version of the app does not open.
    if (isOlderFormat(stored.records.get('board')) && hasSnapshots(transaction)) {
      await addSnapshot(transaction, 'migration', stored.records);
    }
    let edited = stored.board;
    for (const edit of edits) {
      if (isReplacement(edit)) await addSnapshot(transaction, edit.reason, toRecords(edited));
      edited = edit(edited);
    }
    return writeRecords(transaction, stored, change === 'written' ? edited : board);
  }

  /** A full disk refuses any write, even a smaller one. So the lists that name these records catch up later. */
  private async remove(transaction: Transaction, stored: Stored, keys: string[], board: Board): Promise<Stored> {
    const records = new Map(stored.records);
    for (const key of [...keys, REVISION]) {
      records.delete(key);
      await transaction.objectStore('records').delete(key);
    }
    return {...stored, revision: undefined, records, board};
  }

  /** Before a day's first change. It has a transaction of its own, so that it never keeps that change from being saved. */
  private async keepDailySnapshot(): Promise<void> {
    const today = dayOf(Date.now());
    if (this.snapshotDay === today) return;
    this.snapshotDay = today;
    await this.connection.transact(['records', 'snapshots'], addDailySnapshot).catch(() => undefined);
  }
}
