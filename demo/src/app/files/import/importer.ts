import {inject, Injectable} from '@angular/core';
import {Activity, isCancellation} from '../../common/messages/activity';
import {Notices} from '../../common/messages/notices';
import {BoardStore, LOCKED} from '../../model/board/board-store';
import {LIMITS, TOO_MANY_PADS} from '../../model/board/limits';
import {BoardSaver} from '../../model/storage/board-saver';
import {storageProblem} from '../../model/storage/storage-problem';
import {BoardTransfer} from '../transfer/board-transfer';
import type {Entry} from '../zip/entry';
import {isPicture} from './file-kinds';
import {ImportReport} from './import-report';
import {PadImporter} from './pad-importer';
import {droppedEntries, pickedEntries} from './picked-files';
import {type Brought, sortOut} from './sort-out';

/** Takes whatever the user brings, and says in one message what became of it. */
@Injectable({providedIn: 'root'})
export class Importer {
  private readonly store = inject(BoardStore);
  private readonly saver = inject(BoardSaver);
  private readonly pads = inject(PadImporter);
  private readonly transfer = inject(BoardTransfer);
  private readonly activity = inject(Activity);
  private readonly notices = inject(Notices);

  picked(files: Iterable<File>): Promise<void> {
    return this.import(pickedEntries(files));
  }

  async dropped(items: readonly (FileSystemEntry | File)[]): Promise<void> {
    const entries = await droppedEntries(items, LIMITS.pads);
    if (entries) return this.import(entries);
    this.notices.error(`Nothing was added: that is too many files. ${TOO_MANY_PADS}`);
  }

  private async import(entries: readonly Entry[]): Promise<void> {
    if (this.store.locked()) return this.notices.show({text: LOCKED});
    // Before anything can show another bank.
    const looseBank = this.pads.looseBank();
    const brought = await this.open(entries);
    if (!brought) return;
    const {boards, problems} = brought;
    const files = brought.files.filter(({path}) => !isPicture(path));
    if (!boards.length && !files.length && !problems.length) {
      return this.notices.show({text: 'There were no sounds in that.'});
    }

    const report = new ImportReport();
    report.failed.push(...problems);
    if (!(await this.importBoards(boards, report))) report.untried += files.length;
    else if (files.length) await this.pads.import(files, looseBank, report);
    this.notices.show(report.summary(this.store.board(), this.saver.state() !== 'unsaved'));
  }

  /** Gives nothing if the user cancels. */
  private async open(entries: readonly Entry[]): Promise<Brought | undefined> {
    try {
      return await this.activity.run('Opening', async (progress) => {
        const throwIfCancelled = (): void => progress(0, 1);
        return sortOut(entries, throwIfCancelled).finally(throwIfCancelled);
      });
    } catch (error) {
      if (isCancellation(error)) return undefined;
      throw error;
    }
  }

  /** Resolves with false if the user cancels. */
  private async importBoards(boards: Brought['boards'], report: ImportReport): Promise<boolean> {
    for (const [index, {name, entries}] of boards.entries()) {
      try {
        const imported = await this.transfer.import(name, entries);
        if (imported) report.addBoard(imported);
      } catch (error) {
        if (isCancellation(error)) {
          report.untried += boards.length - index;
          return false;
        }
        report.failed.push(`${name}: ${storageProblem(error)}`);
      }
    }
    return true;
  }
}
