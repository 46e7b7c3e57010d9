import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  linkedSignal,
  numberAttribute,
  output,
} from '@angular/core';
import {parseSeconds} from './parse-seconds';

let fields = 0;

/** A time to type, as "2.5" or "1:02.5". It puts the saved time back over one that it cannot take, and says why. */
@Component({
  selector: 'app-seconds-field',
  template: `
    <label class="field">
      {{ label() }}
      <input
        #field
        inputmode="decimal"
        autocomplete="off"
        [value]="text()"
        [attr.aria-describedby]="refused() ? adviceId : null"
        (change)="take(field)"
        (keydown.escape)="take(field)"
      />
    </label>
    @if (refused()) {
      <p class="hint error" role="alert" [id]="adviceId">
        That was not saved. Type seconds from {{ +min().toFixed(3) }} to {{ +max().toFixed(3) }}, as 2.5 or 1:02.5.
      </p>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SecondsField {
  readonly label = input.required<string>();
  readonly value = input.required<number>();
  readonly min = input(0, {transform: numberAttribute});
  readonly max = input.required({transform: numberAttribute});
  readonly valueChange = output<number>();

  protected readonly adviceId = `seconds-advice-${++fields}`;
  protected readonly text = computed(() => `${+this.value().toFixed(3)}`);
  protected readonly refused = linkedSignal({source: this.value, computation: () => false});

  protected take(field: HTMLInputElement): void {
    if (field.value === this.text()) return;
    const seconds = parseSeconds(field.value);
    // If the value changes, its binding writes over this.
    field.value = this.text();
    const fits = seconds >= this.min() && seconds <= this.max();
    this.refused.set(!fits);
    if (fits) this.valueChange.emit(seconds);
  }
}
