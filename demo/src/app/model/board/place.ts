import * as v from 'valibot';
import type {Cue, SetList} from './schema';

export const PlaceSchema = v.object({
  /** The ids of the cues, in the order of this round. */
  order: v.array(v.string()),
  /** Of the next cue. It equals their number once the round is over. */
  index: v.pipe(v.number(), v.integer(), v.minValue(0)),
  shuffled: v.boolean(),
  /** The order of the shuffled round before, for a step back into it. */
  before: v.optional(v.array(v.string())),
});

/** Where a set list stands. It names the cues around it too, so that it outlasts the deletion of its own. */
export type Place = v.InferOutput<typeof PlaceSchema>;

/** The ids of the cues, in the groups that one Go sets off, and those in a random order. */
function shuffledChains(cues: readonly Cue[]): string[][] {
  const chains: string[][] = [];
  let chain: string[] = [];
  for (const {id, follow} of cues) {
    if (!chain.length) chains.splice(Math.floor(Math.random() * (chains.length + 1)), 0, chain);
    chain.push(id);
    if (follow === 'go') chain = [];
  }
  return chains;
}

/** The top of a new round. A shuffled one does not open with the cue that was played last. */
export function newRound({cues, shuffle}: SetList, played: string[] = []): Place {
  if (!shuffle) return {order: cues.map(({id}) => id), index: 0, shuffled: false};
  const chains = shuffledChains(cues);
  if (chains.at(0)?.includes(played.at(-1) ?? '')) chains.push(chains.shift()!);
  return {order: chains.flat(), index: 0, shuffled: true, before: played};
}

/** A place in the list as it is now: at the same cue or, if that has gone, behind the last one before it. */
export function placeIn(list: SetList, place: Place | undefined): Place {
  if (!place || (list.shuffle && !place.shuffled)) return newRound(list, place?.order.slice(0, place.index));
  const ids = new Set(list.cues.map(({id}) => id));
  // Cues that were added to a shuffled round come at its end.
  const order = [...new Set([...(list.shuffle ? place.order.filter((id) => ids.has(id)) : []), ...ids])];
  const next = place.order[place.index];
  const before = place.order.slice(0, place.index).findLast((id) => ids.has(id)) ?? '';
  const index = ids.has(next) ? order.indexOf(next) : order.indexOf(before) + 1;
  return {order, index, shuffled: list.shuffle, before: place.before};
}
