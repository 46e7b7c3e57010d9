import {type IDBPDatabase, openDB} from 'idb';
import {NewerBoardError} from '../board/newer-board';
import {addSnapshot} from './snapshots';
import {readRecords, type StoreName, type Stores, type Transaction} from './stores';

export const DATABASE_NAME = 'soundboard';
export const DATABASE_VERSION = 2;

export interface ConnectionEvents {
  /** A newer version of the app, in another tab, has taken the database over. */
  onSuperseded(): void;
  /** The browser has closed the connection, as it does when its storage fails or is cleared. */
  onLost(): void;
  /** A migration begins or ceases to wait for a tab that does not let go, as one that the browser has put to sleep. */
  onBlocked(blocked: boolean): void;
}

/** Runs `work`, and commits all of it or none. */
async function complete<T>(transaction: Transaction, work: () => Promise<T>): Promise<T> {
  // If `work` throws at once, nothing else waits for this.
  transaction.done.catch(() => undefined);
  try {
    return (await Promise.all([work(), transaction.done]))[0];
  } catch (thrown) {
    try {
      // A request can throw without ending its transaction, which would then commit half a change.
      transaction.abort();
    } catch {
      // It has ended already.
    }
    const error = transaction.error ?? thrown;
    // Its own message is empty, or speaks of transactions.
    throw (error as Error).name === 'AbortError'
      ? new Error('The browser broke off the write.', {cause: error})
      : error;
  }
}

async function migrate(transaction: Transaction, from: number, to: number): Promise<void> {
  const {db} = transaction;
  if (from < 1) {
    db.createObjectStore('records');
    db.createObjectStore('files');
    db.createObjectStore('damaged', {autoIncrement: true});
  }
  if (to < 2) return;
  if (from < 2) db.createObjectStore('snapshots', {autoIncrement: true});
  const records = await readRecords(transaction);
  if (records.size) await addSnapshot(transaction, 'migration', records);
}

/** One tab's way to the database. It opens on first use, and again after it was lost. */
export class Connection {
  private opened?: Promise<IDBPDatabase<Stores>>;

  constructor(private readonly events: ConnectionEvents) {}

  database(): Promise<IDBPDatabase<Stores>> {
    return (this.opened ??= this.open(DATABASE_VERSION)
      // A full disk has no room to migrate. All but snapshots work without that, and the next opening tries again.
      // The first error is the cause: any migrated database refuses version 1 as too old.
      .catch((error: unknown) => this.open(1).catch(() => Promise.reject(error)))
      .catch((error: unknown) => {
        this.opened = undefined;
        throw (error as Error).name === 'VersionError' ? new NewerBoardError() : error;
      }));
  }

  /** All or nothing. `work` may wait for nothing but the transaction's own requests. */
  async transact<T>(names: StoreName[], work: (transaction: Transaction) => Promise<T>): Promise<T> {
    const database = await this.database();
    const present = names.filter((name) => database.objectStoreNames.contains(name));
    const transaction = database.transaction(present, 'readwrite');
    return complete(transaction, () => work(transaction));
  }

  /** If the database could not be migrated when it was opened, the next use tries again. */
  async retryMigration(): Promise<void> {
    if ((await this.database()).version < DATABASE_VERSION) await this.close();
  }

  /** The next use opens it afresh. */
  async close(): Promise<void> {
    const {opened} = this;
    this.opened = undefined;
    (await opened)?.close();
  }

  private async open(version: number): Promise<IDBPDatabase<Stores>> {
    let failure: unknown;
    return openDB<Stores>(DATABASE_NAME, version, {
      upgrade(_database, from, _to, transaction) {
        complete(transaction, () => migrate(transaction, from, version)).catch((error: unknown) => (failure = error));
      },
      blocked: () => this.events.onBlocked(true),
      blocking: (_version, wanted) => {
        void this.close();
        if (wanted && wanted > DATABASE_VERSION) this.events.onSuperseded();
      },
      terminated: () => {
        this.opened = undefined;
        this.events.onLost();
      },
    })
      .catch((error: unknown) => {
        throw failure ?? error;
      })
      .finally(() => this.events.onBlocked(false));
  }
}
