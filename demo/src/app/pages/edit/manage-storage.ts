import {DialogRef} from '@angular/cdk/dialog';
import {ChangeDetectionStrategy, Component, inject, signal} from '@angular/core';
import {Activity} from '../../common/messages/activity';
import {type Notice, Notices} from '../../common/messages/notices';
import {counted} from '../../common/messages/words';
import {outcomeOf} from '../../common/ui/outcome';
import {BoardTransfer} from '../../files/transfer/board-transfer';
import {formatBytes} from '../../model/board/limits';
import {padsOf} from '../../model/board/queries';
import {allowance} from '../../model/storage/allowance';
import {describeRecord} from '../../model/storage/records';
import {type KeptBoard, StorageKeeper} from '../../model/storage/storage-keeper';
import {storageProblem} from '../../model/storage/storage-problem';
import type {SnapshotReason} from '../../model/storage/stores';

const REASONS: Record<SnapshotReason, string> = {
  daily: 'Before the day’s first change',
  replace: 'Before an import replaced it',
  restore: 'Before a snapshot was restored',
  migration: 'Before an update of the app',
};

/** The part of Manage that tells how safe the board is, and reaches what storage holds besides it. */
@Component({
  selector: 'app-manage-storage',
  templateUrl: './manage-storage.html',
  styleUrl: './manage-storage.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ManageStorage {
  private readonly keeper = inject(StorageKeeper);
  private readonly activity = inject(Activity);
  private readonly notices = inject(Notices);
  /** Only in a secure context. */
  protected readonly storage = (navigator as Partial<Navigator>).storage;
  protected readonly dialog = inject(DialogRef);
  protected readonly transfer = inject(BoardTransfer);

  protected readonly reasons = REASONS;
  protected readonly formatBytes = formatBytes;
  protected readonly describeRecord = describeRecord;
  protected readonly lastExport = this.transfer.lastExport();
  protected readonly allowance = outcomeOf(allowance());
  protected readonly persisted = outcomeOf(Promise.resolve(this.storage?.persisted()));
  protected readonly snapshots = outcomeOf(this.keeper.snapshots());
  protected readonly damaged = outcomeOf(this.keeper.damaged());
  /** The browser's answer, once the user has asked it to keep the board. */
  protected readonly granted = signal<boolean | undefined>(undefined);

  protected dateOf(time: number): string {
    return new Date(time).toLocaleString(undefined, {dateStyle: 'medium', timeStyle: 'short'});
  }

  protected contentsOf({board}: KeptBoard): string {
    return `${board.name || 'Untitled board'}, ${counted(padsOf(board).length, 'pad')}`;
  }

  protected async askToPersist(): Promise<void> {
    this.granted.set((await this.storage?.persist()) ?? false);
  }

  protected restore(snapshot: KeptBoard): Promise<void> {
    return this.run('Restoring', async () => {
      const board = `board of ${this.dateOf(snapshot.time)}`;
      if (await this.keeper.restore(snapshot)) return {text: `Restored the ${board}.`};
      return {
        kind: 'error',
        text: `The ${board} is on show, but could not be saved. Until it is, a reload undoes this.`,
      };
    });
  }

  protected freeSpace(keepSnapshots: boolean): Promise<void> {
    return this.run('Freeing space', async () => {
      const count = await this.keeper.freeSpace({keepSnapshots});
      return {text: `Deleted ${keepSnapshots ? '' : 'the snapshots and '}${counted(count, 'unused file')}.`};
    });
  }

  protected discardDamaged(): Promise<void> {
    return this.run('Discarding', async () => {
      await this.keeper.discardDamaged();
      return {text: 'Discarded the damaged records.'};
    });
  }

  /** As an activity, it waits for an import whose files no pad names yet. */
  private async run(doing: string, job: () => Promise<Notice>): Promise<void> {
    this.dialog.close();
    try {
      this.notices.show(await this.activity.run(doing, job));
    } catch (error) {
      this.notices.error(`${doing} failed.`, [storageProblem(error)]);
    }
  }
}
