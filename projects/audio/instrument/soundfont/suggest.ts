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

/** A sentence that offers the three instruments nearest to a name. */
export function suggestNames(name: string): string {
  const typed = name.slice(0, 40).toLowerCase().replace(/[\s-]/g, '_');
  const [first, second, third] = INSTRUMENT_NAMES.map((known) => ({
    known,
    // A name that is matched whole goes before one that only contains the match.
    cost: editsWithin(typed, known) + (Math.abs(known.length - typed.length) < 2 ? 0 : 0.5),
  }))
    .sort((a, b) => a.cost - b.cost)
    .map(({known}) => known);
  return `Did you mean ${first}, ${second} or ${third}?`;
}
