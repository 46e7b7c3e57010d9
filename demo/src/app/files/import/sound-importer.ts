import {inject, Injectable} from '@angular/core';
import {AudioBufferService} from 'ngx-audio-graph';
import {readLocal} from '../../common/browser/local-values';
import {fileSound} from '../../model/board/create';
import {formatBytes, LIMITS, STREAM_AFTER_SECONDS} from '../../model/board/limits';
import type {FileSound} from '../../model/board/schema';
import {waveformOf} from '../../model/board/waveform';
import {BoardFiles} from '../../model/storage/board-files';
import {newPath} from '../../model/storage/file-paths';
import {storageProblem} from '../../model/storage/storage-problem';
import {convertToWav} from './convert';
import {encodingOf, HEAD_BYTES} from './encoding';
import {levellingGain} from './loudness';
import {mediaDuration} from './media-duration';

/** Decoding more than this just to measure it would take over 230 MB. */
export const MEASURE_UP_TO_SECONDS = 600;
/** A smaller file cannot be too long to decode, even as low-rate speech. */
const SURELY_SHORT_BYTES = 512 * 1024;
/** Recordings often do not state their length. Above this size, one is taken to be too long to decode. */
const LONG_RECORDING_BYTES = 8 * 1024 * 1024;

/** The local value that is 'off' when the user wants imported sounds left at their own level. */
export const LEVELLING = 'levelling';

/** Turns a file into a stored sound. */
@Injectable({providedIn: 'root'})
export class SoundImporter {
  private readonly loader = inject(AudioBufferService);
  private readonly files = inject(BoardFiles);

  /** @throws with the cause in the user's words. */
  async import(original: Blob, name: string): Promise<FileSound> {
    if (!original.size) throw new Error('The file is empty.');
    if (original.size > LIMITS.fileBytes) {
      throw new Error(
        `At ${formatBytes(original.size)}, it is over the limit of ${formatBytes(LIMITS.fileBytes)} a file.`,
      );
    }
    const encoding = encodingOf(new Uint8Array(await original.slice(0, HEAD_BYTES).arrayBuffer()));
    // What the library cannot convert, this browser may still play.
    const file = encoding?.convertWith
      ? await convertToWav(original, encoding.convertWith).catch(() => original)
      : original;

    const measures = await this.measure(file).catch((cause: unknown) => {
      const problem = encoding
        ? `It is encoded as ${encoding.name}, and is damaged or cannot be decoded here. Convert it to WAV, FLAC or MP3.`
        : 'It is not audio in any encoding known here.';
      throw new Error(problem, {cause});
    });
    const path = newPath('audio', file === original ? name : '.wav');
    await this.files.add(path, file).catch((cause: unknown) => {
      throw new Error(storageProblem(cause), {cause});
    });
    return fileSound(path, {name, ...measures});
  }

  private async measure(file: Blob): Promise<Partial<FileSound>> {
    const stated = file.size > SURELY_SHORT_BYTES ? await mediaDuration(file) : undefined;
    if (stated === Infinity) {
      if (file.size > LONG_RECORDING_BYTES) return {stream: true};
    } else if (stated && stated > MEASURE_UP_TO_SECONDS) {
      return {stream: true, duration: stated};
    }
    try {
      const audio = await this.loader.fetch(file);
      return {
        duration: audio.duration,
        stream: audio.duration > STREAM_AFTER_SECONDS,
        gain: readLocal(LEVELLING) === 'off' ? 1 : levellingGain(audio),
        waveform: waveformOf(audio),
      };
    } finally {
      this.loader.unload(file);
    }
  }
}
