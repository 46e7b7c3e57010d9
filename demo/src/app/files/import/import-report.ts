import type {Notice} from '../../common/messages/notices';
import {counted} from '../../common/messages/words';
import {TOO_MANY_PADS} from '../../model/board/limits';
import {padsOf} from '../../model/board/queries';
import type {Board} from '../../model/board/schema';
import type {ImportedBoard} from '../transfer/board-transfer';

function are(count: number, noun: string, verb = ['is', 'are']): string {
  return `${counted(count, noun)} ${verb[count === 1 ? 0 : 1]}`;
}

function were(count: number, noun: string): string {
  return are(count, noun, ['was', 'were']);
}

function countIn(items: readonly {id: string}[], ids: ReadonlySet<string>): number {
  return items.filter(({id}) => ids.has(id)).length;
}

/** All that one import has done. Its steps write here and show nothing, so that the user gets one message. */
export class ImportReport {
  /** The ids of the pads of whole boards. It is undefined until a board is imported, since one may have no pads. */
  private boardPads?: Set<string>;
  /** The ids of the pads that were made of files. */
  readonly pads = new Set<string>();
  readonly setLists = new Set<string>();
  /** Those that were added to a pad. */
  sounds = 0;

  // Each of these has a line for each file, track or binding.
  readonly failed: string[] = [];
  readonly damaged: string[] = [];
  private readonly missingFiles: string[] = [];
  readonly missingTracks: string[] = [];
  private readonly leftOut: string[] = [];

  /** How many files were refused together, for the limit of pads. */
  tooMany = 0;
  /** How many files were never tried, since the user cancelled or the disk was full. */
  untried = 0;

  addBoard({padIds, missing, damaged, leftOut}: ImportedBoard): void {
    this.boardPads = new Set([...(this.boardPads ?? []), ...padIds]);
    this.missingFiles.push(...missing);
    this.damaged.push(...damaged);
    this.leftOut.push(...leftOut);
  }

  /** It counts what is on `board`, since an undo or another tab may have taken some of it away. */
  summary(board: Board, isSaved: boolean): Notice {
    const imported = this.boardPads && countIn(padsOf(board), this.boardPads);
    const pads = countIn(padsOf(board), this.pads);
    const setLists = countIn(board.setLists, this.setLists);
    const gone = (this.boardPads?.size ?? 0) + this.pads.size - (imported ?? 0) - pads;
    const added = [
      pads && counted(pads, 'pad'),
      setLists && counted(setLists, 'set list'),
      this.sounds && counted(this.sounds, 'sound'),
    ].filter(Boolean);
    const done = [
      imported !== undefined && `Imported ${counted(imported, 'pad')}.`,
      added.length && `Added ${added.join(' and ')}.`,
    ].filter(Boolean);
    const problems = [...this.problems(), done.length && !isSaved && 'Not all of this is saved.'].filter(Boolean);
    const text = [
      ...(done.length ? done : ['Nothing was added.']),
      gone && `${were(gone, 'pad')} undone or deleted meanwhile.`,
      ...problems,
      this.untried && `It stopped with ${counted(this.untried, 'file')} to go.`,
    ]
      .filter(Boolean)
      .join(' ');
    const details = [...this.failed, ...this.damaged, ...this.missingFiles, ...this.missingTracks, ...this.leftOut];
    return problems.length ? {kind: 'error', text, details} : {text};
  }

  private problems(): (string | 0)[] {
    const {failed, damaged, missingFiles, missingTracks, leftOut, tooMany} = this;
    return [
      tooMany && `${counted(tooMany, 'file')} would not fit. ${TOO_MANY_PADS}`,
      failed.length && `${counted(failed.length, 'file')} could not be added.`,
      damaged.length && `${are(damaged.length, 'file')} damaged or cut short: what can be read is on the board.`,
      missingFiles.length && `The board came without ${counted(missingFiles.length, 'file')}.`,
      missingTracks.length && `${counted(missingTracks.length, 'track')} could not be found.`,
      leftOut.length && `${were(leftOut.length, 'other item')} left out.`,
    ];
  }
}
