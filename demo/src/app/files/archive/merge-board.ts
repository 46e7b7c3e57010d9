import type {Edit} from '../../model/board/edits';
import {newId} from '../../model/board/ids';
import {padsOf} from '../../model/board/queries';
import type {Action, Binding, Board} from '../../model/board/schema';

/** Whether one of `bindings` has this one's control. */
export function isBound({device, control}: Binding, bindings: readonly Binding[]): boolean {
  return bindings.some((taken) => taken.device === device && taken.control === control);
}

/** Adds another board's banks and set lists under new ids, and those of its bindings whose control is still free. Its beat comes only where there is none. */
export function mergeBoard(other: Board): Edit {
  const padIds = new Map(padsOf(other).map(({id}) => [id, newId()]));
  const padId = (id: string): string => padIds.get(id) ?? id;
  const bankIds = new Map(other.banks.map(({id}) => [id, newId()]));
  const bankId = (id: string): string => bankIds.get(id) ?? id;
  const renamed = (action: Action): Action => {
    if (action.type === 'pad') return {...action, padId: padId(action.padId)};
    return action.type === 'bankVolume' ? {...action, bankId: bankId(action.bankId)} : action;
  };
  const banks = other.banks.map((bank) => ({
    ...bank,
    id: bankId(bank.id),
    pads: bank.pads.map((pad) => ({...pad, id: padId(pad.id), scene: pad.scene.map(padId)})),
  }));
  const setLists = other.setLists.map((list) => ({
    ...list,
    id: newId(),
    cues: list.cues.map((cue) => ({...cue, padId: padId(cue.padId)})),
  }));
  const bindings = other.bindings.map((binding) => ({...binding, action: renamed(binding.action)}));
  const beat = other.beat && {...other.beat, rows: other.beat.rows.map((row) => ({...row, padId: padId(row.padId)}))};

  return (board) => ({
    ...board,
    banks: [...board.banks, ...banks],
    setLists: [...board.setLists, ...setLists],
    beat: board.beat ?? beat,
    bindings: [...board.bindings, ...bindings.filter((binding) => !isBound(binding, board.bindings))],
  });
}
