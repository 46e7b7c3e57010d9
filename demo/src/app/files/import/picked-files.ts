import {BOARD_JSON} from '../archive/board-json';
import {type Entry, isClutter} from '../zip/entry';
import {isSound} from './file-kinds';

function entryOf(file: File, path: string): Entry {
  return {path, size: file.size, read: async () => file};
}

/** The files of an `<input type="file">`. Those of a picked folder keep their place in it. */
export function pickedEntries(files: Iterable<File>): Entry[] {
  return Array.from(files, (file) => entryOf(file, file.webkitRelativePath || file.name));
}

async function* childrenOf(folder: FileSystemDirectoryEntry): AsyncGenerator<FileSystemEntry> {
  const reader = folder.createReader();
  // Each call gives at most a hundred.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (!batch.length) return;
    yield* batch;
  }
}

function pathOf(item: FileSystemEntry): string {
  return item.fullPath.replace(/^\//, '');
}

/** It is reported in its turn, like any other bad file. */
function unreadable(item: FileSystemEntry, error: unknown): Entry {
  return {path: pathOf(item), size: 0, read: () => Promise.reject(error)};
}

function open(item: FileSystemFileEntry): Promise<Entry> {
  return new Promise((resolve) =>
    item.file(
      (file) => resolve(entryOf(file, pathOf(item))),
      (error) => resolve(unreadable(item, error)),
    ),
  );
}

/**
 * Every file in what was dropped, through all its folders. It gives up, with no file opened, on finding more than
 * `mostSounds` sounds, unless they belong to a board, whose pads may have several each.
 */
export async function droppedEntries(
  items: readonly (FileSystemEntry | File)[],
  mostSounds: number,
): Promise<Entry[] | undefined> {
  const entries = pickedEntries(items.filter((item) => item instanceof File));
  const folders: FileSystemDirectoryEntry[] = [];
  const files: FileSystemFileEntry[] = [];
  let hasBoard = entries.some(({path}) => path.toLowerCase() === BOARD_JSON);
  let sounds = 0;

  function take(item: FileSystemEntry): void {
    if (isClutter(pathOf(item))) return;
    if (item.isDirectory) return void folders.push(item as FileSystemDirectoryEntry);
    files.push(item as FileSystemFileEntry);
    hasBoard ||= item.name.toLowerCase() === BOARD_JSON;
    if (isSound(item.name)) sounds++;
  }

  for (const item of items) if (!(item instanceof File)) take(item);
  // The list grows as it is read, level by level, so a board.json is met before the files below it.
  for (const folder of folders) {
    try {
      for await (const child of childrenOf(folder)) {
        take(child);
        if (sounds > mostSounds && !hasBoard) return undefined;
      }
    } catch (error) {
      entries.push(unreadable(folder, error));
    }
  }
  for (const file of files) entries.push(await open(file));
  return entries;
}
