import {padName, padsOf} from '../../model/board/queries';
import type {Board, Pad} from '../../model/board/schema';
import type {FileFolder} from '../../model/storage/file-paths';

export interface FileUse {
  folder: FileFolder;
  /** The names of the pads that use the file, for messages. */
  pads: string[];
}

export function fileUses(board: Board): Map<string, FileUse> {
  const uses = new Map<string, FileUse>();
  const note = (path: string, folder: FileFolder, pad: Pad): void => {
    const pads = uses.get(path)?.pads ?? [];
    if (pads.at(-1) !== padName(pad)) pads.push(padName(pad));
    uses.set(path, {folder, pads});
  };
  for (const pad of padsOf(board)) {
    if (pad.image) note(pad.image, 'images', pad);
    for (const sound of pad.sounds) {
      if (sound.type === 'file') note(sound.file, 'audio', pad);
    }
  }
  return uses;
}

export function renameFiles(board: Board, paths: ReadonlyMap<string, string>): Board {
  const renamed = (path: string): string => paths.get(path) ?? path;
  return mapPads(board, (pad) => ({
    ...pad,
    image: pad.image && renamed(pad.image),
    sounds: pad.sounds.map((sound) => (sound.type === 'file' ? {...sound, file: renamed(sound.file)} : sound)),
  }));
}

export function mapPads(board: Board, change: (pad: Pad) => Pad): Board {
  return {...board, banks: board.banks.map((bank) => ({...bank, pads: bank.pads.map(change)}))};
}
