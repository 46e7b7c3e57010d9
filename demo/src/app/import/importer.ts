import {inject, Injectable} from '@angular/core';
import {BoardTransfer} from '../archive/board-transfer';
import {baseName, type Entry, folderOf, isClutter} from '../archive/entry';
import {readZip} from '../archive/read-zip';
import {findBoardJson} from '../archive/unpack-board';
import {Notices} from '../shell/notices';
import {PadImporter} from './pad-importer';
import {droppedEntries, pickedEntries} from './picked-files';

/** Takes whatever the user brings, and tells boards from sounds. */
@Injectable({providedIn: 'root'})
export class Importer {
  private readonly pads = inject(PadImporter);
  private readonly transfer = inject(BoardTransfer);
  private readonly notices = inject(Notices);

  picked(files: Iterable<File>): Promise<void> {
    return this.import(pickedEntries(files));
  }

  async dropped(items: readonly (FileSystemEntry | File)[]): Promise<void> {
    return this.import(await droppedEntries(items));
  }

  private async import(all: readonly Entry[]): Promise<void> {
    const entries = all.filter(({path}) => !isClutter(path));
    if (!entries.length) return this.notices.show({text: 'There were no sounds in that.'});

    const boardJson = findBoardJson(entries);
    const unpacked = boardJson ? entries.filter(({path}) => path.startsWith(folderOf(boardJson.path))) : [];
    const zips = entries.filter(({path}) => /^[^/]*\.zip$/i.test(path));
    const boards = new Set([...unpacked, ...zips]);
    const sounds = entries.filter((entry) => !boards.has(entry));

    if (boardJson) await this.transfer.import(boardJson.path, async () => unpacked);
    for (const zip of zips) await this.transfer.import(baseName(zip.path), async () => readZip(await zip.read()));
    if (sounds.length) await this.pads.import(sounds);
  }
}
