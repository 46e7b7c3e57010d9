import {ChangeDetectionStrategy, Component, inject, model} from '@angular/core';
import {Icon} from '../../common/ui/icon';
import {ShowMode} from '../shared/show-mode';

/** Says that show mode is on, and is the way out of it. */
@Component({
  selector: 'app-show-bar',
  imports: [Icon],
  template: `
    <app-icon name="lock" />
    <p class="grow">
      <strong>Show mode</strong>
      @if (show.maySleep()) {
        <span class="hint"> The browser would not keep the screen awake.</span>
      }
    </p>
    <button type="button" class="button small" [attr.aria-pressed]="pads()" (click)="pads.set(!pads())">Pads</button>
    <button type="button" class="button small" aria-label="Leave show mode" (click)="show.set(false)">Leave</button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {class: 'row'},
})
export class ShowBar {
  protected readonly show = inject(ShowMode);

  /** Whether the pads have the room, in place of the cues. */
  readonly pads = model.required<boolean>();
}
