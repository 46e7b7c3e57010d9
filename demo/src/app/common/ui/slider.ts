import {ChangeDetectionStrategy, Component, computed, input, numberAttribute, output} from '@angular/core';

const FORMATS = {
  percent: (value: number) => `${Math.round(value * 100)}%`,
  seconds: (value: number) => `${value.toFixed(2)} s`,
  hertz: (value: number) => `${Math.round(value)} Hz`,
  times: (value: number) => `${value.toFixed(2)}×`,
  whole: (value: number) => `${Math.round(value)}`,
  semitones: (value: number) => `${value > 0 ? '+' : ''}${value} semitone${Math.abs(value) === 1 ? '' : 's'}`,
  pan: (value: number) => (value ? `${Math.round(Math.abs(value) * 100)}% ${value < 0 ? 'left' : 'right'}` : 'Centre'),
};

export type SliderUnit = keyof typeof FORMATS;

@Component({
  selector: 'app-slider',
  template: `
    <div class="hint" aria-hidden="true">
      {{ label() }} <span>{{ text() }}</span>
    </div>
    <input
      #slider
      type="range"
      [attr.aria-label]="label()"
      [attr.aria-valuetext]="text()"
      [min]="min()"
      [max]="max()"
      [step]="step()"
      [value]="value()"
      (input)="valueChange.emit(slider.valueAsNumber)"
    />
  `,
  styles: `
    :host {
      display: grid;
    }

    span {
      float: inline-end;
      color: var(--text);
      font-variant-numeric: tabular-nums;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Slider {
  readonly label = input.required<string>();
  readonly value = input.required<number>();
  readonly unit = input<SliderUnit>('percent');
  readonly min = input(0, {transform: numberAttribute});
  readonly max = input(1, {transform: numberAttribute});
  readonly step = input(0.01, {transform: numberAttribute});
  readonly valueChange = output<number>();

  protected readonly text = computed(() => FORMATS[this.unit()](this.value()));
}
