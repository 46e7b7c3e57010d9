import type {DBSchema, IDBPTransaction} from 'idb';
import type {DamagedRecord} from './records';

export type SnapshotReason = 'daily' | 'replace' | 'restore' | 'migration';

/** The board's records as they once were. The files that they name are kept for as long as it is. */
export interface Snapshot {
  time: number;
  reason: SnapshotReason;
  records: [key: string, record: unknown][];
}

/**
 * What the database holds. docs/board-format.md describes it. A change is one transaction, and so is a replace or a
 * migration together with its snapshot. A file is stored before the pad that names it.
 */
export interface Stores extends DBSchema {
  records: {key: string; value: unknown};
  files: {key: string; value: Blob | {bytes: ArrayBuffer; type: string}};
  /** Records that could not be read are set aside here, not thrown away. */
  damaged: {key: number; value: DamagedRecord};
  snapshots: {key: number; value: Snapshot};
}

export type StoreName = 'records' | 'files' | 'damaged' | 'snapshots';
export type Transaction = IDBPTransaction<Stores, StoreName[], 'readwrite' | 'versionchange'>;

/** In `records`. It changes with each write, which is how a tab learns that another has written. */
export const REVISION = 'revision';

export async function readRecords(transaction: Transaction): Promise<Map<string, unknown>> {
  const store = transaction.objectStore('records');
  const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
  const records = new Map(keys.map((key, index) => [String(key), values[index]]));
  records.delete(REVISION);
  return records;
}

/** A database that had no room to be migrated has none. */
export function hasSnapshots(transaction: Transaction): boolean {
  return transaction.objectStoreNames.contains('snapshots');
}
