import {messageOf} from '../../common/messages/notices';
import type {Board} from '../../model/board/schema';
import type {BoardFiles} from '../../model/storage/board-files';
import {isSafePath, newPath} from '../../model/storage/file-paths';
import {baseName} from '../zip/entry';
import type {ZipFiles} from '../zip/write-zip';
import {BOARD_JSON, writeBoardJson} from './board-json';
import {fileUses, renameFiles} from './board-paths';

export interface Packed {
  files: ZipFiles;
  /** A line for each file that could not be read. The rest is packed all the same. */
  problems: string[];
}

/** Gathers `board.json` and every file that it names, the app's own samples too. */
export async function packBoard(board: Board, shelf: Pick<BoardFiles, 'blob'>): Promise<Packed> {
  const uses = fileUses(board);
  const paths = new Map<string, string>();
  const files = new Map<string, Blob>();
  const problems: string[] = [];
  for (const [path, {folder, pad}] of uses) {
    const wanted = `${folder}/${baseName(path)}`;
    const free = wanted === path || !(uses.has(wanted) || files.has(wanted));
    const packedPath = free && isSafePath(folder, wanted) ? wanted : newPath(folder, path);
    paths.set(path, packedPath);
    try {
      files.set(packedPath, await shelf.blob(path));
    } catch (error) {
      problems.push(`${pad}: ${messageOf(error)}`);
    }
  }
  return {files: new Map([[BOARD_JSON, writeBoardJson(renameFiles(board, paths))], ...files]), problems};
}
