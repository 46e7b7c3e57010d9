import {readLocal, writeLocal} from '../../common/browser/local-values';
import {parseBeat} from '../board/beat';
import type {BoardStore} from '../board/board-store';

/**
 * Format 2 kept the beat in local storage. This moves it into the board, once. The old copy stays, as its snapshot.
 * @param save Resolves once storage is up to date, or that has failed.
 */
export async function moveOldBeat(store: BoardStore, save: () => Promise<void>): Promise<void> {
  const beat = !readLocal('beatMoved') && parseBeat(readLocal('beat'));
  if (!beat) return;
  store.migrate((board) => (board.beat ? board : {...board, beat}));
  await save();
  if (!store.unsaved().length) writeLocal('beatMoved', 'true');
}
