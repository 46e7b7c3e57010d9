import {INSTRUMENT_NAMES} from './names';

/** The fewest edits that turn `typed` into any stretch of `name`, so that "piano" finds every piano. */
function editsWithin(typed: string, name: string): number {
  let row = Array.from({length: name.length + 1}, () => 0);
  for (const letter of typed) {
    const next = [row[0] + 1];
    for (let index = 0; index < name.length; index++) {
      next.push(Math.min(row[index] + (name[index] === letter ? 0 : 1), row[index + 1] + 1, next[index] + 1));
    }
    row = next;
  }
  return Math.min(...row);
}

/** The items in order of how like their names are to what was typed. */
export function byLikeness<Item>(name: string, items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  const plain = (text: string): string => text.slice(0, 40).toLowerCase().replace(/[\s-]/g, '_');
  const typed = plain(name);
  return items
    .map((item) => {
      const known = plain(nameOf(item));
      // A name that is matched whole goes before one that only contains the match.
      return {item, cost: editsWithin(typed, known) + (Math.abs(known.length - typed.length) < 2 ? 0 : 0.5)};
    })
    .sort((a, b) => a.cost - b.cost)
    .map(({item}) => item);
}

/** A sentence that offers the three instruments nearest to a name. */
export function suggestNames(name: string): string {
  const [first, second, third] = byLikeness(name, INSTRUMENT_NAMES, String);
  return `Did you mean ${first}, ${second} or ${third}?`;
}
