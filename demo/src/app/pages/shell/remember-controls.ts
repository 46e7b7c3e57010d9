import {effect, inject} from '@angular/core';
import {readLocal, writeLocal} from '../../common/browser/local-values';
import {BoardStore} from '../../model/board/board-store';
import {Performer} from '../../model/board/performer';

/** Brings back the volume and the bank of the last visit, and keeps them for the next. Needs an injection context. */
export function rememberControls(): void {
  const performer = inject(Performer);
  const store = inject(BoardStore);
  performer.setVolume(Number(readLocal('volume')));
  performer.selectBank(readLocal('bank') ?? '');

  effect(() => writeLocal('volume', String(performer.volume())));
  effect(() => {
    if (store.status() === 'ready') writeLocal('bank', performer.activeBank()?.id);
  });
}
