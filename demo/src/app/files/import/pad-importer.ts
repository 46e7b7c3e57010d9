import {inject, Injectable} from '@angular/core';
import {Activity, isCancellation, type Report} from '../../common/messages/activity';
import {messageOf, Notices} from '../../common/messages/notices';
import {counted} from '../../common/messages/words';
import {BoardStore} from '../../model/board/board-store';
import {colorAt} from '../../model/board/colors';
import {columnsFor, createBank, createPad} from '../../model/board/create';
import {addPads} from '../../model/board/edits';
import {newId} from '../../model/board/ids';
import {LIMITS, TOO_MANY_PADS} from '../../model/board/limits';
import {Performer} from '../../model/board/performer';
import {padsOf} from '../../model/board/queries';
import type {Bank, FileSound, Pad, Sound} from '../../model/board/schema';
import {BoardSaver} from '../../model/storage/board-saver';
import {markedImport} from '../../model/storage/import-mark';
import {baseName, type Entry, folderOf, stemOf} from '../zip/entry';
import {LimitError} from '../zip/read-zip';
import {labelFrom} from './labels';
import {SoundImporter} from './sound-importer';
import {planSprite, type SpritePlan, spritePads} from './sprite-plan';

/** One file's worth of work. */
interface Job {
  path: string;
  bank: Bank;
  makePads(): Promise<Pad[]>;
}

function isJson({path}: Entry): boolean {
  return /\.json$/i.test(path);
}

function padFor(sound: Sound, label: string, index: number): Pad {
  const long = sound.type !== 'effect' && (sound.stream || sound.duration > 10);
  return createPad({label, color: colorAt(index), sounds: [sound], retrigger: long ? 'stop' : 'restart'});
}

/** Makes pads of files: loose ones join the bank on show, and each folder or sprite becomes a bank. */
@Injectable({providedIn: 'root'})
export class PadImporter {
  private readonly store = inject(BoardStore);
  private readonly saver = inject(BoardSaver);
  private readonly performer = inject(Performer);
  private readonly sounds = inject(SoundImporter);
  private readonly activity = inject(Activity);
  private readonly notices = inject(Notices);

  async import(entries: readonly Entry[]): Promise<void> {
    const problems: string[] = [];
    const jobs = await this.plan(entries, problems);
    if (padsOf(this.store.board()).length + jobs.length > LIMITS.pads) {
      return this.notices.error(`Nothing was added: ${counted(jobs.length, 'file')} would not fit. ${TOO_MANY_PADS}`);
    }
    const what = counted(jobs.length, 'file');
    const added = await this.activity.run(`Adding ${what}`, async (report) => {
      let count = 0;
      await markedImport(what, async () => void (count = await this.work(jobs, report, problems)));
      return count;
    });
    const text = `Added ${counted(added, 'pad')}.`;
    if (!problems.length) return this.notices.show({text});
    const failed = `${counted(problems.length, 'file')} could not be added.`;
    this.notices.error(added ? `${text} ${failed}` : failed, problems);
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

  private async plan(entries: readonly Entry[], problems: string[]): Promise<Job[]> {
    const sorted = entries.toSorted((a, b) => a.path.localeCompare(b.path, undefined, {numeric: true}));
    const audio = new Set(sorted.filter((entry) => !isJson(entry)));
    const candidates = [...audio];
    const jobs: Job[] = [];
    for (const json of sorted.filter(isJson)) {
      try {
        const sprite = await planSprite(json, candidates);
        for (const entry of sprite.audio) audio.delete(entry);
        const bank = createBank({name: labelFrom(stemOf(json.path))});
        jobs.push({path: json.path, bank, makePads: async () => spritePads(sprite, await this.spriteAudio(sprite))});
      } catch (error) {
        problems.push(`${json.path}: ${messageOf(error)}`);
      }
    }
    for (const folder of new Set(Array.from(audio, ({path}) => folderOf(path)))) {
      const files = [...audio].filter(({path}) => folderOf(path) === folder);
      const bank = folder
        ? createBank({name: baseName(folder.slice(0, -1)), columns: columnsFor(files.length)})
        : this.looseBank();
      files.forEach((entry, index) => {
        const makePads = async (): Promise<Pad[]> => [
          padFor(await this.importSound(entry), labelFrom(entry.path), bank.pads.length + index),
        ];
        jobs.push({path: entry.path, bank, makePads});
      });
    }
    return jobs;
  }

  /** Saves each file's pads before starting on the next, so that a reload keeps them. Returns how many it added. */
  private async work(jobs: readonly Job[], report: Report, problems: string[]): Promise<number> {
    const undoGroup = newId();
    let added = 0;
    for (const [index, {path, bank, makePads}] of jobs.entries()) {
      try {
        report(index, jobs.length);
        const pads = await makePads();
        this.store.change('Add sounds', addPads(bank, pads), undoGroup);
        if (!added) this.performer.selectBank(bank.id);
        added += pads.length;
        await this.saver.save();
      } catch (error) {
        if (isCancellation(error)) break;
        problems.push(`${path}: ${messageOf(error)}`);
        if (error instanceof LimitError) break;
      }
    }
    return added;
  }

  private async importSound(entry: Entry): Promise<FileSound> {
    return this.sounds.import(await entry.read(), baseName(entry.path));
  }

  private spriteAudio({audio: [first, ...rest]}: SpritePlan): Promise<FileSound> {
    return rest.reduce((attempt, entry) => attempt.catch(() => this.importSound(entry)), this.importSound(first));
  }
}
