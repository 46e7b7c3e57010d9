import {messageOf} from '../../common/messages/notices';
import type {Board} from '../../model/board/schema';
import type {BoardFiles} from '../../model/storage/board-files';
import {isSafePath, newPath} from '../../model/storage/file-paths';
import {baseName} from '../zip/entry';
import {UnreadableFileError, writeZip, type ZipFiles} from '../zip/write-zip';
import {BOARD_JSON, writeBoardJson} from './board-json';
import {fileUses, renameFiles} from './board-paths';

type Shelf = Pick<BoardFiles, 'blob'>;

export interface Packed {
  files: ZipFiles;
  /** A line for each file that could not be read. The rest is packed all the same. */
  problems: string[];
}

export interface ZipOptions {
  /** Adds further files to the board's. */
  complete?: (files: ZipFiles) => Promise<ZipFiles>;
  onProgress?: (done: number, total: number) => void;
}

const UNREADABLE = 'Its file can no longer be read from this browser’s storage. Edit the pad and add the file again.';

/** A stored Blob still has its size when the file behind it has gone, or was cut short. */
export async function isReadable(file: Blob): Promise<boolean> {
  const end = file.slice(-1);
  return (await end.arrayBuffer().catch(() => undefined))?.byteLength === end.size;
}

/** Gathers `board.json` and every file that it names, the app's own samples too. */
export async function packBoard(board: Board, shelf: Shelf, unreadable?: ReadonlySet<Blob>): Promise<Packed> {
  const uses = fileUses(board);
  const paths = new Map<string, string>();
  const files = new Map<string, Blob>();
  const problems: string[] = [];
  for (const [path, {folder, pads}] of uses) {
    const wanted = `${folder}/${baseName(path)}`;
    const free = wanted === path || !(uses.has(wanted) || files.has(wanted));
    const packedPath = free && isSafePath(folder, wanted) ? wanted : newPath(folder, path);
    paths.set(path, packedPath);
    try {
      const file = await shelf.blob(path);
      if (unreadable?.has(file) || !(await isReadable(file))) throw new Error(UNREADABLE);
      files.set(packedPath, file);
    } catch (error) {
      problems.push(`${pads.join(', ')}: ${messageOf(error)}`);
    }
  }
  return {files: new Map([[BOARD_JSON, writeBoardJson(renameFiles(board, paths))], ...files]), problems};
}

/** A board's zip. If a file fails in the middle, it starts again without that one, so that the zip is sound. */
export async function zipBoard(
  board: Board,
  shelf: Shelf,
  {complete, onProgress}: ZipOptions = {},
): Promise<{zip: Blob; problems: string[]}> {
  const unreadable = new Set<Blob>();
  for (let rounds = fileUses(board).size; ; rounds--) {
    const {files, problems} = await packBoard(board, shelf, unreadable);
    try {
      return {zip: await writeZip((await complete?.(files)) ?? files, onProgress), problems};
    } catch (error) {
      const file = error instanceof UnreadableFileError && files.get(error.path);
      if (!file || !rounds) throw error;
      unreadable.add(file);
    }
  }
}
