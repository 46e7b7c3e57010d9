import {ChangeDetectionStrategy, Component, computed, input} from '@angular/core';

/** Give it an `aria-label`. */
@Component({
  selector: 'app-meter',
  template: `<div [style.clip-path]="'inset(0 ' + (100 - percent()) + '% 0 0)'"></div>`,
  styles: `
    :host {
      display: grid;
      height: 6px;
      overflow: hidden;
      border-radius: 3px;
      background: var(--border);
    }

    div {
      background: linear-gradient(90deg, #3ec9b8 70%, #e8c547 86%, #f2726b);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {role: 'meter', 'aria-valuemin': '0', 'aria-valuemax': '100', '[attr.aria-valuenow]': 'percent()'},
})
export class Meter {
  /** From 0 to 1. */
  readonly level = input.required<number>();

  protected readonly percent = computed(() => Math.round(this.level() * 100));
}
