import {inject, Injectable} from '@angular/core';
import {download, fileNameFrom} from '../../common/browser/download';
import {readLocal, writeLocal} from '../../common/browser/local-values';
import {Activity, isCancellation, type Report} from '../../common/messages/activity';
import {messageOf, Notices} from '../../common/messages/notices';
import {counted} from '../../common/messages/words';
import {Dialogs} from '../../common/ui/dialogs';
import {BoardStore} from '../../model/board/board-store';
import {removeBank} from '../../model/board/edits';
import {LIMITS, TOO_MANY_PADS} from '../../model/board/limits';
import {Performer} from '../../model/board/performer';
import {filesOf, padsOf} from '../../model/board/queries';
import type {Bank, Board} from '../../model/board/schema';
import {BoardFiles} from '../../model/storage/board-files';
import {BoardSaver} from '../../model/storage/board-saver';
import {markedImport} from '../../model/storage/import-mark';
import type {DamagedRecord} from '../../model/storage/records';
import {replacement} from '../../model/storage/snapshots';
import {storageProblem} from '../../model/storage/storage-problem';
import {mergeBoard} from '../archive/merge-board';
import {boardOfBank} from '../archive/one-bank';
import {zipBoard} from '../archive/pack-board';
import {packDamaged} from '../archive/pack-damaged';
import {type BoardArchive, openArchive, unpackBoard, type Unpacked} from '../archive/unpack-board';
import {SoundMeasurer} from '../media/sound-measurer';
import {siteFiles} from '../site/site-files';
import type {Entry} from '../zip/entry';
import {writeZip, type ZipFiles} from '../zip/write-zip';
import {type ImportChoice, ImportDialog} from './import-dialog';
import {measureBoard} from './measure-board';

/** The local value that holds the time of the last export of the whole board. */
const EXPORTED = 'exported';

/** Export, publish and import as the user meets them: with progress, a question, and a word on how it went. */
@Injectable({providedIn: 'root'})
export class BoardTransfer {
  private readonly store = inject(BoardStore);
  private readonly saver = inject(BoardSaver);
  private readonly performer = inject(Performer);
  private readonly files = inject(BoardFiles);
  private readonly measurer = inject(SoundMeasurer);
  private readonly activity = inject(Activity);
  private readonly notices = inject(Notices);
  private readonly dialogs = inject(Dialogs);

  /** When the whole board was last exported from this browser, if ever. */
  lastExport(): number | undefined {
    return Number(readLocal(EXPORTED)) || undefined;
  }

  async export(): Promise<void> {
    if (await this.downloadBoard('Exporting', this.store.board(), '')) writeLocal(EXPORTED, String(Date.now()));
  }

  async exportBank(bank: Bank): Promise<void> {
    await this.downloadBoard('Exporting', boardOfBank(this.store.board(), bank), '-bank');
  }

  async exportDamaged(records: DamagedRecord[]): Promise<void> {
    await this.downloadZip('Exporting', 'damaged-records.zip', async (report) => ({
      zip: await writeZip(await packDamaged(records, this.files), report),
      problems: [],
    }));
  }

  /** Hidden banks stay behind: a published site is public, and has no way to show them. */
  async publish(): Promise<void> {
    const board = this.store.board();
    const hidden = board.banks.filter((bank) => bank.hidden);
    const shown = hidden.reduce<Board>((rest, {id}) => removeBank(id)(rest), {...board, bindings: []});
    await this.downloadBoard('Publishing', shown, '-site', (files) => siteFiles(files, board.name || 'Soundboard'));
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
        const {board, problems} = await this.takeFiles(archive, report);
        const kept = choice === 'add' ? this.store.board().banks.length : 0;
        this.store.change(`Import ${name}`, choice === 'add' ? mergeBoard(board) : replacement(board, 'replace'));
        this.performer.selectBank(this.store.board().banks.at(kept)?.id ?? '');
        await this.saver.save();
        const text = `Imported ${counted(padCount, 'pad')}`;
        if (problems.length) this.notices.error(`${text}, but without ${counted(problems.length, 'file')}.`, problems);
        else this.notices.show({text: `${text}.`});
      }),
    );
  }

  private async takeFiles(archive: BoardArchive, report: Report): Promise<Unpacked> {
    const taken = filesOf(this.store.board());
    const {board, problems} = await unpackBoard(archive, this.files, {taken, onProgress: report});
    const measured = await measureBoard(
      board,
      async (path, onProgress) => this.measurer.measure(await this.files.blob(path), path, onProgress),
      report,
    );
    return {board: measured, problems};
  }

  private downloadBoard(
    doing: string,
    board: Board,
    suffix: string,
    complete?: (files: ZipFiles) => Promise<ZipFiles>,
  ): Promise<boolean> {
    const name = `${fileNameFrom(board.name, 'board')}${suffix}.zip`;
    return this.downloadZip(doing, name, (onProgress) => zipBoard(board, this.files, {complete, onProgress}));
  }

  /** Resolves with whether there was a download. */
  private async downloadZip(
    doing: string,
    name: string,
    pack: (report: Report) => Promise<{zip: Blob; problems: string[]}>,
  ): Promise<boolean> {
    try {
      const {zip, problems} = await this.activity.run(`${doing} ${name}`, pack);
      download(zip, name);
      if (problems.length) this.notices.error(`${name} lacks ${counted(problems.length, 'file')}.`, problems);
      else this.notices.show({text: `${name} is in your downloads.`});
      return true;
    } catch (error) {
      if (!isCancellation(error)) this.notices.error(`${doing} failed.`, [messageOf(error)]);
      return false;
    }
  }
}
