import {inject, Injectable} from '@angular/core';
import {Notices} from '../../common/messages/notices';
import {BoardStore} from '../../model/board/board-store';
import type {Edit} from '../../model/board/edits';

/** Deletes without asking, and offers the way back. */
@Injectable({providedIn: 'root'})
export class Deleter {
  private readonly store = inject(BoardStore);
  private readonly notices = inject(Notices);

  delete(name: string, edit: Edit): void {
    const label = `Delete ${name}`;
    this.store.change(label, edit);
    const undo = (): void => {
      if (this.store.undoLabel() === label) this.store.undo();
      else this.notices.show({text: 'The board has changed since. The Undo button steps back one change at a time.'});
    };
    this.notices.show({text: `Deleted ${name}.`, action: {label: 'Undo', run: undo}});
  }
}
