import {bankName} from '../../model/board/queries';
import type {Bank, Board} from '../../model/board/schema';

/** A bank as a board of its own, with the set lists, bindings and beat that play nothing but its pads. */
export function boardOfBank(board: Board, bank: Bank): Board {
  const padIds = new Set(bank.pads.map(({id}) => id));
  return {
    ...board,
    name: bankName(bank),
    banks: [{...bank, hidden: false}],
    setLists: board.setLists.filter(({cues}) => cues.length && cues.every(({padId}) => !padId || padIds.has(padId))),
    beat: board.beat?.rows.every(({padId}) => padIds.has(padId)) && board.beat.rows.length ? board.beat : null,
    bindings: board.bindings.filter(({action}) =>
      action.type === 'bankVolume' ? action.bankId === bank.id : action.type === 'pad' && padIds.has(action.padId),
    ),
  };
}
