import {ChangeDetectionStrategy, Component, inject, input, output} from '@angular/core';
import {BoardStore} from '../../model/board/board-store';
import {bankName, padName} from '../../model/board/queries';

/** Picks one of the board's pads, by bank. */
@Component({
  selector: 'app-pad-select',
  template: `
    <label class="field">
      {{ label() }}
      <select #list (change)="picked.emit(list.value)">
        <option value="" [selected]="!padId()">{{ none() }}</option>
        @for (bank of store.banks(); track bank.id) {
          <optgroup [label]="bankName(bank)">
            @for (pad of bank.pads; track pad.id) {
              <option [value]="pad.id" [selected]="pad.id === padId()">{{ padName(pad) }}</option>
            }
          </optgroup>
        }
      </select>
    </label>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PadSelect {
  protected readonly store = inject(BoardStore);
  protected readonly bankName = bankName;
  protected readonly padName = padName;

  readonly label = input.required<string>();
  /** What the choice of no pad is called. */
  readonly none = input.required<string>();
  readonly padId = input.required<string>();
  /** A pad's id, or ''. */
  readonly picked = output<string>();
}
