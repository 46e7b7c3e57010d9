import {messageOf} from '../../common/messages/notices';
import {formatBytes, LIMITS} from '../../model/board/limits';
import type {Board} from '../../model/board/schema';
import type {BoardFiles} from '../../model/storage/board-files';
import {isSafePath, newPath} from '../../model/storage/file-paths';
import {baseName, type Entry, folderOf, isClutter} from '../zip/entry';
import {LimitError} from '../zip/read-zip';
import {BOARD_JSON, readBoardJson} from './board-json';
import {fileUses, renameFiles} from './board-paths';

/** Far above any board within the limit of pads, and small enough to parse without freezing the page. */
const LARGEST_BOARD_JSON = 64 * 1024 * 1024;

export interface BoardArchive {
  board: Board;
  /** Finds a file by its path in `board.json`. */
  find(path: string): Entry | undefined;
}

export interface Unpacked {
  board: Board;
  /** A line for each file that is missing or damaged. Its pad is kept. */
  problems: string[];
}

/** macOS stores accents apart from their letters, and it and Windows ignore case. */
function comparable(path: string): string {
  return path.replaceAll('\\', '/').replace(/^\.\//, '').normalize().toLowerCase();
}

/** The `board.json` nearest the top, however many folders it was packed into. */
export function findBoardJson(entries: readonly Entry[]): Entry | undefined {
  return entries
    .filter(({path}) => !isClutter(path) && baseName(path).toLowerCase() === BOARD_JSON)
    .sort((a, b) => a.path.split('/').length - b.path.split('/').length)
    .at(0);
}

export async function openArchive(entries: readonly Entry[]): Promise<BoardArchive> {
  const json = findBoardJson(entries);
  if (!json) throw new Error(`It holds no ${BOARD_JSON}.`);
  const file = json.size > LARGEST_BOARD_JSON ? undefined : await json.read();
  if (!file || file.size > LARGEST_BOARD_JSON) {
    throw new Error(`Its ${BOARD_JSON} is over the limit of ${formatBytes(LARGEST_BOARD_JSON)}.`);
  }
  const root = folderOf(json.path);
  const inside = entries.filter(({path}) => path.startsWith(root));
  const exact = new Map(inside.map((entry) => [entry.path.slice(root.length), entry]));
  const alike = new Map([...exact].map(([path, entry]) => [comparable(path), entry]));
  return {board: await readBoardJson(file), find: (path) => exact.get(path) ?? alike.get(comparable(path))};
}

/**
 * Stores an archive's files, never over an existing one, and returns the board that names them. If it throws (a limit,
 * a full disk, or `onProgress` cancelling), it leaves nothing behind.
 */
export async function unpackBoard(
  {board, find}: BoardArchive,
  shelf: Pick<BoardFiles, 'has' | 'add' | 'delete'>,
  onProgress?: (done: number, total: number) => void,
): Promise<Unpacked> {
  const uses = fileUses(board);
  const paths = new Map<string, string>();
  const problems: string[] = [];
  let done = 0;
  try {
    for (const [path, {folder, pad}] of uses) {
      onProgress?.(done++, uses.size);
      const entry = find(path);
      if (!entry) {
        if (!(await shelf.has(path))) problems.push(`${pad}: “${path}” is missing.`);
        continue;
      }
      if (entry.size > LIMITS.fileBytes) {
        throw new LimitError(`“${path}” is over the limit of ${formatBytes(LIMITS.fileBytes)} a file.`);
      }
      const file = await entry.read().catch((error: unknown) => {
        if (error instanceof LimitError) throw error;
        problems.push(`${pad}: ${messageOf(error)}`);
      });
      if (!file) continue;
      const storedPath = isSafePath(folder, path) && !(await shelf.has(path)) ? path : newPath(folder, path);
      await shelf.add(storedPath, file);
      paths.set(path, storedPath);
    }
  } catch (error) {
    await Promise.allSettled([...paths.values()].map((path) => shelf.delete(path)));
    throw error;
  }
  return {board: renameFiles(board, paths), problems};
}
