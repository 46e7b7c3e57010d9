import fc from 'fast-check';
import {matchEntries} from './match-entries';
import {PlayOrder} from './play-order';

const SEEDED = {seed: 12, numRuns: 300};
const entriesOf = (items) => matchEntries([], [...items]);
function orderOf(items, {shuffle = false, repeats = false, index = -1} = {}) {
  const order = Object.assign(new PlayOrder(), {repeats});
  order.shuffle(shuffle);
  order.start(entriesOf(items), index);
  return order;
}
const edit = (order, items) => order.edit(matchEntries(order.entries, [...items]));
/** The current item and those after it. */
function walk(order, most = Infinity) {
  const items = [order.current.item];
  while (items.length < most && order.forward()) items.push(order.current.item);
  return items.join('');
}

describe('the order of a playlist', () => {
  it('goes through the list, once or round and round', () => {
    expect([walk(orderOf('abab')), walk(orderOf('abc', {repeats: true, index: 1}), 6)]).toEqual(['abab', 'bcabca']);
    const order = orderOf('abc', {repeats: true});
    expect([order.back(), order.index, orderOf('abc').back()]).toEqual([true, 2, false]);
  });

  it('goes on from the current track after an edit, even one that removes it', () => {
    const after = (items) => {
      const order = orderOf('abcd', {index: 1});
      edit(order, items);
      return `${order.index} ${walk(order)}`;
    };
    const edits = ['xabcd', 'dcba', 'acd', 'axcd', 'cd', 'a'];
    expect(edits.map(after)).toEqual(['2 bcd', '2 ba', '-1 bcd', '-1 bxcd', '-1 bcd', '-1 b']);
  });

  it('shuffles each round whole, never plays a track twice in a row, and knows its next', () => {
    fc.assert(
      fc.property(fc.integer({min: 2, max: 9}), fc.nat(8), (count, index) => {
        const letters = 'abcdefghi'.slice(0, count);
        const order = orderOf(letters, {shuffle: true, repeats: true, index});
        let heard = order.current.item;
        while (heard.length < 4 * count) {
          const {next} = order;
          order.forward();
          expect(order.current).toBe(next);
          heard += next.item;
        }
        const rounds = heard.match(new RegExp(`.{${count}}`, 'g')).map((round) => [...round].sort().join(''));
        expect([rounds, /(.)\1/.test(heard)]).toEqual([Array(4).fill(letters), false]);
      }),
      SEEDED,
    );
    expect(new Set(Array.from({length: 200}, () => walk(orderOf('abc', {shuffle: true})))).size).toBe(6);
  });

  it('plays each track of a shuffled round once, through edits', () => {
    fc.assert(
      fc.property(fc.nat(5), fc.shuffledSubarray([...'abcdefxyz'], {minLength: 1}), (steps, items) => {
        const order = orderOf('abcdef', {shuffle: true});
        const before = walk(order, steps + 1);
        edit(order, items);
        const rest = [...walk(order).slice(1)];
        expect(rest.sort()).toEqual(items.filter((item) => !before.includes(item)).sort());
      }),
      SEEDED,
    );
  });

  it('goes back along a shuffled round, and forward along it again', () => {
    const order = orderOf('abcdef', {shuffle: true});
    const heard = walk(order, 4);
    expect([order.back(), order.back(), order.back(), order.back()]).toEqual([true, true, true, false]);
    expect(walk(order, 4)).toBe(heard);
  });
});

describe('matchEntries', () => {
  it('keeps the entry of each item through one removal or insertion, among equal ones too', () => {
    fc.assert(
      fc.property(fc.array(fc.constantFrom('a', 'b', 'c'), {minLength: 1}), fc.nat(), (items, place) => {
        const old = entriesOf(items);
        const kept = matchEntries(old, items.toSpliced(place % items.length, 1)).map((entry) => old.indexOf(entry));
        expect([kept.includes(-1), kept]).toEqual([false, [...new Set(kept)].sort((a, b) => a - b)]);
        const grown = matchEntries(old, items.toSpliced(place % items.length, 0, 'a'));
        expect(grown.map((entry) => old.indexOf(entry)).filter((index) => index >= 0)).toEqual([...items.keys()]);
      }),
      SEEDED,
    );
  });

  it('knows a track by its object, or else by its file', () => {
    const items = [{source: 'a'}, {source: 'a'}, {source: 'b'}];
    const old = entriesOf(items);
    const entries = matchEntries(old, [{source: ['b', 'c'], title: 'New'}, items[1], items[0], null]);
    expect([entries.map((entry) => old.indexOf(entry)), old[2].item.title]).toEqual([[2, 1, 0, -1], 'New']);
  });
});
