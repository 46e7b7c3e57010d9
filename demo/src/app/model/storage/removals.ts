import type {Edit} from '../board/edits';
import {padsOf} from '../board/queries';
import type {Board} from '../board/schema';
import {sameRecord, toRecords} from './records';
import {isReplacement} from './snapshots';

export interface Removals {
  /** The board after them. */
  board: Board;
  /** Of the records to delete. */
  keys: string[];
  /** Whether there were no other edits. */
  complete: boolean;
}

function recordCount(board: Board): number {
  return board.banks.length + board.setLists.length + padsOf(board).length;
}

/** The keys of the records that a change deletes, or none if it also adds a record or alters a pad. */
function removedKeys(before: Board, after: Board): string[] {
  if (recordCount(after) >= recordCount(before)) return [];
  const [old, left] = [toRecords(before), toRecords(after)];
  const onlyRemoves = [...left].every(([key, record]) =>
    key.startsWith('pad/') ? sameRecord(record, old.get(key)) : old.has(key),
  );
  return onlyRemoves ? [...old.keys()].filter((key) => !left.has(key)) : [];
}

/** Picks the edits that can be saved by deleting records alone, which is all that a full disk allows. */
export function removalsAmong(edits: readonly Edit[], stored: Board): Removals {
  const wanted = toRecords(edits.reduce((board, edit) => edit(board), stored));
  const removals: Removals = {board: stored, keys: [], complete: true};
  for (const edit of edits) {
    const after = edit(removals.board);
    const keys = isReplacement(edit) ? [] : removedKeys(removals.board, after);
    // An edit that cannot be saved may have moved a pad out of the bank that this one deletes.
    if (keys.length && !keys.some((key) => wanted.has(key))) {
      removals.board = after;
      removals.keys.push(...keys);
    } else {
      removals.complete = false;
    }
  }
  return removals;
}
