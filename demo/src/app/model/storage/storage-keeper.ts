import {inject, Injectable} from '@angular/core';
import {BoardStore} from '../board/board-store';
import type {Board} from '../board/schema';
import {BoardFiles} from './board-files';
import {BoardSaver} from './board-saver';
import {type DamagedRecord, fromRecords} from './records';
import {readSnapshots, replacement} from './snapshots';
import {StoredFiles} from './stored-files';
import {hasSnapshots, type SnapshotReason} from './stores';
import {hasOtherTabs} from './tabs';

export interface KeptBoard {
  id: number;
  time: number;
  reason: SnapshotReason;
  board: Board;
}

/** What storage holds besides the board: its snapshots, its damaged records, and files that no pad uses. */
@Injectable({providedIn: 'root'})
export class StorageKeeper {
  private readonly store = inject(BoardStore);
  private readonly files = inject(BoardFiles);
  private readonly saver = inject(BoardSaver);
  private readonly connection = this.saver.connection;

  /** Newest first. */
  async snapshots(): Promise<KeptBoard[]> {
    const snapshots = await this.connection.transact(['records', 'snapshots'], readSnapshots);
    return snapshots.map(({records, ...facts}) => ({...facts, board: fromRecords(new Map(records)).board})).reverse();
  }

  /**
   * The board that it replaces becomes a snapshot in its turn.
   * @returns Whether it is saved. If not, it is on show and waits, as any change does.
   */
  async restore({board}: KeptBoard): Promise<boolean> {
    this.store.change('Restore a snapshot', replacement(board, 'restore'));
    await this.saver.save();
    return this.saver.state() !== 'unsaved';
  }

  async damaged(): Promise<DamagedRecord[]> {
    return (await this.connection.database()).getAll('damaged');
  }

  discardDamaged(): Promise<void> {
    return this.connection.transact(['damaged'], (transaction) => transaction.objectStore('damaged').clear());
  }

  /**
   * Deletes the files of deleted pads, which ends undo. No import may be running.
   * @returns How many it deleted.
   */
  async freeSpace({keepSnapshots}: {keepSnapshots: boolean}): Promise<number> {
    if (await hasOtherTabs())
      throw new Error('Close the soundboard’s other tabs first: they may still need the files.');
    await this.saver.save();
    this.store.forgetUndo();
    if (!keepSnapshots) {
      await this.connection.transact(['records', 'snapshots'], async (transaction) => {
        if (hasSnapshots(transaction)) await transaction.objectStore('snapshots').clear();
      });
    }
    const deleted = await new StoredFiles(this.connection).deleteUnused(this.store.board());
    this.files.forget(deleted);
    // There may be room now for a migration, and for changes, that had none.
    await this.connection.close();
    await this.saver.save();
    return deleted.length;
  }
}
