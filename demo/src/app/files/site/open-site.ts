import type {Board} from '../../model/board/schema';
import {BOARD_JSON, readBoardJson} from '../archive/board-json';

/** Fetches a published site's board. */
export async function openSite(): Promise<Board> {
  const response = await fetch(BOARD_JSON);
  if (!response.ok) throw new Error(`${BOARD_JSON} could not be fetched: the server answered ${response.status}.`);
  return readBoardJson(await response.blob());
}
