import {inject, Injectable} from '@angular/core';
import {Dialogs} from '../../common/ui/dialogs';
import {Importer} from '../../files/import/importer';
import {BoardStore} from '../../model/board/board-store';
import {createSetList} from '../../model/board/create';
import {addSetList} from '../../model/board/edits';
import {Performer} from '../../model/board/performer';
import {AddDialog} from './add-dialog';
import {ManageDialog} from './manage-dialog';
import {SetListDialog} from './set-list-dialog';

/** The board page's one way in to the dialogs and importers, which keeps them all out of the first load. */
@Injectable({providedIn: 'root'})
export class Making {
  private readonly store = inject(BoardStore);
  private readonly performer = inject(Performer);
  private readonly dialogs = inject(Dialogs);
  private readonly importer = inject(Importer);

  open(dialog: 'add' | 'board'): void {
    void this.dialogs.ask(dialog === 'add' ? AddDialog : ManageDialog);
  }

  editSetList(id: string = this.newSetList()): void {
    this.performer.setList.choose(id);
    void this.dialogs.ask(SetListDialog, id, 'wide');
  }

  dropped(items: readonly (FileSystemEntry | File)[]): Promise<void> {
    return this.importer.dropped(items);
  }

  private newSetList(): string {
    const list = createSetList({name: `Set ${this.store.board().setLists.length + 1}`});
    this.store.change('New set list', addSetList(list));
    return list.id;
  }
}
