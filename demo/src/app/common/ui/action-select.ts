import {ChangeDetectionStrategy, Component, input, output, signal} from '@angular/core';

/**
 * A list of options to act on, and the button that acts. A bare `<select>` reports each option that the arrow keys pass,
 * so it suits only a setting.
 */
@Component({
  selector: 'app-action-select',
  template: `
    <label class="field grow">
      {{ label() }}
      <select #list (change)="hasChoice.set(!!list.value)">
        <option value="">Choose…</option>
        <ng-content />
      </select>
    </label>
    <button
      type="button"
      class="button"
      data-once
      [attr.aria-label]="label()"
      [attr.aria-disabled]="!hasChoice()"
      (click)="confirm(list)"
    >
      {{ verb() }}
    </button>
  `,
  styles: ':host { display: flex; align-items: end; gap: 8px; min-width: 0; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ActionSelect {
  readonly label = input.required<string>();
  /** The button's text: a word of the label. */
  readonly verb = input.required<string>();
  /** The value of the option. */
  readonly confirmed = output<string>();

  protected readonly hasChoice = signal(false);

  protected confirm(list: HTMLSelectElement): void {
    const {value} = list;
    list.value = '';
    this.hasChoice.set(false);
    if (value) this.confirmed.emit(value);
  }
}
