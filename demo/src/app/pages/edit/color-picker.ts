import {ChangeDetectionStrategy, Component, input, output} from '@angular/core';
import {PAD_COLORS} from '../../model/board/colors';

@Component({
  selector: 'app-color-picker',
  template: `
    @for (option of colors; track option[0]) {
      <input
        type="radio"
        name="color"
        [attr.aria-label]="option[0]"
        [style.background]="option[1]"
        [checked]="color() === option[1]"
        (change)="picked.emit(option[1])"
      />
    }
  `,
  styles: `
    :host {
      display: flex;
      justify-content: space-between;
    }

    input {
      width: 25px;
      height: 25px;
      margin: 0;
      border-radius: 50%;
      appearance: none;
      forced-color-adjust: none;
      cursor: pointer;
    }

    :checked {
      box-shadow:
        0 0 0 2px var(--surface),
        0 0 0 4px var(--text);
      outline-offset: 5px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {role: 'radiogroup', 'aria-label': 'Colour'},
})
export class ColorPicker {
  protected readonly colors = Object.entries(PAD_COLORS);

  readonly color = input<string>();
  readonly picked = output<string>();
}
