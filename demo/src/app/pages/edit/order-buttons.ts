import {LiveAnnouncer} from '@angular/cdk/a11y';
import {afterNextRender, ChangeDetectionStrategy, Component, inject, Injector, input, output} from '@angular/core';
import {Icon} from '../../common/ui/icon';

/** Moves a row of a list without dragging. */
@Component({
  selector: 'app-order-buttons',
  imports: [Icon],
  template: `
    <button
      #up
      type="button"
      class="button quiet small icon"
      [attr.aria-label]="'Move ' + name() + ' up'"
      [attr.aria-disabled]="index() === 0"
      (click)="step(-1, up)"
    >
      <app-icon name="up" />
    </button>
    <button
      #down
      type="button"
      class="button quiet small icon"
      [attr.aria-label]="'Move ' + name() + ' down'"
      [attr.aria-disabled]="index() === count() - 1"
      (click)="step(1, down)"
    >
      <app-icon name="down" />
    </button>
  `,
  styles: ':host { display: flex; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderButtons {
  private readonly announcer = inject(LiveAnnouncer);
  private readonly injector = inject(Injector);

  readonly name = input.required<string>();
  readonly index = input.required<number>();
  readonly count = input.required<number>();
  readonly moveTo = output<number>();

  protected step(by: number, button: HTMLElement): void {
    const to = this.index() + by;
    if (to < 0 || to >= this.count()) return;
    this.moveTo.emit(to);
    void this.announcer.announce(`${this.name()} is now ${to + 1} of ${this.count()}`);
    // An element loses the focus when it is moved in the document.
    afterNextRender(() => button.focus(), {injector: this.injector});
  }
}
