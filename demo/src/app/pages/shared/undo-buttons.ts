import {ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {Icon} from '../../common/ui/icon';
import {BoardStore} from '../../model/board/board-store';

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
      (click)="store.undo()"
    >
      <app-icon name="undo" />
    </button>
    <button
      type="button"
      class="button quiet icon"
      aria-label="Redo"
      [title]="'Redo: ' + (store.redoLabel() ?? 'nothing')"
      [attr.aria-disabled]="!store.redoLabel()"
      (click)="store.redo()"
    >
      <app-icon name="redo" />
    </button>
  `,
  styles: ':host { display: flex; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UndoButtons {
  protected readonly store = inject(BoardStore);
}
