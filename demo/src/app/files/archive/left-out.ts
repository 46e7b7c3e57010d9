import {cueLines, setListName} from '../../model/board/cues';
import {padName, padsOf} from '../../model/board/queries';
import type {Board, Pad} from '../../model/board/schema';

/**
 * A line for each set list, cue and pad of a scene that plays with `whole`, and that `part` would lack.
 * @param pads All that `whole` can play, with those of the server's folder, which no export has.
 */
export function leftOutOf(part: Board, whole: Board, pads: ReadonlyMap<string, Pad>): string[] {
  const kept = new Set(padsOf(part).map(({id}) => id));
  const isLost = (padId: string): boolean => pads.has(padId) && !kept.has(padId);
  const ofLists = whole.setLists.flatMap((list) => {
    const name = setListName(list);
    const cues = part.setLists.find(({id}) => id === list.id)?.cues;
    // A list that plays none of the pads has nothing to do with this part.
    if (!cues) return list.cues.some(({padId}) => kept.has(padId)) ? `${name}, which plays other banks too` : [];
    const playing = new Set(cues.filter(({padId}) => !isLost(padId)).map(({id}) => id));
    return cueLines(list.cues, pads)
      .filter(({id}) => !playing.has(id))
      .map(({number, label}) => `${name}, cue ${number}: ${label}`);
  });
  const ofScenes = padsOf(part).flatMap((pad) =>
    pad.scene.filter(isLost).map((id) => `${padName(pads.get(id)!)}, from the scene ${padName(pad)}`),
  );
  const losesBeat = !part.beat && whole.beat?.rows.some(({padId}) => kept.has(padId));
  return [...ofLists, ...ofScenes, ...(losesBeat ? ['The beat, which plays other banks too'] : [])];
}
