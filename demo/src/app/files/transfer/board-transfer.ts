import {inject, Injectable} from '@angular/core';
import {download, fileNameFrom} from '../../common/browser/download';
import {Activity, isCancellation} from '../../common/messages/activity';
import {messageOf, Notices} from '../../common/messages/notices';
import {counted} from '../../common/messages/words';
import {Dialogs} from '../../common/ui/dialogs';
import {BoardStore} from '../../model/board/board-store';
import {removeBank} from '../../model/board/edits';
import {LIMITS, TOO_MANY_PADS} from '../../model/board/limits';
import {Performer} from '../../model/board/performer';
import {padsOf} from '../../model/board/queries';
import type {Board} from '../../model/board/schema';
import {BoardFiles} from '../../model/storage/board-files';
import {BoardSaver} from '../../model/storage/board-saver';
import {markedImport} from '../../model/storage/import-mark';
import {storageProblem} from '../../model/storage/storage-problem';
import {mergeBoard} from '../archive/merge-board';
import {packBoard} from '../archive/pack-board';
import {type BoardArchive, openArchive, unpackBoard} from '../archive/unpack-board';
import {siteFiles} from '../site/site-files';
import type {Entry} from '../zip/entry';
import {writeZip, type ZipFiles} from '../zip/write-zip';
import {type ImportChoice, ImportDialog} from './import-dialog';

/** Export, publish and import as the user meets them: with progress, a question, and a word on how it went. */
@Injectable({providedIn: 'root'})
export class BoardTransfer {
  private readonly store = inject(BoardStore);
  private readonly saver = inject(BoardSaver);
  private readonly performer = inject(Performer);
  private readonly files = inject(BoardFiles);
  private readonly activity = inject(Activity);
  private readonly notices = inject(Notices);
  private readonly dialogs = inject(Dialogs);

  export(): Promise<void> {
    return this.downloadZip('Exporting', this.store.board(), '', async (files) => files);
  }

  /** Hidden banks stay behind: a published site is public, and has no way to show them. */
  publish(): Promise<void> {
    const board = this.store.board();
    const hidden = board.banks.filter((bank) => bank.hidden);
    const shown = hidden.reduce<Board>((rest, {id}) => removeBank(id)(rest), {...board, bindings: []});
    return this.downloadZip('Publishing', shown, '-site', (files) => siteFiles(files, board.name || 'Soundboard'));
  }

  async import(name: string, entries: readonly Entry[]): Promise<void> {
    try {
      const archive = await openArchive(entries);
      const choice = await this.dialogs.ask<ImportChoice>(ImportDialog, archive.board);
      if (choice) await this.unpack(name, archive, choice);
    } catch (error) {
      if (isCancellation(error)) return;
      this.notices.error(`“${name}” was not imported. Your board is as it was.`, [storageProblem(error)]);
    }
  }

  private async unpack(name: string, archive: BoardArchive, choice: ImportChoice): Promise<void> {
    const padCount = padsOf(archive.board).length;
    if (choice === 'add' && padsOf(this.store.board()).length + padCount > LIMITS.pads) throw new Error(TOO_MANY_PADS);

    await this.activity.run(`Importing ${name}`, (report) =>
      markedImport(`“${name}”`, async () => {
        const {board, problems} = await unpackBoard(archive, this.files, report);
        const kept = choice === 'add' ? this.store.board().banks.length : 0;
        this.store.change(`Import ${name}`, choice === 'add' ? mergeBoard(board) : () => board);
        this.performer.selectBank(this.store.board().banks.at(kept)?.id ?? '');
        await this.saver.save();
        const text = `Imported ${counted(padCount, 'pad')}`;
        if (problems.length) this.notices.error(`${text}, but without ${counted(problems.length, 'file')}.`, problems);
        else this.notices.show({text: `${text}.`});
      }),
    );
  }

  private async downloadZip(
    doing: string,
    board: Board,
    suffix: string,
    complete: (files: ZipFiles) => Promise<ZipFiles>,
  ): Promise<void> {
    const name = `${fileNameFrom(board.name, 'board')}${suffix}.zip`;
    try {
      await this.activity.run(`${doing} ${name}`, async (report) => {
        const {files, problems} = await packBoard(board, this.files);
        download(await writeZip(await complete(files), report), name);
        if (problems.length) this.notices.error(`${name} lacks ${counted(problems.length, 'file')}.`, problems);
        else this.notices.show({text: `${name} is in your downloads.`});
      });
    } catch (error) {
      if (!isCancellation(error)) this.notices.error(`${doing} failed.`, [messageOf(error)]);
    }
  }
}
