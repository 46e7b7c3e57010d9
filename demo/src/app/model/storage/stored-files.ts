import {filesOf} from '../board/queries';
import type {Board} from '../board/schema';
import type {Connection} from './connection';
import {stringsIn} from './records';
import {readSnapshots} from './snapshots';
import type {Stores} from './stores';

/** How a private WebKit window refuses a Blob. It takes bytes. */
const BLOB_REFUSALS = ['UnknownError', 'DataCloneError'];

/** The database's audio and images. */
export class StoredFiles {
  constructor(private readonly connection: Connection) {}

  async getFile(path: string): Promise<Blob | undefined> {
    const file = await (await this.connection.database()).get('files', path);
    if (file instanceof Blob) return file;
    return file?.bytes && new Blob([file.bytes], {type: file.type});
  }

  async hasFile(path: string): Promise<boolean> {
    return (await (await this.connection.database()).count('files', path)) > 0;
  }

  async addFile(path: string, file: Blob): Promise<void> {
    try {
      await this.add(path, file);
    } catch (error) {
      if (!BLOB_REFUSALS.includes((error as Error).name)) throw error;
      await this.add(path, {bytes: await file.arrayBuffer(), type: file.type});
    }
  }

  deleteFile(path: string): Promise<void> {
    return this.connection.transact(['files'], (transaction) => transaction.objectStore('files').delete(path));
  }

  /**
   * Deletes the files that nothing names: neither `board`, the stored board, a snapshot nor a damaged record. It writes
   * nothing, and so works on a full disk.
   * @returns Their paths.
   */
  deleteUnused(board: Board): Promise<string[]> {
    return this.connection.transact(['files', 'records', 'damaged', 'snapshots'], async (transaction) => {
      const files = transaction.objectStore('files');
      const used = filesOf(board);
      const spare = (await files.getAllKeys()).filter((path) => !used.has(path));
      if (!spare.length) return [];

      const named = stringsIn([
        await transaction.objectStore('records').getAll(),
        await transaction.objectStore('damaged').getAll(),
        await readSnapshots(transaction),
      ]);
      const unused = spare.filter((path) => !named.has(path));
      for (const path of unused) await files.delete(path);
      return unused;
    });
  }

  private async add(path: string, file: Stores['files']['value']): Promise<void> {
    await this.connection.transact(['files'], (transaction) => transaction.objectStore('files').add(file, path));
  }
}
