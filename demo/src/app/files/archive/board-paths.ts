import {padName, padsOf} from '../../model/board/queries';
import type {Board, Pad} from '../../model/board/schema';
import type {FileFolder} from '../../model/storage/file-paths';

export interface FileUse {
  folder: FileFolder;
  /** The name of a pad that uses the file, for messages. */
  pad: string;
}

export function fileUses(board: Board): Map<string, FileUse> {
  const uses = new Map<string, FileUse>();
  for (const pad of padsOf(board)) {
    if (pad.image) uses.set(pad.image, {folder: 'images', pad: padName(pad)});
    for (const sound of pad.sounds) {
      if (sound.type === 'file') uses.set(sound.file, {folder: 'audio', pad: padName(pad)});
    }
  }
  return uses;
}

export function renameFiles(board: Board, paths: ReadonlyMap<string, string>): Board {
  const renamed = (path: string): string => paths.get(path) ?? path;
  const rename = (pad: Pad): Pad => ({
    ...pad,
    image: pad.image && renamed(pad.image),
    sounds: pad.sounds.map((sound) => (sound.type === 'file' ? {...sound, file: renamed(sound.file)} : sound)),
  });
  return {...board, banks: board.banks.map((bank) => ({...bank, pads: bank.pads.map(rename)}))};
}
