import {inject, Injectable} from '@angular/core';
import {counted} from '../../common/messages/words';
import {BoardStore} from '../../model/board/board-store';
import {cueLines, setListName} from '../../model/board/cues';
import {type Edit, removePad, together} from '../../model/board/edits';
import {padsName} from '../../model/board/queries';
import type {Pad} from '../../model/board/schema';
import {Undoer} from '../shared/undoer';

/** Deletes without asking, names the cues that went along, and offers the way back. */
@Injectable({providedIn: 'root'})
export class Deleter {
  private readonly store = inject(BoardStore);
  private readonly undoer = inject(Undoer);

  deletePads(pads: readonly Pad[]): void {
    this.delete(padsName(pads), together(pads.map(({id}) => removePad(id))));
  }

  /** @param cueId Of the cue that `name` is, which needs no second mention. */
  delete(name: string, edit: Edit, cueId?: string): void {
    const [{setLists}, pads] = [this.store.board(), this.store.pads()];
    this.store.change(`Delete ${name}`, edit);
    const lost = setLists.flatMap((list) => {
      const after = this.store.board().setLists.find(({id}) => id === list.id) ?? list;
      const kept = new Set([cueId, ...after.cues.map(({id}) => id)]);
      return cueLines(list.cues, pads)
        .filter(({id}) => !kept.has(id))
        .map(({number, label}) => `${setListName(list)}, cue ${number}: ${label}`);
    });
    this.undoer.offer(
      'undo',
      `Deleted ${name}${lost.length ? `, along with ${counted(lost.length, 'cue')}` : ''}.`,
      lost,
    );
  }
}
