import {messageOf} from '../../common/messages/notices';
import {columnsFor, createBank} from '../../model/board/create';
import type {Bank} from '../../model/board/schema';
import {baseName, type Entry, folderOf, stemOf} from '../zip/entry';
import {isPlaylist, isSound, isSpriteDefinition} from './file-kinds';
import {labelFrom} from './labels';
import {planSprite, type SpritePlan} from './sprite-plan';

export interface ImportPlan {
  sprites: {path: string; bank: Bank; sprite: SpritePlan}[];
  /** `place` is the pad's in its bank. */
  sounds: {entry: Entry; bank: Bank; place: number}[];
  playlists: Entry[];
  problems: string[];
}

const byName = new Intl.Collator(undefined, {numeric: true}).compare;

function byFolder(entries: Iterable<Entry>): Map<string, Entry[]> {
  const folders = new Map<string, Entry[]>();
  for (const entry of entries) {
    const folder = folderOf(entry.path);
    if (!folders.get(folder)?.push(entry)) folders.set(folder, [entry]);
  }
  return folders;
}

/** What becomes of each file: loose ones join `looseBank`, and each folder or sprite becomes a bank. */
export async function planImport(entries: readonly Entry[], looseBank: Bank): Promise<ImportPlan> {
  const sorted = entries.toSorted((a, b) => byName(a.path, b.path));
  const candidates = sorted.filter(({path}) => isSound(path));
  const audio = new Set(candidates);
  const plan: ImportPlan = {
    sprites: [],
    sounds: [],
    playlists: sorted.filter(({path}) => isPlaylist(path)),
    problems: [],
  };

  for (const json of sorted.filter(({path}) => isSpriteDefinition(path))) {
    try {
      const sprite = await planSprite(json, candidates);
      for (const entry of sprite.audio) audio.delete(entry);
      plan.sprites.push({path: json.path, bank: createBank({name: labelFrom(stemOf(json.path))}), sprite});
    } catch (error) {
      plan.problems.push(`${json.path}: ${messageOf(error)}`);
    }
  }
  for (const [folder, files] of byFolder(audio)) {
    const name = baseName(folder.slice(0, -1));
    const bank = folder ? createBank({name, columns: columnsFor(files.length)}) : looseBank;
    files.forEach((entry, index) => plan.sounds.push({entry, bank, place: bank.pads.length + index}));
  }
  return plan;
}
