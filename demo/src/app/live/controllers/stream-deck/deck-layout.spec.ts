import fc from 'fast-check';
import type {Action} from '../../../model/board/schema';
import {type DeckKey, layOut} from './deck-layout';

const keysOf = (count: number, feedbackType: DeckKey['feedbackType'] = 'lcd') =>
  Array.from({length: count}, (_, index) => ({index, feedbackType}));
const padIdsOf = (count: number) => Array.from({length: count}, (_, index) => `pad-${index}`);

describe('layOut', () => {
  it('shows every pad once and in order across its pages, and leaves bound keys alone', () => {
    const sizes = fc.constantFrom(6, 8, 15, 32, 36);
    const property = fc.property(
      sizes,
      fc.nat(90),
      fc.subarray([0, 2, 5]),
      fc.boolean(),
      (size, pads, taken, severalBanks) => {
        const bound = new Map<number, Action>(taken.map((index) => [index, {type: 'go'}]));
        const request = {keys: keysOf(size), bound, padIds: padIdsOf(pads), severalBanks};
        const first = layOut({...request, page: 0});
        const pages = [...first.values()].find((role) => role.type === 'page')?.pages ?? 1;
        const all = Array.from({length: pages}, (_, page) => [...layOut({...request, page}).values()]);
        expect(all.flat().flatMap((role) => (role.type === 'pad' ? role.padId : []))).toEqual(request.padIds);
        expect(layOut({...request, page: pages})).toEqual(first);
        for (const index of taken) expect(first.get(index)).toEqual({type: 'go'});
      },
    );
    fc.assert(property, {seed: 1});
  });

  it('gives the Pedal the first three pads, with no key that it could not label', () => {
    const roles = layOut({keys: keysOf(3, 'none'), bound: new Map(), padIds: padIdsOf(9), severalBanks: true, page: 0});
    expect([...roles.values()]).toEqual(padIdsOf(3).map((padId) => ({type: 'pad', padId})));
  });

  it('changes bank with the touch points of the Neo', () => {
    const keys = [...keysOf(8), ...keysOf(10, 'rgb').slice(8)];
    const roles = layOut({keys, bound: new Map(), padIds: padIdsOf(8), severalBanks: true, page: 0});
    expect([7, 8, 9].map((index) => roles.get(index)?.type)).toEqual(['pad', 'previousBank', 'nextBank']);
  });
});
