import {messageOf} from '../../common/messages/notices';
import {AUDIO_FILE} from '../../model/board/extensions';
import {formatBytes, refuseOversized} from '../../model/board/limits';
import {type Board, BoardSchema} from '../../model/board/schema';
import type {BoardFiles} from '../../model/storage/board-files';
import {isSafePath, isUniquePath, newPath} from '../../model/storage/file-paths';
import {baseName, comparablePath, type Entry, folderOf, isClutter} from '../zip/entry';
import {LimitError} from '../zip/read-zip';
import {BOARD_JSON, readBoardJson} from './board-json';
import {fileUses, renameFiles} from './board-paths';
import {readJson} from './text';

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

/** The `board.json` nearest the top, however many folders it was packed into. */
export function findBoardJson(entries: readonly Entry[]): Entry | undefined {
  return entries
    .filter(({path}) => !isClutter(path) && baseName(path).toLowerCase() === BOARD_JSON)
    .sort((a, b) => a.path.split('/').length - b.path.split('/').length)
    .at(0);
}

/** Whether a `board.json` is some other program's. One that cannot be read may be a board, and is reported as one. */
export async function isForeignJson({size, read}: Entry): Promise<boolean> {
  try {
    if (size > LARGEST_BOARD_JSON) return false;
    const keys = Object.keys(Object(await readJson(await read(), BOARD_JSON)) as object);
    return !keys.includes('banks') && keys.some((key) => !Object.hasOwn(BoardSchema.entries, key));
  } catch {
    return false;
  }
}

/** The paths of the sounds and zips that came with a board, and that it does not name. */
export function unusedFiles({board, find}: BoardArchive, entries: readonly Entry[]): string[] {
  const used = new Set([...fileUses(board).keys()].map(find));
  const unused = entries.filter((entry) => !used.has(entry)).map(({path}) => path);
  return unused.filter((path) => AUDIO_FILE.test(path) || /\.zip$/i.test(path));
}

export async function openArchive(entries: readonly Entry[]): Promise<BoardArchive> {
  const json = findBoardJson(entries);
  if (!json) throw new Error(`It holds no ${BOARD_JSON}.`);
  if (json.size > LARGEST_BOARD_JSON) {
    throw new Error(`Its ${BOARD_JSON} is over the limit of ${formatBytes(LARGEST_BOARD_JSON)}.`);
  }
  const root = folderOf(json.path);
  const inside = entries.filter(({path}) => path.startsWith(root));
  const exact = new Map(inside.map((entry) => [entry.path.slice(root.length), entry]));
  const alike = new Map([...exact].map(([path, entry]) => [comparablePath(path), entry]));
  const board = await readBoardJson(await json.read());
  return {board, find: (path) => exact.get(path) ?? alike.get(comparablePath(path))};
}

async function readFile(entry: Entry | undefined, path: string): Promise<Blob> {
  if (!entry) throw new Error(`“${path}” is missing.`);
  refuseOversized(entry.size);
  return entry.read();
}

export interface UnpackOptions {
  /** The paths that the user's board names. One may lack its file, and must not get this board's. */
  taken?: ReadonlySet<string>;
  onProgress?: (done: number, total: number) => void;
}

/**
 * Stores an archive's files, never over an existing one, and returns the board that names them. If it throws (a full
 * disk, or `onProgress` cancelling), it leaves nothing behind.
 */
export async function unpackBoard(
  {board, find}: BoardArchive,
  shelf: Pick<BoardFiles, 'has' | 'add' | 'delete' | 'isServed'>,
  {taken, onProgress}: UnpackOptions = {},
): Promise<Unpacked> {
  const uses = fileUses(board);
  const paths = new Map<string, string>();
  const added: string[] = [];
  const problems: string[] = [];
  let done = 0;
  try {
    for (const [path, {folder, pads}] of uses) {
      onProgress?.(done++, uses.size);
      const entry = find(path);
      const isStored = await shelf.has(path);
      // A board.json that comes without its files may use those that can be no other board's.
      if (!entry && isStored && (shelf.isServed(path) || isUniquePath(path))) continue;

      const file = await readFile(entry, path).catch((error: unknown) => {
        if (error instanceof LimitError) throw error;
        problems.push(`${pads.join(', ')}: ${messageOf(error)}`);
      });
      const isFree = isSafePath(folder, path) && !isStored && (isUniquePath(path) || (file && !taken?.has(path)));
      const storedPath = isFree ? path : newPath(folder, path);
      paths.set(path, storedPath);
      if (!file) continue;
      await shelf.add(storedPath, file);
      added.push(storedPath);
    }
  } catch (error) {
    await Promise.allSettled(added.map((path) => shelf.delete(path)));
    throw error;
  }
  return {board: renameFiles(board, paths), problems};
}
