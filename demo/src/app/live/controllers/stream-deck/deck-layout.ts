import type {Action} from '../../../model/board/schema';

export interface DeckKey {
  index: number;
  /** A screen, a coloured light, or nothing (the Pedal). */
  feedbackType: 'lcd' | 'rgb' | 'none';
}

export type KeyRole = Action | {type: 'page'; page: number; pages: number};

export interface LayoutRequest {
  /** In reading order. */
  keys: readonly DeckKey[];
  /** What the user has bound, by key index. */
  bound: ReadonlyMap<number, Action>;
  padIds: readonly string[];
  severalBanks: boolean;
  /** Counted from 0, and wrapped round. */
  page: number;
}

/** Gives each key its job. Bound keys keep theirs; the rest hold a page of the bank, and the keys to get around. */
export function layOut({keys, bound, padIds, severalBanks, page}: LayoutRequest): Map<number, KeyRole> {
  const roles = new Map<number, KeyRole>(bound);
  const free = keys.filter(({index}) => !bound.has(index));

  // The Neo has two touch points beside its strip, where its own app turns pages.
  const [left, right] = keys.filter(({feedbackType}) => feedbackType === 'rgb');
  if (free.includes(left)) roles.set(left.index, {type: 'previousBank'});
  if (free.includes(right)) roles.set(right.index, {type: 'nextBank'});

  const slots = free.filter(({feedbackType}) => feedbackType !== 'rgb').map(({index}) => index);
  const hasScreens = keys.some(({feedbackType}) => feedbackType === 'lcd');
  const needsBankKey = severalBanks && ![...roles.values()].some(({type}) => type === 'nextBank');
  if (hasScreens && needsBankKey && slots.length > 2) roles.set(slots.pop()!, {type: 'nextBank'});

  let first = 0;
  if (hasScreens && padIds.length > slots.length && slots.length > 1) {
    const pageKey = slots.pop()!;
    const pages = Math.ceil(padIds.length / slots.length);
    roles.set(pageKey, {type: 'page', page: page % pages, pages});
    first = (page % pages) * slots.length;
  }
  padIds.slice(first, first + slots.length).forEach((padId, slot) => roles.set(slots[slot], {type: 'pad', padId}));
  return roles;
}
