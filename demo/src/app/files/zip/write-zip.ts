import {Zip, ZipDeflate, ZipPassThrough} from 'fflate';
import {formatBytes, LIMITS} from '../../model/board/limits';
import {chunksOf} from './chunks';

export type ZipFiles = ReadonlyMap<string, Blob>;

/** Audio and images are stored as they are: most are compressed already. */
const TEXT = /\.(json|html|js|css|svg|md|txt|webmanifest)$/;

/** Packs a few megabytes at a time into Blobs, which the browser may keep on disk. */
export async function writeZip(files: ZipFiles, onProgress?: (done: number, total: number) => void): Promise<Blob> {
  const total = [...files.values()].reduce((sum, {size}) => sum + size, 0);
  if (total > LIMITS.unpackedBytes) {
    throw new Error(
      `Its files come to ${formatBytes(total)}, and a zip holds at most ${formatBytes(LIMITS.unpackedBytes)}.`,
    );
  }
  const parts: Blob[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    parts.push(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  });
  let done = 0;
  for (const [path, file] of files) {
    const entry = TEXT.test(path) ? new ZipDeflate(path) : new ZipPassThrough(path);
    zip.add(entry);
    for await (const chunk of chunksOf(file)) {
      entry.push(chunk);
      onProgress?.((done += chunk.length), total);
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  return new Blob(parts, {type: 'application/zip'});
}
