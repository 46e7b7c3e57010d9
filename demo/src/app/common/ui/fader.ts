import {ChangeDetectionStrategy, Component, computed, input, output, signal} from '@angular/core';

/** A bare slider from 0 to 1, for a level that others may move too. */
@Component({
  selector: 'app-fader',
  template: `
    <input
      #slider
      type="range"
      min="0"
      max="1"
      step="0.01"
      [attr.aria-label]="label()"
      [attr.aria-valuetext]="percent()"
      [title]="label() + ': ' + percent()"
      [disabled]="disabled()"
      [value]="shown()"
      (input)="dragged.set(slider.valueAsNumber); valueChange.emit(slider.valueAsNumber)"
      (change)="dragged.set(undefined)"
      (pointerup)="dragged.set(undefined)"
      (pointercancel)="dragged.set(undefined)"
    />
  `,
  styles: ':host { display: flex; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Fader {
  readonly label = input.required<string>();
  readonly value = input.required<number>();
  readonly disabled = input(false);
  readonly valueChange = output<number>();

  /** While it is held on a remote, the board's late echoes must not pull it back. */
  protected readonly dragged = signal<number | undefined>(undefined);
  protected readonly shown = computed(() => this.dragged() ?? this.value());
  protected readonly percent = computed(() => `${Math.round(this.shown() * 100)}%`);
}
