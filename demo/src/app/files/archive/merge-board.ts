import type {Edit} from '../../model/board/edits';
import {newId} from '../../model/board/ids';
import {padsOf} from '../../model/board/queries';
import type {Binding, Board} from '../../model/board/schema';

/** Adds another board's banks and set lists under new ids, and those of its bindings whose control is still free. */
export function mergeBoard(other: Board): Edit {
  const padIds = new Map(padsOf(other).map(({id}) => [id, newId()]));
  const padId = (id: string): string => padIds.get(id) ?? id;
  const banks = other.banks.map((bank) => ({
    ...bank,
    id: newId(),
    pads: bank.pads.map((pad) => ({...pad, id: padId(pad.id)})),
  }));
  const setLists = other.setLists.map((list) => ({
    ...list,
    id: newId(),
    cues: list.cues.map((cue) => ({padId: padId(cue.padId)})),
  }));
  const bindings = other.bindings.map(({action, ...binding}) => ({
    ...binding,
    action: action.type === 'pad' ? {...action, padId: padId(action.padId)} : action,
  }));

  return (board) => {
    const isFree = ({device, control}: Binding): boolean =>
      !board.bindings.some((taken) => taken.device === device && taken.control === control);
    return {
      ...board,
      banks: [...board.banks, ...banks],
      setLists: [...board.setLists, ...setLists],
      bindings: [...board.bindings, ...bindings.filter(isFree)],
    };
  };
}
