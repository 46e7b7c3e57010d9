import {inject, Injectable} from '@angular/core';
import {AudioBufferService} from 'ngx-audio-graph';
import {isCancellation} from '../../common/messages/activity';
import {fitsInMemory, shouldStream} from '../../model/board/streaming';
import {encodingOf, headOf} from './encoding';
import {measureBuffer, type Measures} from './measures';
import {elementDuration} from './media-element';
import type {SoundTrack} from './media-file';

export type Measured = Measures & {stream: boolean};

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

/** Finds out whether a file plays, and its length, level and waveform. */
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
    if (!shouldStream(extent)) return this.measureWhole(file);

    const canStream = (await elementDuration(file)) !== undefined;
    if (canStream && track && (await track.canDecode())) {
      try {
        const report = (seconds: number): void => onProgress?.(Math.min(1, seconds / duration));
        const {measureInWorker} = await import('./measure-in-worker');
        const measures = await measureInWorker(file, report);
        return {...measures, stream: shouldStream(measures)};
      } catch (error) {
        // The browser's other decoders pass over damage that stops this one.
        if (isCancellation(error)) throw error;
      }
    }
    if (fitsInMemory(extent)) return {...(await this.measureWhole(file)), stream: canStream};
    if (!canStream || (await track?.wouldBeMuted())) throw new Error('A media element does not play it.');
    return {duration, stream: true, gain: 1, waveform: ''};
  }

  /** By the decoder that will play it, which also gives its length to the sample. */
  private async measureWhole(file: Blob): Promise<Measured> {
    try {
      const audio = await this.loader.fetch(file);
      return {...(await measureBuffer(audio)), stream: shouldStream({duration: audio.duration})};
    } finally {
      this.loader.unload(file);
    }
  }
}
