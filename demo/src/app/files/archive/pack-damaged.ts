import type {BoardFiles} from '../../model/storage/board-files';
import {isSafePath} from '../../model/storage/file-paths';
import {type DamagedRecord, stringsIn} from '../../model/storage/records';
import type {ZipFiles} from '../zip/write-zip';
import {isReadable} from './pack-board';

/** Damaged records as `damaged.json`, with those of their files that are still there. */
export async function packDamaged(records: DamagedRecord[], shelf: Pick<BoardFiles, 'blob'>): Promise<ZipFiles> {
  const files = new Map([['damaged.json', new Blob([JSON.stringify(records, null, 2), '\n'])]]);
  for (const path of stringsIn(records)) {
    if (!isSafePath('audio', path) && !isSafePath('images', path)) continue;
    const file = await shelf.blob(path).catch(() => undefined);
    if (file && (await isReadable(file))) files.set(path, file);
  }
  return files;
}
