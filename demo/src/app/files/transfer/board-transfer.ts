import {inject, Injectable} from '@angular/core';
import {download, fileNameFrom} from '../../common/browser/download';
import {readLocal, writeLocal} from '../../common/browser/local-values';
import {Activity, isCancellation, type Report} from '../../common/messages/activity';
import {messageOf, Notices} from '../../common/messages/notices';
import {counted} from '../../common/messages/words';
import {Dialogs} from '../../common/ui/dialogs';
import {BoardStore} from '../../model/board/board-store';
import {controlName} from '../../model/board/control-name';
import {removeBank} from '../../model/board/edits';
import {LIMITS, TOO_MANY_PADS} from '../../model/board/limits';
import {Performer} from '../../model/board/performer';
import {bankName, filesOf, padsOf} from '../../model/board/queries';
import type {Bank, Board} from '../../model/board/schema';
import {BoardFiles} from '../../model/storage/board-files';
import {BoardSaver} from '../../model/storage/board-saver';
import {markedImport} from '../../model/storage/import-mark';
import type {DamagedRecord} from '../../model/storage/records';
import {replacement} from '../../model/storage/snapshots';
import {fileUses} from '../archive/board-paths';
import {leftOutOf} from '../archive/left-out';
import {isBound, mergeBoard} from '../archive/merge-board';
import {boardOfBank} from '../archive/one-bank';
import {zipBoard} from '../archive/pack-board';
import {packDamaged} from '../archive/pack-damaged';
import {type BoardArchive, openArchive, unpackBoard, unusedFiles} from '../archive/unpack-board';
import {type Measured, type OnProgress, SoundMeasurer} from '../media/sound-measurer';
import {siteFiles} from '../site/site-files';
import type {Entry} from '../zip/entry';
import {writeZip, type ZipFiles} from '../zip/write-zip';
import {type ImportChoice, ImportDialog} from './import-dialog';
import {type LeftOut, LeftOutDialog} from './left-out-dialog';
import {measureBoard} from './measure-board';

/** The local value that holds the time of the last export of the whole board. */
const EXPORTED = 'exported';

export interface ImportedBoard {
  /** As the pads have them on the user's board. */
  padIds: string[];
  /** A line for each file that did not come with it. */
  missing: string[];
  /** A line for each file that plays only in part. */
  damaged: string[];
  /** A line for each file and controller binding that came with it and was not taken. */
  leftOut: string[];
}

interface DownloadOptions {
  /** What is left out besides cues and the pads of scenes. */
  omitted?: string[];
  complete?: (files: ZipFiles) => Promise<ZipFiles>;
}

/** Export, publish and import as the user meets them: with progress, and a question before anything is lost. */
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
    const omitted = hidden.map((bank) => `The hidden bank ${bankName(bank)}, with ${counted(bank.pads.length, 'pad')}`);
    if (board.bindings.length) omitted.push(counted(board.bindings.length, 'controller binding'));
    await this.downloadBoard('Publishing', shown, '-site', {
      omitted,
      complete: (files) => siteFiles(files, board.name || 'Soundboard'),
    });
  }

  /**
   * Asks whether to add a board or to replace the user's. It gives nothing if the answer is neither.
   * @throws with the user's board as it was.
   */
  async import(name: string, entries: readonly Entry[]): Promise<ImportedBoard | undefined> {
    const archive = await openArchive(entries);
    const choice = await this.dialogs.ask<ImportChoice>(ImportDialog, archive.board);
    if (!choice) return undefined;
    const padCount = padsOf(archive.board).length;
    if (choice === 'add' && padsOf(this.store.board()).length + padCount > LIMITS.pads) throw new Error(TOO_MANY_PADS);

    return this.activity.run(`Importing ${name}`, (report) =>
      markedImport(`“${name}”`, async () => {
        const {board, ...files} = await this.takeFiles(archive, report);
        const {padIds, leftOut} = this.takeBoard(name, board, choice);
        await this.saver.save();
        const unused = unusedFiles(archive, entries).map((path) => `${path}: No pad of the board plays it.`);
        return {...files, padIds, leftOut: [...unused, ...leftOut]};
      }),
    );
  }

  private takeBoard(name: string, board: Board, choice: ImportChoice): Pick<ImportedBoard, 'padIds' | 'leftOut'> {
    const kept = choice === 'add' ? this.store.board() : {banks: [], bindings: [], beat: null};
    this.store.change(`Import ${name}`, choice === 'add' ? mergeBoard(board) : replacement(board, 'replace'));
    const banks = this.store.board().banks.slice(kept.banks.length);
    this.performer.selectBank(banks.at(0)?.id ?? '');
    return {
      padIds: padsOf({banks}).map(({id}) => id),
      leftOut: board.bindings
        .filter((binding) => isBound(binding, kept.bindings))
        .map((binding) => `${controlName(binding)}: Your board has a binding for this control already.`)
        .concat(board.beat && kept.beat ? 'Its beat: Your board has one already.' : []),
    };
  }

  private async takeFiles(
    archive: BoardArchive,
    report: Report,
  ): Promise<{board: Board} & Pick<ImportedBoard, 'missing' | 'damaged'>> {
    const taken = filesOf(this.store.board());
    const {board, problems} = await unpackBoard(archive, this.files, {taken, onProgress: report});
    const damaged: string[] = [];
    const measure = async (path: string, onProgress: OnProgress): Promise<Measured> => {
      const measured = await this.measurer.measure(await this.files.blob(path), path, onProgress);
      if (measured.damage) damaged.push(`${fileUses(board).get(path)!.pads.join(', ')}: ${measured.damage}`);
      return measured;
    };
    return {board: await measureBoard(board, measure, report), missing: problems, damaged};
  }

  private async downloadBoard(
    doing: string,
    board: Board,
    suffix: string,
    {omitted = [], complete}: DownloadOptions = {},
  ): Promise<boolean> {
    const name = `${fileNameFrom(board.name, 'board')}${suffix}.zip`;
    const lines = [...omitted, ...leftOutOf(board, this.store.board(), this.store.pads())];
    if (!(await this.mayLeaveOut({name, lines}))) return false;
    return this.downloadZip(doing, name, (onProgress) => zipBoard(board, this.files, {complete, onProgress}));
  }

  private async mayLeaveOut(leftOut: LeftOut): Promise<boolean> {
    return !leftOut.lines.length || !!(await this.dialogs.ask<true>(LeftOutDialog, leftOut));
  }

  /** Resolves with whether there was a download. */
  private async downloadZip(
    doing: string,
    name: string,
    pack: (report: Report) => Promise<{zip: Blob; problems: string[]}>,
  ): Promise<boolean> {
    try {
      const {zip, problems} = await this.activity.run(`${doing} ${name}`, pack);
      // Only packing finds the files that cannot be read.
      if (!(await this.mayLeaveOut({name, lines: problems}))) return false;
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
