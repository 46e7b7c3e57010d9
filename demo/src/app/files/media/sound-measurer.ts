import {inject, Injectable} from '@angular/core';
import {AudioBufferService} from 'ngx-audio-graph';
import {isCancellation} from '../../common/messages/activity';
import {fitsInMemory, shouldStream} from '../../model/board/streaming';
import {encodingOf, headOf} from './encoding';
import {measureBuffer, type Measures} from './measures';
import {elementDuration} from './media-element';
import type {SoundTrack} from './media-file';

export interface Measured extends Measures {
  stream: boolean;
  /** What is lost of a file that plays only in part, in the user's words. */
  damage?: string;
}

const UNREAD = 'It could not be read to its end, and may stop early.';
const UNPLAYABLE = 'A media element does not play it.';

/** Takes a number from 0 to 1. It throws once the user has cancelled. */
export type OnProgress = (fraction: number) => void;

async function undecodable(file: Blob, track: SoundTrack | undefined, cause: unknown): Promise<Error> {
  const encoding = encodingOf(await headOf(file));
  // Of a WAV, the first bytes tell more than the library does.
  const name = encoding?.name.includes('WAV') ? encoding.name : ((await track?.codecName()) ?? encoding?.name);
  const problem = name
    ? `It is encoded as ${name}, and is damaged or cannot be decoded here. Convert it to WAV, FLAC or MP3.`
    : 'It is not audio in any encoding known here.';
  return new Error(problem, {cause});
}

/** For a file that is too long to decode whole, and gives no pieces. */
async function unmeasured(duration: number, track?: SoundTrack): Promise<Measured> {
  if (await track?.wouldBeMuted()) throw new Error(UNPLAYABLE);
  return {duration, stream: true, gain: 1, waveform: ''};
}

/**
 * Finds out whether a file plays, and its length, level and waveform. The browser's decoders have the last word, so
 * Firefox refuses some damaged files that Chromium takes. One over ten minutes streams, and may stop at the damage.
 */
@Injectable({providedIn: 'root'})
export class SoundMeasurer {
  private readonly loader = inject(AudioBufferService);

  /** @throws with the cause in the user's words. */
  async measure(file: Blob, name: string, onProgress?: OnProgress): Promise<Measured> {
    const {withSoundTrack} = await import('./media-file');
    return withSoundTrack(file, (track) =>
      this.measureTrack(file, name, track, onProgress).catch(async (error: unknown) => {
        throw isCancellation(error) ? error : await undecodable(file, track, error);
      }),
    );
  }

  private async measureTrack(file: Blob, name: string, track?: SoundTrack, onProgress?: OnProgress): Promise<Measured> {
    const duration = (await (track ? track.duration() : elementDuration(file))) ?? 0;
    const extent = {duration, name, size: file.size};
    if (!shouldStream(extent)) return this.measureWhole(file, track);

    const elementSeconds = await elementDuration(file);
    const canStream = elementSeconds !== undefined;
    if (canStream && track && (await track.canDecode())) {
      const measured = await this.measurePieces(file, track, elementSeconds, onProgress);
      if (fitsInMemory(extent)) {
        const isAsStated = measured && !(await track.fallsShortAt(measured.duration));
        return isAsStated ? measured : this.measureShortened(file, track, measured);
      }
      // It streams however little of it was read, since another decoder may get past the damage and fill the memory.
      return measured ? {...measured, stream: true} : {...(await unmeasured(duration, track)), damage: UNREAD};
    }
    if (fitsInMemory(extent)) return {...(await this.measureWhole(file, track)), stream: canStream};
    if (!canStream) throw new Error(UNPLAYABLE);
    return unmeasured(duration, track);
  }

  /**
   * Damage that stops the pieces may stop a media element too, and at another place. A gap or an old length in the
   * header gives the element other times than the waveform has. So such a file is played by the decoder that measures
   * it whole, unless that refuses it, or finds it far longer than its header said.
   */
  private async measureShortened(file: Blob, track: SoundTrack, inPieces?: Measured): Promise<Measured> {
    try {
      const whole = await this.measureWhole(file, track);
      return {...whole, stream: !fitsInMemory(whole)};
    } catch (error) {
      if (!inPieces) throw error;
      return {...inPieces, stream: true};
    }
  }

  /** Gives nothing if the decoder fails on the way. */
  private async measurePieces(
    file: Blob,
    track: SoundTrack,
    elementSeconds: number,
    onProgress?: OnProgress,
  ): Promise<Measured | undefined> {
    try {
      const {measureInWorker} = await import('./measure-in-worker');
      const duration = await track.duration();
      const measures = await measureInWorker(file, elementSeconds, (seconds) =>
        onProgress?.(Math.min(1, seconds / duration)),
      );
      const damage = await track.damageAt(measures.duration);
      return {...measures, stream: shouldStream(measures), damage};
    } catch (error) {
      if (isCancellation(error)) throw error;
      return undefined;
    }
  }

  /** By the decoder that will play it, which also gives its length to the sample. */
  private async measureWhole(file: Blob, track?: SoundTrack): Promise<Measured> {
    try {
      const measures = await measureBuffer(await this.loader.fetch(file));
      return {...measures, stream: shouldStream(measures), damage: await track?.damageAt(measures.duration)};
    } finally {
      this.loader.unload(file);
    }
  }
}
