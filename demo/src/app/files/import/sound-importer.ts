import {inject, Injectable} from '@angular/core';
import {readLocal} from '../../common/browser/local-values';
import {fileSound} from '../../model/board/create';
import {LIMITS, refuseOversized} from '../../model/board/limits';
import type {FileSound} from '../../model/board/schema';
import {BoardFiles} from '../../model/storage/board-files';
import {newPath} from '../../model/storage/file-paths';
import {storageProblem} from '../../model/storage/storage-problem';
import {convertToWav} from '../media/convert';
import {encodingOf, headOf} from '../media/encoding';
import {type OnProgress, SoundMeasurer} from '../media/sound-measurer';
import {thumbnailOf} from '../media/thumbnail';

/** The local value that is 'off' when the user wants imported sounds left at their own level. */
export const LEVELLING = 'levelling';

export interface ImportListener {
  onProgress?: OnProgress;
  /** Is told, in the user's words, what is lost of a file that plays only in part. */
  onDamage?: (loss: string) => void;
}

/** What cannot be converted, or would then be too large to import from a backup, this browser may still play. */
async function portable(file: Blob): Promise<Blob> {
  const decoder = encodingOf(await headOf(file))?.convertWith;
  const converted = decoder && (await convertToWav(file, decoder).catch(() => undefined));
  return converted && converted.size <= LIMITS.fileBytes ? converted : file;
}

/** Turns a file into a stored sound. */
@Injectable({providedIn: 'root'})
export class SoundImporter {
  private readonly measurer = inject(SoundMeasurer);
  private readonly files = inject(BoardFiles);

  /** @throws with the cause in the user's words. */
  async import(original: Blob, name: string, {onProgress, onDamage}: ImportListener = {}): Promise<FileSound> {
    if (!original.size) throw new Error('The file is empty.');
    refuseOversized(original.size);
    const file = await portable(original);
    const path = newPath('audio', file === original ? name : '.wav');
    const {gain, damage, ...measures} = await this.measurer.measure(file, path, onProgress);
    await this.files.add(path, file).catch((cause: unknown) => {
      throw new Error(storageProblem(cause), {cause});
    });
    if (damage) onDamage?.(damage);
    return fileSound(path, {name, gain: readLocal(LEVELLING) === 'off' ? 1 : gain, ...measures});
  }

  /** The title in a file's tags, and the path at which its cover art is now stored. A pad can do without either. */
  async importTags(file: Blob): Promise<{title?: string; image: string | null}> {
    const {title, cover} = await (await import('../media/media-file')).readTags(file);
    return {title, image: cover ? await this.importImage(cover).catch(() => null) : null};
  }

  private async importImage(image: Blob): Promise<string> {
    const path = newPath('images', '.png');
    await this.files.add(path, await thumbnailOf(image));
    return path;
  }
}
