import {cuesFor, withoutCues} from './cues';
import {padsOf} from './queries';
import type {Bank, Board, Cue, Pad, SetList, Sound} from './schema';

/**
 * A change to a board. It must be pure and must cope with things that are gone: when another tab has saved in the
 * meantime, it is applied again to that tab's board. Untouched parts keep their identity, and are not saved again.
 */
export type Edit = (board: Board) => Board;

export function moved<T>(items: readonly T[], from: number, to: number): T[] {
  const rest = items.filter((_, index) => index !== from);
  return from in items ? rest.toSpliced(Math.max(0, to), 0, items[from]) : rest;
}

function replaced<T extends {id: string}>(items: readonly T[], id: string, change: (item: T) => T): T[] {
  return items.map((item) => (item.id === id ? change(item) : item));
}

function withPads(board: Board, padId: string, change: (pads: Pad[]) => Pad[]): Board {
  const banks = board.banks.map((bank) =>
    bank.pads.some((pad) => pad.id === padId) ? {...bank, pads: change(bank.pads)} : bank,
  );
  return {...board, banks};
}

/** Drops the cues and bindings of pads that no longer exist. Bindings to pads from elsewhere stay. */
function forgetRemovedPads(before: Board, after: Board): Board {
  const gone = new Set(padsOf(before).map((pad) => pad.id));
  for (const pad of padsOf(after)) gone.delete(pad.id);
  return {
    ...after,
    setLists: after.setLists.map((list) => ({...list, cues: withoutCues(list.cues, ({padId}) => gone.has(padId))})),
    bindings: after.bindings.filter(({action}) => action.type !== 'pad' || !gone.has(action.padId)),
  };
}

/** Several edits as one. */
export function together(edits: readonly Edit[]): Edit {
  return (board) => edits.reduce((edited, edit) => edit(edited), board);
}

export function addBank(bank: Bank): Edit {
  return (board) => ({...board, banks: [...board.banks, bank]});
}

export function updateBank(id: string, values: Partial<Bank>): Edit {
  return (board) => ({...board, banks: replaced(board.banks, id, (bank) => ({...bank, ...values}))});
}

export function moveBank(id: string, to: number): Edit {
  return (board) => {
    const from = board.banks.findIndex((bank) => bank.id === id);
    return {...board, banks: moved(board.banks, from, to)};
  };
}

export function removeBank(id: string): Edit {
  return (board) =>
    forgetRemovedPads(board, {
      ...board,
      banks: board.banks.filter((bank) => bank.id !== id),
      bindings: board.bindings.filter(({action}) => action.type !== 'bankVolume' || action.bankId !== id),
    });
}

/** Adds pads to the end of `bank`, which is created if the board does not have it. */
export function addPads(bank: Bank, pads: readonly Pad[]): Edit {
  return (board) =>
    board.banks.some(({id}) => id === bank.id)
      ? {...board, banks: replaced(board.banks, bank.id, (found) => ({...found, pads: [...found.pads, ...pads]}))}
      : addBank({...bank, pads: [...pads]})(board);
}

export function updatePad(id: string, values: Partial<Pad> | ((pad: Pad) => Partial<Pad>)): Edit {
  const change = (pad: Pad): Pad => ({...pad, ...(typeof values === 'function' ? values(pad) : values)});
  return (board) => withPads(board, id, (pads) => replaced(pads, id, change));
}

export function updateSound(
  padId: string,
  index: number,
  values: Partial<Pick<Sound, 'start' | 'end' | 'gain'>>,
): Edit {
  return updatePad(padId, ({sounds}) => ({
    sounds: sounds.map((sound, at) => (at === index ? {...sound, ...values} : sound)),
  }));
}

export function movePad(id: string, bankId: string, to = Infinity): Edit {
  return (board) => {
    const pad = padsOf(board).find((candidate) => candidate.id === id);
    if (!pad || !board.banks.some((bank) => bank.id === bankId)) return board;
    const {banks} = withPads(board, id, (pads) => pads.filter((other) => other !== pad));
    const insert = (bank: Bank): Bank => ({...bank, pads: bank.pads.toSpliced(Math.max(0, to), 0, pad)});
    return {...board, banks: replaced(banks, bankId, insert)};
  };
}

export function removePad(id: string): Edit {
  return (board) =>
    forgetRemovedPads(
      board,
      withPads(board, id, (pads) => pads.filter((pad) => pad.id !== id)),
    );
}

export function addSetList(list: SetList): Edit {
  return (board) => ({...board, setLists: [...board.setLists, list]});
}

export function updateSetList(id: string, change: (list: SetList) => Partial<SetList>): Edit {
  return (board) => ({...board, setLists: replaced(board.setLists, id, (list) => ({...list, ...change(list)}))});
}

/** Adds a cue for each pad, or for '' one that plays nothing. */
export function addCues(list: SetList, padIds: readonly string[], values?: Partial<Cue>): Edit {
  const added = cuesFor(padIds, list.cues, values);
  return updateSetList(list.id, ({cues}) => ({cues: [...cues, ...added]}));
}

export function updateCue(listId: string, id: string, values: Partial<Cue>): Edit {
  return updateSetList(listId, ({cues}) => ({cues: replaced(cues, id, (cue) => ({...cue, ...values}))}));
}

export function removeSetList(id: string): Edit {
  return (board) => ({...board, setLists: board.setLists.filter((list) => list.id !== id)});
}
