import {SITE_WORKER} from '../../common/browser/published';
import type {Board} from '../../model/board/schema';
import {BOARD_JSON, readBoardJson} from '../archive/board-json';

/** Fetches a published site's board, and has the site cached for offline use. */
export async function openSite(): Promise<Board> {
  const response = await fetch(BOARD_JSON);
  if (!response.ok) throw new Error(`${BOARD_JSON} could not be fetched: the server answered ${response.status}.`);
  const board = await readBoardJson(await response.blob());
  // Where workers are refused (plain HTTP, some private windows) the site still plays, online.
  (navigator as Partial<Navigator>).serviceWorker?.register(SITE_WORKER).catch(() => undefined);
  return board;
}
