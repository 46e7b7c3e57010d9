import {DialogRef} from '@angular/cdk/dialog';
import {CdkDrag, CdkDragHandle, CdkDropList} from '@angular/cdk/drag-drop';
import {ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {DialogFrame} from '../../common/ui/dialog-frame';
import {Gestures} from '../../common/ui/gestures';
import {Icon} from '../../common/ui/icon';
import {Importer} from '../../files/import/importer';
import {BoardTransfer} from '../../files/transfer/board-transfer';
import {BoardStore} from '../../model/board/board-store';
import {createBank} from '../../model/board/create';
import {addBank, moveBank, removeBank, updateBank} from '../../model/board/edits';
import {Performer} from '../../model/board/performer';
import {bankName} from '../../model/board/queries';
import type {Bank} from '../../model/board/schema';
import {UndoButtons} from '../shared/undo-buttons';
import {Deleter} from './deleter';
import {FilePicker} from './file-picker';
import {ManageStorage} from './manage-storage';
import {OrderButtons} from './order-buttons';

@Component({
  selector: 'app-manage-dialog',
  imports: [
    CdkDrag,
    CdkDragHandle,
    CdkDropList,
    DialogFrame,
    FilePicker,
    Icon,
    ManageStorage,
    OrderButtons,
    UndoButtons,
  ],
  templateUrl: './manage-dialog.html',
  styleUrls: ['./rows.css', '../../common/ui/choices.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ManageDialog {
  private readonly gestures = inject(Gestures);
  private readonly store = inject(BoardStore);
  private readonly performer = inject(Performer);
  private readonly deleter = inject(Deleter);
  protected readonly dialog = inject(DialogRef);
  protected readonly transfer = inject(BoardTransfer);
  protected readonly importer = inject(Importer);

  protected readonly board = this.store.board;
  protected readonly bankName = bankName;
  protected readonly columnCounts = [2, 3, 4, 5, 6, 7, 8, 9, 10];

  protected rename(name: string): void {
    this.store.change('Rename the board', (board) => ({...board, name}), this.gestures.group('board name'));
  }

  protected add(): void {
    const bank = createBank({name: `Bank ${this.board().banks.length + 1}`});
    this.store.change('New bank', addBank(bank));
    this.performer.selectBank(bank.id);
  }

  protected update(bank: Bank, values: Partial<Bank>): void {
    const group = 'hidden' in values ? undefined : this.gestures.group(`${bank.id} ${Object.keys(values)}`);
    this.store.change(`Change ${bankName(bank)}`, updateBank(bank.id, values), group);
  }

  protected move(bank: Bank, to: number): void {
    this.store.change(`Move ${bankName(bank)}`, moveBank(bank.id, to));
  }

  protected remove(bank: Bank): void {
    this.deleter.delete(bankName(bank), removeBank(bank.id));
  }
}
