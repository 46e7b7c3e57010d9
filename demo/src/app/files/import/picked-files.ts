import {type Entry, isClutter} from '../zip/entry';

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

async function* walk(item: FileSystemEntry): AsyncGenerator<Entry> {
  const path = item.fullPath.replace(/^\//, '');
  if (isClutter(path)) return;
  try {
    if (item.isDirectory) for await (const child of childrenOf(item as FileSystemDirectoryEntry)) yield* walk(child);
    else
      yield entryOf(await new Promise((resolve, reject) => (item as FileSystemFileEntry).file(resolve, reject)), path);
  } catch (error) {
    // It is reported in its turn, like any other bad file.
    yield {path, size: 0, read: () => Promise.reject(error)};
  }
}

/** Every file in what was dropped, through all its folders. */
export async function droppedEntries(items: readonly (FileSystemEntry | File)[]): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const item of items) {
    if (item instanceof File) entries.push(entryOf(item, item.name));
    else for await (const entry of walk(item)) entries.push(entry);
  }
  return entries;
}
