/** What other directives, libraries and the `<audio>` element call the same thing, in lower case. */
const SAME_THINGS: readonly (readonly string[])[] = [
  ['gain', 'volume'],
  ['rate', 'playbackrate', 'speed'],
  ['frequency', 'freq', 'cutoff'],
  ['delaytime', 'delay', 'time'],
  ['autoplay', 'autostart'],
  ['buffer', 'wasound', 'source', 'src', 'url'],
  ['deviceid', 'device'],
  ['mix', 'wet'],
  ['loop', 'looping', 'repeat'],
];

/** A name this long may have two slips in it and still be no other word. */
const LONG_NAME = 8;

/** How many letters must be added, dropped, changed or swapped to turn one word into the other. */
function editsBetween(a: string, b: string): number {
  const edits: number[][] = [];
  for (let i = 0; i <= a.length; i++) {
    edits[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      if (!i) {
        edits[i][j] = j;
        continue;
      }
      const changed = edits[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapped = isSwap ? edits[i - 2][j - 2] + 1 : Infinity;
      edits[i][j] = Math.min(edits[i - 1][j] + 1, edits[i][j - 1] + 1, changed, swapped);
    }
  }
  return edits[a.length][b.length];
}

/** Infinity where the one is no likely attempt at the other. */
function distance(typed: string, name: string): number {
  if (typed === name || SAME_THINGS.some((names) => names.includes(typed) && names.includes(name))) return 0;
  const allowed = name.length >= LONG_NAME ? 2 : name.length > 1 && typed[0] === name[0] ? 1 : 0;
  const edits = editsBetween(typed, name);
  return edits <= allowed ? edits : Infinity;
}

/** The name that was most likely meant, if one was. */
export function nearMiss(typed: string, names: readonly string[]): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');
  const distances = names.map((name) => distance(plain(typed), plain(name)));
  const least = Math.min(...distances);
  return least < Infinity ? names[distances.indexOf(least)] : undefined;
}
