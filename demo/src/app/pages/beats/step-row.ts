import {
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  input,
  linkedSignal,
  output,
  viewChildren,
} from '@angular/core';

/** The buttons of one row of steps. It is one stop of the Tab key, and the arrow keys move within it. */
@Component({
  selector: 'app-step-row',
  template: `
    @for (isOn of steps(); track $index) {
      <button
        #button
        type="button"
        [class.now]="$index === now()"
        [tabindex]="$index === focused() ? 0 : -1"
        [attr.aria-label]="name() + ', step ' + ($index + 1)"
        [attr.aria-pressed]="isOn"
        (focus)="focused.set($index)"
        (click)="toggled.emit($index)"
      ></button>
    }
  `,
  styleUrl: './step-row.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'toolbar',
    '[attr.aria-label]': 'name()',
    '[class.first-half]': '!halfStart()',
    '(keydown.arrowleft)': 'move($event, -1)',
    '(keydown.arrowright)': 'move($event, 1)',
  },
})
export class StepRow {
  private readonly buttons = viewChildren<ElementRef<HTMLElement>>('button');

  readonly name = input.required<string>();
  readonly steps = input.required<readonly boolean[]>();
  /** The step being heard. */
  readonly now = input.required<number>();
  /** The first step that a narrow screen shows. */
  readonly halfStart = input.required<number>();
  readonly toggled = output<number>();

  protected readonly focused = linkedSignal(this.halfStart);

  protected move(event: Event, by: number): void {
    event.preventDefault();
    this.buttons()[this.focused() + by]?.nativeElement.focus();
  }
}
