import {ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {Icon} from '../../common/ui/icon';
import {BoardStore} from '../../model/board/board-store';
import {Undoer} from './undoer';

@Component({
  selector: 'app-undo-buttons',
  imports: [Icon],
  template: `
    <button
      type="button"
      class="button quiet icon"
      aria-label="Undo"
      [title]="'Undo: ' + (store.undoLabel() ?? 'nothing')"
      [attr.aria-disabled]="!store.undoLabel()"
      (click)="undoer.step('undo')"
    >
      <app-icon name="undo" />
    </button>
    <button
      type="button"
      class="button quiet icon"
      aria-label="Redo"
      [title]="'Redo: ' + (store.redoLabel() ?? 'nothing')"
      [attr.aria-disabled]="!store.redoLabel()"
      (click)="undoer.step('redo')"
    >
      <app-icon name="redo" />
    </button>
  `,
  styles: ':host { display: flex; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UndoButtons {
  protected readonly store = inject(BoardStore);
  protected readonly undoer = inject(Undoer);
}
