import {inject, Injectable} from '@angular/core';
import {Notices} from '../../common/messages/notices';
import {counted} from '../../common/messages/words';
import {BoardStore} from '../../model/board/board-store';
import {colorAt} from '../../model/board/colors';
import {createBank, createPad, createSetList} from '../../model/board/create';
import {cuesFor} from '../../model/board/cues';
import {addPads, addSetList} from '../../model/board/edits';
import {newId} from '../../model/board/ids';
import {LIMITS, TOO_MANY_PADS} from '../../model/board/limits';
import {Performer} from '../../model/board/performer';
import {padsOf} from '../../model/board/queries';
import type {Bank, FileSound, Pad, Sound} from '../../model/board/schema';
import type {OnProgress} from '../media/sound-measurer';
import {baseName, type Entry} from '../zip/entry';
import {isSound} from './file-kinds';
import {type ImportJob, ImportLoop} from './import-loop';
import {type ImportPlan, planImport} from './import-plan';
import {labelFrom} from './labels';
import {parsePlaylist, trackFinder} from './playlist';
import {SoundImporter} from './sound-importer';
import {type SpritePlan, spritePads} from './sprite-plan';

const LARGEST_PLAYLIST = 4 * 1024 * 1024;

/** What one import has added so far. It is undone as one step. */
class Batch {
  readonly undoGroup = newId();
  readonly padsByPath = new Map<string, Pad>();
  readonly labels = new Set<string>();
  pads = 0;
  setLists = 0;
  /** A line for each track of a playlist that has no pad. */
  readonly missingTracks: string[] = [];
}

function padFor(sound: Sound, label: string, index: number): Pad {
  const long = sound.type !== 'effect' && (sound.stream || sound.duration > 10);
  return createPad({label, color: colorAt(index), sounds: [sound], retrigger: long ? 'stop' : 'restart'});
}

/** Makes pads of sounds and sprites, and set lists of playlists. */
@Injectable({providedIn: 'root'})
export class PadImporter {
  private readonly store = inject(BoardStore);
  private readonly performer = inject(Performer);
  private readonly sounds = inject(SoundImporter);
  private readonly loop = inject(ImportLoop);
  private readonly notices = inject(Notices);

  async import(entries: readonly Entry[]): Promise<void> {
    // Planning takes a while, and is not begun for what no board could hold.
    const soundCount = entries.filter(({path}) => isSound(path)).length;
    if (soundCount > LIMITS.pads) return this.refuse(soundCount);
    const plan = await planImport(entries, this.looseBank());
    const fileCount = plan.sprites.length + plan.sounds.length;
    if (padsOf(this.store.board()).length + fileCount > LIMITS.pads) return this.refuse(fileCount);

    const batch = new Batch();
    this.report(batch, [...plan.problems, ...(await this.loop.run(this.jobsFor(plan, batch)))]);
  }

  /** Adds one pad to the bank on show. */
  addPad(sound: Sound, label: string): void {
    const bank = this.looseBank();
    this.store.change(`Add ${label}`, addPads(bank, [padFor(sound, label, bank.pads.length)]));
    this.performer.selectBank(bank.id);
  }

  private looseBank(): Bank {
    const active = this.performer.activeBank();
    return active && !this.store.isExtra(active) ? active : createBank({name: 'Sounds'});
  }

  private jobsFor({sprites, sounds, playlists}: ImportPlan, batch: Batch): ImportJob[] {
    return [
      ...sprites.map(({path, bank, sprite}): ImportJob => ({
        path,
        run: async (onProgress) =>
          this.add(batch, bank, spritePads(sprite, await this.spriteAudio(sprite, onProgress))),
      })),
      ...sounds.map(({entry, bank, place}): ImportJob => ({
        path: entry.path,
        run: async (onProgress) => this.add(batch, bank, [await this.makePad(batch, entry, place, onProgress)]),
      })),
      ...playlists.map((entry) => ({path: entry.path, run: () => this.addPlaylist(batch, entry)})),
    ];
  }

  private add(batch: Batch, bank: Bank, pads: Pad[]): void {
    this.store.change('Add sounds', addPads(bank, pads), batch.undoGroup);
    if (!batch.pads) this.performer.selectBank(bank.id);
    batch.pads += pads.length;
  }

  private async makePad(batch: Batch, {path, read}: Entry, place: number, onProgress: OnProgress): Promise<Pad> {
    const file = await read();
    const sound = await this.sounds.import(file, baseName(path), onProgress);
    const {title, image} = await this.sounds.importTags(file);
    // Some sample packs give every file the pack's name as its title.
    const label = title && !batch.labels.has(title) ? title : labelFrom(path);
    const pad = {...padFor(sound, label, place), image};
    batch.labels.add(label);
    batch.padsByPath.set(path, pad);
    return pad;
  }

  private spriteAudio({audio: [first, ...rest]}: SpritePlan, onProgress: OnProgress): Promise<FileSound> {
    const attempt = async ({path, read}: Entry): Promise<FileSound> =>
      this.sounds.import(await read(), baseName(path), onProgress);
    return rest.reduce((earlier, entry) => earlier.catch(() => attempt(entry)), attempt(first));
  }

  /** Its tracks are the files that came with it, or else pads that were made of files of those names. */
  private async addPlaylist(batch: Batch, {path, size, read}: Entry): Promise<void> {
    if (size > LARGEST_PLAYLIST) throw new Error('It is too large to be a playlist.');
    const {name = labelFrom(path), tracks} = parsePlaylist(new Uint8Array(await (await read()).arrayBuffer()));
    const earlier = padsOf(this.store.board()).flatMap((pad) => pad.sounds.map(({name}): [string, Pad] => [name, pad]));
    const [findNew, findEarlier] = [trackFinder(path, batch.padsByPath), trackFinder(path, earlier)];
    const pads = tracks.map((track) => findNew(track) ?? findEarlier(track));
    const cues = cuesFor(pads.flatMap((pad) => pad?.id ?? []));
    if (!cues.length) throw new Error('None of its tracks is on the board. Add it together with its sounds.');

    const list = createSetList({name, cues});
    this.store.change('Add sounds', addSetList(list), batch.undoGroup);
    this.performer.setList.choose(list.id);
    batch.setLists++;
    for (const [index, track] of tracks.entries()) {
      if (!pads[index]) batch.missingTracks.push(`${path}: “${track}” is not on the board.`);
    }
  }

  private refuse(fileCount: number): void {
    this.notices.error(`Nothing was added: ${counted(fileCount, 'file')} would not fit. ${TOO_MANY_PADS}`);
  }

  private report({pads, setLists, missingTracks}: Batch, problems: string[]): void {
    const added = [pads && counted(pads, 'pad'), setLists && counted(setLists, 'set list')].filter(Boolean);
    const text = [
      added.length && `Added ${added.join(' and ')}.`,
      problems.length && `${counted(problems.length, 'file')} could not be added.`,
      missingTracks.length && `${counted(missingTracks.length, 'track')} could not be found.`,
    ]
      .filter(Boolean)
      .join(' ');
    const details = [...problems, ...missingTracks];
    if (details.length) this.notices.error(text, details);
    else this.notices.show({text: text || 'Nothing was added.'});
  }
}
