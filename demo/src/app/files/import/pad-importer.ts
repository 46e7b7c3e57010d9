import {inject, Injectable} from '@angular/core';
import {isCancellation} from '../../common/messages/activity';
import {BoardStore} from '../../model/board/board-store';
import {colorAt} from '../../model/board/colors';
import {createBank, createPad, createSetList} from '../../model/board/create';
import {cuesFor} from '../../model/board/cues';
import {addPads, addSetList} from '../../model/board/edits';
import {newId} from '../../model/board/ids';
import {LIMITS} from '../../model/board/limits';
import {Performer} from '../../model/board/performer';
import {padsOf} from '../../model/board/queries';
import type {Bank, FileSound, Pad, Sound} from '../../model/board/schema';
import {baseName, type Entry} from '../zip/entry';
import {isSound} from './file-kinds';
import {type ImportJob, ImportLoop} from './import-loop';
import {type ImportPlan, planImport} from './import-plan';
import type {ImportReport} from './import-report';
import {labelFrom} from './labels';
import {parsePlaylist, trackFinder} from './playlist';
import {type ImportListener, SoundImporter} from './sound-importer';
import {type SpritePlan, spritePads} from './sprite-plan';

const LARGEST_PLAYLIST = 4 * 1024 * 1024;
const LOOSE_BANK_NAME = 'Sounds';

/** What one import has added so far. It is undone as one step. */
class Batch {
  readonly undoGroup = newId();
  readonly padsByPath = new Map<string, Pad>();
  readonly labels = new Set<string>();

  constructor(readonly report: ImportReport) {}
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

  /** @param looseBank Takes the sounds that are in no folder. */
  async import(entries: readonly Entry[], looseBank: Bank, report: ImportReport): Promise<void> {
    // Planning takes a while, and is not begun for what no board could hold.
    const soundCount = entries.filter(({path}) => isSound(path)).length;
    if (soundCount > LIMITS.pads) return void (report.tooMany = soundCount);
    const {banks} = this.store.board();
    // A board that came with the files may have replaced that bank.
    const bank = banks.find(({id}) => id === looseBank.id) ?? createBank({name: LOOSE_BANK_NAME});
    const plan = await planImport(entries, bank, banks);
    report.failed.push(...plan.problems);
    const fileCount = plan.sprites.length + plan.sounds.length;
    if (padsOf(this.store.board()).length + fileCount > LIMITS.pads) return void (report.tooMany = fileCount);
    await this.loop.run(this.jobsFor(plan, new Batch(report)), report);
  }

  /** Adds one pad to the bank on show. */
  addPad(sound: Sound, label: string): void {
    const bank = this.looseBank();
    this.store.change(`Add ${label}`, addPads(bank, [padFor(sound, label, bank.pads.length)]));
    this.performer.selectBank(bank.id);
  }

  /** The bank on show, or a new one where that cannot be edited. */
  looseBank(): Bank {
    const active = this.performer.activeBank();
    return active && !this.store.isExtra(active) ? active : createBank({name: LOOSE_BANK_NAME});
  }

  private jobsFor({sprites, sounds, playlists}: ImportPlan, batch: Batch): ImportJob[] {
    return [
      ...sprites.map(({path, bank, sprite}): ImportJob => ({
        path,
        run: async (listener) => this.add(batch, bank, spritePads(sprite, await this.spriteAudio(sprite, listener))),
      })),
      ...sounds.map(({entry, bank, place}): ImportJob => ({
        path: entry.path,
        run: async (listener) => this.add(batch, bank, [await this.makePad(batch, entry, place, listener)]),
      })),
      ...playlists.map((entry) => ({path: entry.path, run: () => this.addPlaylist(batch, entry)})),
    ];
  }

  private add(batch: Batch, bank: Bank, pads: Pad[]): void {
    this.store.change('Add sounds', addPads(bank, pads), batch.undoGroup);
    if (!batch.report.pads.size) this.performer.selectBank(bank.id);
    for (const {id} of pads) batch.report.pads.add(id);
  }

  private async makePad(batch: Batch, {path, read}: Entry, place: number, listener: ImportListener): Promise<Pad> {
    const file = await read();
    const sound = await this.sounds.import(file, baseName(path), listener);
    const {title, image} = await this.sounds.importTags(file);
    // Some sample packs give every file the pack's name as its title.
    const label = title && !batch.labels.has(title) ? title : labelFrom(path);
    const pad = {...padFor(sound, label, place), image};
    batch.labels.add(label);
    batch.padsByPath.set(path, pad);
    return pad;
  }

  private spriteAudio({audio: [first, ...rest]}: SpritePlan, listener: ImportListener): Promise<FileSound> {
    const attempt = async ({path, read}: Entry): Promise<FileSound> =>
      this.sounds.import(await read(), baseName(path), listener);
    return rest.reduce(
      (earlier, entry) =>
        earlier.catch((error: unknown) => (isCancellation(error) ? Promise.reject(error) : attempt(entry))),
      attempt(first),
    );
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
    batch.report.setLists.add(list.id);
    for (const [index, track] of tracks.entries()) {
      if (!pads[index]) batch.report.missingTracks.push(`${path}: “${track}” is not on the board.`);
    }
  }
}
