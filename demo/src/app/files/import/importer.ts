import {inject, Injectable} from '@angular/core';
import {messageOf, Notices} from '../../common/messages/notices';
import {BoardStore, LOCKED} from '../../model/board/board-store';
import {LIMITS, TOO_MANY_PADS} from '../../model/board/limits';
import {findBoardJson} from '../archive/unpack-board';
import {BoardTransfer} from '../transfer/board-transfer';
import {type Entry, folderOf, isClutter, stemOf} from '../zip/entry';
import {readZip} from '../zip/read-zip';
import {isPicture} from './file-kinds';
import {PadImporter} from './pad-importer';
import {droppedEntries, pickedEntries} from './picked-files';

function withoutClutter(entries: readonly Entry[]): Entry[] {
  return entries.filter(({path}) => !isClutter(path));
}

/** Takes whatever the user brings, and tells boards from sounds. */
@Injectable({providedIn: 'root'})
export class Importer {
  private readonly store = inject(BoardStore);
  private readonly pads = inject(PadImporter);
  private readonly transfer = inject(BoardTransfer);
  private readonly notices = inject(Notices);

  picked(files: Iterable<File>): Promise<void> {
    return this.import(pickedEntries(files));
  }

  async dropped(items: readonly (FileSystemEntry | File)[]): Promise<void> {
    const entries = await droppedEntries(items, LIMITS.pads);
    if (entries) return this.import(entries);
    this.notices.error(`Nothing was added: that is too many files. ${TOO_MANY_PADS}`);
  }

  private async import(all: readonly Entry[]): Promise<void> {
    if (this.store.locked()) return this.notices.show({text: LOCKED});
    const entries = withoutClutter(all);
    const boardJson = findBoardJson(entries);
    const unpacked = boardJson ? entries.filter(({path}) => path.startsWith(folderOf(boardJson.path))) : [];
    const zips = entries.filter(({path}) => /^[^/]*\.zip$/i.test(path));
    const taken = new Set([...unpacked, ...zips]);
    const sounds = entries.filter((entry) => !taken.has(entry));

    if (boardJson) await this.transfer.import(boardJson.path, unpacked);
    for (const zip of zips) await this.importZip(zip);
    if (sounds.some(({path}) => !isPicture(path))) await this.pads.import(sounds);
    else if (!taken.size) this.notices.show({text: 'There were no sounds in that.'});
  }

  /** A zip with no board in it is a folder of sounds. */
  private async importZip({path: name, read}: Entry): Promise<void> {
    let entries: Entry[];
    try {
      entries = withoutClutter(await readZip(await read()));
      if (entries.every(({path}) => isPicture(path))) throw new Error('There are no sounds in it.');
    } catch (error) {
      return this.notices.error(`“${name}” was not imported. Your board is as it was.`, [messageOf(error)]);
    }
    if (findBoardJson(entries)) return this.transfer.import(name, entries);
    return this.pads.import(entries.map((entry) => ({...entry, path: `${stemOf(name)}/${entry.path}`})));
  }
}
