import {keyOfSource} from 'ngx-audio-graph/internal';
import {type PlaylistEntry, type PlaylistItem, toTrack} from './track';

function firstFile(item: PlaylistItem): unknown {
  return keyOfSource(toTrack(item).source);
}

/**
 * Pairs the equal keys of two lists. Their common start and end go first, so that of several equal ones, the one that
 * was removed or added is the one left over.
 * @returns For each new key, the index of its old one.
 */
function pair(old: readonly unknown[], keys: readonly unknown[]): (number | undefined)[] {
  const pairs = Array<number | undefined>(keys.length);
  let [start, oldEnd, end] = [0, old.length, keys.length];
  for (; start < Math.min(oldEnd, end) && old[start] === keys[start]; start++) pairs[start] = start;
  while (start < Math.min(oldEnd, end) && old[oldEnd - 1] === keys[end - 1]) pairs[--end] = --oldEnd;

  const free = new Map<unknown, number[]>();
  for (let index = oldEnd - 1; index >= start; index--) {
    if (!free.has(old[index])) free.set(old[index], []);
    free.get(old[index])!.push(index);
  }
  for (let index = start; index < end; index++) pairs[index] = free.get(keys[index])?.pop();
  return pairs;
}

/** The entries of an edited list. An item keeps its entry if it is the same object, or failing that the same file. */
export function matchEntries(old: readonly PlaylistEntry[], items: readonly PlaylistItem[]): PlaylistEntry[] {
  const entries = Array<PlaylistEntry | undefined>(items.length);
  for (const keyOf of [(item: PlaylistItem): unknown => item, firstFile]) {
    const taken = new Set(entries);
    const free = old.filter((entry) => !taken.has(entry));
    const open = [...items.keys()].filter((index) => !entries[index]);
    const pairs = pair(
      free.map(({item}) => keyOf(item)),
      open.map((index) => keyOf(items[index])),
    );
    open.forEach((index, place) => (entries[index] = free[pairs[place] ?? -1]));
  }
  return Array.from(items, (item, index) => Object.assign(entries[index] ?? {}, {item}));
}
