import {effect, inject} from '@angular/core';
import {BoardStore} from '../board/board-store';
import {Performer} from '../board/performer';
import {readLocal, writeLocal} from '../common/browser/local-values';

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
