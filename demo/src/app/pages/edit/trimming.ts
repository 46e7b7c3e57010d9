import {inject, Injectable} from '@angular/core';
import {AUDIO_CONTEXT, AudioBufferService} from 'ngx-audio-graph';
import {Activity, isCancellation} from '../../common/messages/activity';
import {messageOf, Notices} from '../../common/messages/notices';
import {counted} from '../../common/messages/words';
import {onsetOf, type Outline, outlineOf} from '../../files/media/sound-outline';
import {sourceOf} from '../../live/stage/sound-source';
import {BoardStore} from '../../model/board/board-store';
import {type Edit, together, updateSound} from '../../model/board/edits';
import {padName, padsName} from '../../model/board/queries';
import type {Pad, Sound} from '../../model/board/schema';
import {fitsInMemory, playsAsStream} from '../../model/board/streaming';
import {BoardFiles} from '../../model/storage/board-files';
import {Undoer} from '../shared/undoer';

/** Reads sounds closely enough to trim them. */
@Injectable({providedIn: 'root'})
export class Trimming {
  private readonly context = inject(AUDIO_CONTEXT);
  private readonly loader = inject(AudioBufferService);
  private readonly files = inject(BoardFiles);
  private readonly store = inject(BoardStore);
  private readonly activity = inject(Activity);
  private readonly notices = inject(Notices);
  private readonly undoer = inject(Undoer);

  /**
   * @param throwIfUnwanted Is called now and then while a long file is read, and ends the reading by throwing.
   * @throws with the cause in the user's words.
   */
  async outline(sound: Sound, throwIfUnwanted: () => void): Promise<Outline> {
    const source = await sourceOf(sound, this.files, this.context.sampleRate);
    if (sound.type === 'file' && source instanceof Blob) {
      const extent = {duration: sound.duration, name: sound.file, size: source.size};
      try {
        // A sound that plays decoded is drawn from that same audio, so that the two agree in a damaged file too.
        const streams = playsAsStream(sound, extent) || !fitsInMemory(extent);
        const inPieces = streams && (await this.outlineInPieces(source, throwIfUnwanted));
        if (inPieces) return inPieces;
      } catch (error) {
        throwIfUnwanted();
        // The browser's other decoder passes over damage that stops this one.
        if (!fitsInMemory(extent)) throw error;
      }
      if (!fitsInMemory(extent)) throw new Error('It is too long to be read here, which takes HTTPS or localhost.');
    }
    const audio = await this.loader.fetch(source);
    const channels = Array.from({length: audio.numberOfChannels}, (_, channel) => audio.getChannelData(channel));
    return outlineOf([{channels, sampleRate: audio.sampleRate}], audio.duration);
  }

  /** In the user's words, what a sound's file has lost if its outline is shorter than it should be. */
  async damageOf(sound: Sound, {duration}: Outline): Promise<string | undefined> {
    const source = sound.type === 'file' && (await this.files.source(sound.file));
    if (!(source instanceof Blob)) return undefined;
    const {withSoundTrack} = await import('../../files/media/media-file');
    return withSoundTrack(source, async (track) => track?.damageAt(duration));
  }

  /** Moves the start of each of the pads' sounds to where it is first heard, as one step to undo. */
  async cutSilence(pads: readonly Pad[]): Promise<void> {
    const edits: Edit[] = [];
    const problems: string[] = [];
    const sounds = pads.flatMap((pad) => pad.sounds.map((sound, index) => ({pad, sound, index})));
    try {
      await this.activity.run('Looking for silence', async (report) => {
        for (const [done, {pad, sound, index}] of sounds.entries()) {
          const throwIfCancelled = (): void => report(done, sounds.length);
          throwIfCancelled();
          try {
            const start = onsetOf(await this.outline(sound, throwIfCancelled), sound.start, sound.end);
            if (start !== sound.start) edits.push(updateSound(pad.id, index, {start}));
          } catch (error) {
            problems.push(`${padName(pad)}: ${messageOf(error)}`);
          }
        }
        // It throws if the last sound was cancelled.
        report(sounds.length, sounds.length);
      });
    } catch (error) {
      if (isCancellation(error)) return;
      throw error;
    }
    if (edits.length) this.store.change(`Trim ${padsName(pads)}`, together(edits));
    const unread = problems.length ? `${counted(problems.length, 'sound')} could not be read.` : '';
    const cut = `Cut the silence before ${counted(edits.length, 'sound')}.`;
    if (edits.length) this.undoer.offer('undo', `${cut} ${unread}`.trim(), problems);
    else if (unread) this.notices.error(`Nothing was cut. ${unread}`, problems);
    else this.notices.show({text: 'There was no silence to cut.'});
  }

  private async outlineInPieces(file: Blob, onProgress: () => void): Promise<Outline | undefined> {
    const {outlineInWorker} = await import('../../files/media/measure-in-worker');
    return outlineInWorker(file, onProgress);
  }
}
