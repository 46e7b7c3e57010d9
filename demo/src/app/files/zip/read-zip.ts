import type {FileEntry} from '@zip.js/zip.js';
import {formatBytes, refuseOversized} from '../../model/board/limits';
import {freeBytes, MOST_FREE_REPORTED} from '../../model/storage/allowance';
import {HOW_TO_MAKE_ROOM} from '../../model/storage/storage-problem';
import {type Entry, tidyPath} from './entry';

const STORED = 0;

/** Ends a whole import, where other errors concern one file. */
export class LimitError extends Error {
  constructor(what: string, bytes: number, free: number) {
    super(
      `${what} unpacks to ${formatBytes(bytes)}, and the browser has ${formatBytes(free)} left for this site. ` +
        HOW_TO_MAKE_ROOM,
    );
  }
}

/** The library checks the checksum, and stops as soon as a file outgrows the size that it declared. */
async function unpack(zip: Blob, record: FileEntry, path: string): Promise<Blob> {
  const {ERR_UNSUPPORTED_COMPRESSION} = await import('./zip-library');
  if (record.encrypted) throw new Error(`“${path}” has a password. Pack it again without one.`);
  const isStored = record.compressionMethod === STORED;
  const parts: Blob[] = [];
  const write = (bytes: Uint8Array<ArrayBuffer>): void => void (isStored || parts.push(new Blob([bytes])));
  try {
    await record.getData(new WritableStream({write}), {checkCrc32: true});
  } catch (cause) {
    const problem =
      (cause as Error).message === ERR_UNSUPPORTED_COMPRESSION
        ? `is packed with method ${record.compressionMethod}. Pack it again as an ordinary (Deflate) zip.`
        : 'is damaged in the zip.';
    throw new Error(`“${path}” ${problem}`, {cause});
  }
  if (!isStored) return new Blob(parts);
  // A stretch of the zip on disk takes no memory.
  const start = record.localDirectory!.dataOffset;
  return zip.slice(start, start + record.uncompressedSize);
}

/**
 * Lists a zip's files. They must fit the free storage: all of them at once, where the browser tells how much there is,
 * and each again when its turn comes.
 */
export async function readZip(zip: Blob, room: () => Promise<number> = freeBytes): Promise<Entry[]> {
  const {SliceReader, ZipReader} = await import('./zip-library');
  // Or it would refuse boards that older versions exported, whose headers disagree in a flag. Checksums guard the
  // contents, and no name is ever used to write a file.
  const reader = new ZipReader(new SliceReader(zip), {strictness: 'tolerant'});
  const all = await reader.getEntries().catch((cause: unknown) => {
    throw new Error('It is not a zip file, or it was cut short.', {cause});
  });
  const records = all.filter((record): record is FileEntry => !record.directory && !record.filename.endsWith('\\'));

  const total = records.reduce((sum, {uncompressedSize}) => sum + uncompressedSize, 0);
  const free = await room();
  if (total > free && free < MOST_FREE_REPORTED) throw new LimitError('It', total, free);

  return records.map((record) => {
    const [path, size] = [tidyPath(record.filename), record.uncompressedSize];
    const read = async (): Promise<Blob> => {
      refuseOversized(size);
      const left = await room();
      if (size > left) throw new LimitError(`“${path}”`, size, left);
      return unpack(zip, record, path);
    };
    return {path, size, read};
  });
}
