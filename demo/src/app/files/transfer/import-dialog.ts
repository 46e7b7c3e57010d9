import {DIALOG_DATA, DialogRef} from '@angular/cdk/dialog';
import {ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {counted} from '../../common/messages/words';
import {DialogFrame} from '../../common/ui/dialog-frame';
import {padsOf} from '../../model/board/queries';
import type {Board} from '../../model/board/schema';

export type ImportChoice = 'add' | 'replace';

@Component({
  selector: 'app-import-dialog',
  imports: [DialogFrame],
  template: `
    <app-dialog-frame heading="Import a board">
      <p>
        <strong>{{ board.name || 'This board' }}</strong> has {{ contents }}.
      </p>
      <p class="muted">
        Adding keeps everything that you have. Replacing removes your banks, set lists and controller bindings; a
        snapshot under Manage brings them back.
      </p>
      <div class="row">
        <button type="button" class="button primary" (click)="dialog.close('add')">Add to my board</button>
        <button type="button" class="button danger" (click)="dialog.close('replace')">Replace my board</button>
        <button type="button" class="button quiet" (click)="dialog.close()">Cancel</button>
      </div>
    </app-dialog-frame>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImportDialog {
  protected readonly dialog = inject<DialogRef<ImportChoice>>(DialogRef);
  protected readonly board = inject<Board>(DIALOG_DATA);
  protected readonly contents = `${counted(padsOf(this.board).length, 'pad')} in ${counted(this.board.banks.length, 'bank')}`;
}
