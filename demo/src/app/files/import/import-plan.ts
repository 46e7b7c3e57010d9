import {messageOf} from '../../common/messages/notices';
import {columnsFor, createBank} from '../../model/board/create';
import type {Bank} from '../../model/board/schema';
import {type Entry, folderOf, stemOf} from '../zip/entry';
import {bankNames} from './bank-names';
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

function partsOf(folder: string): string[] {
  return folder.split('/').slice(0, -1);
}

/** What becomes of each file: loose ones join `looseBank`, and each folder or sprite becomes a bank. */
export async function planImport(
  entries: readonly Entry[],
  looseBank: Bank,
  existing: readonly Bank[],
): Promise<ImportPlan> {
  const sorted = entries.toSorted((a, b) => byName(a.path, b.path));
  const candidates = sorted.filter(({path}) => isSound(path));
  const audio = new Set(candidates);
  const plan: ImportPlan = {
    sprites: [],
    sounds: [],
    playlists: sorted.filter(({path}) => isPlaylist(path)),
    problems: [],
  };

  const definitions = sorted.filter(({path}) => isSpriteDefinition(path));
  const sprites: {path: string; sprite: SpritePlan}[] = [];
  for (const json of definitions) {
    try {
      const sprite = await planSprite(json, candidates, definitions);
      for (const entry of sprite.audio) audio.delete(entry);
      sprites.push({path: json.path, sprite});
    } catch (error) {
      plan.problems.push(`${json.path}: ${messageOf(error)}`);
    }
  }

  const folders = byFolder(audio);
  const bankPaths = [
    ...sprites.map(({path}) => [...partsOf(folderOf(path)), labelFrom(stemOf(path))]),
    ...[...folders.keys()].filter(Boolean).map(partsOf),
  ];
  const names = bankNames(
    bankPaths,
    existing.map(({name}) => name),
  );
  for (const sprite of sprites) plan.sprites.push({...sprite, bank: createBank({name: names.shift()})});
  for (const [folder, files] of folders) {
    const bank = folder ? createBank({name: names.shift(), columns: columnsFor(files.length)}) : looseBank;
    files.forEach((entry, index) => plan.sounds.push({entry, bank, place: bank.pads.length + index}));
  }
  return plan;
}
