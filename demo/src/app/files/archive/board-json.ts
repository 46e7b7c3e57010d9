import * as v from 'valibot';
import {LIMITS, TOO_MANY_PADS} from '../../model/board/limits';
import {upgradeBoard} from '../../model/board/migration';
import {refuseNewer} from '../../model/board/newer-board';
import {padsOf} from '../../model/board/queries';
import {type Board, BoardSchema} from '../../model/board/schema';
import {readJson} from './text';

export const BOARD_JSON = 'board.json';

/** Looks only at the shape that it counts, so that an enormous board is refused before it is checked. */
function countPads(json: unknown): number {
  const shape = v.safeParse(v.object({banks: v.array(v.object({pads: v.optional(v.array(v.unknown()), [])}))}), json);
  return shape.success ? shape.output.banks.reduce((count, {pads}) => count + pads.length, 0) : 0;
}

function refuseRepeatedIds(kind: string, items: readonly {id: string}[]): void {
  const seen = new Set<string>();
  for (const {id} of items) {
    if (seen.has(id)) throw new Error(`${BOARD_JSON} gives two ${kind} the id “${id}”. Give each its own.`);
    seen.add(id);
  }
}

export async function readBoardJson(file: Blob): Promise<Board> {
  const json = await readJson(file, BOARD_JSON);
  refuseNewer(json);
  if (countPads(json) > LIMITS.pads) throw new Error(TOO_MANY_PADS);

  const result = v.safeParse(BoardSchema, upgradeBoard(json), {abortEarly: true});
  if (!result.success) {
    const [issue] = result.issues;
    throw new Error(`${BOARD_JSON} has a mistake at ${v.getDotPath(issue) ?? 'its top level'}. ${issue.message}.`);
  }
  const board = result.output;
  refuseRepeatedIds('banks', board.banks);
  refuseRepeatedIds('pads', padsOf(board));
  refuseRepeatedIds('set lists', board.setLists);
  for (const {cues} of board.setLists) refuseRepeatedIds('cues of one set list', cues);
  return board;
}

export function writeBoardJson(board: Board): Blob {
  return new Blob([JSON.stringify(board, null, 2), '\n'], {type: 'application/json'});
}
