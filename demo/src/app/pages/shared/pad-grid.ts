import {ChangeDetectionStrategy, Component, inject, input} from '@angular/core';
import type {PadKey} from '../../model/board/key-layout';
import type {Pad} from '../../model/board/schema';
import {arrowStep} from './arrow-step';
import {Hotkeys} from './hotkeys';
import {PadFace} from './pad-face';

@Component({
  selector: 'app-pad-grid',
  imports: [PadFace],
  template: `
    <div #grid class="grid" [style.--columns]="columns()">
      @for (pad of pads(); track pad.id) {
        <!-- eslint-disable-next-line @angular-eslint/template/elements-content -- appPad fills it. -->
        <button
          [appPad]="pad"
          [key]="keys().get(pad.id)"
          [attr.data-pad-id]="pad.id"
          (keydown)="moveFocus($event, grid, $index)"
        ></button>
      }
    </div>
  `,
  styleUrl: './pad-grid.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PadGrid {
  private readonly hotkeys = inject(Hotkeys);

  readonly pads = input.required<readonly Pad[]>();
  readonly columns = input.required<number>();
  readonly keys = input.required<ReadonlyMap<string, PadKey>>();

  protected moveFocus(event: KeyboardEvent, grid: HTMLElement, index: number): void {
    const step = arrowStep(event, grid);
    // An arrow may be a pad's key, and with Alt or Command it is the browser's.
    if (!step || event.altKey || event.metaKey || this.hotkeys.actionFor(event)) return;
    event.preventDefault();
    grid.querySelectorAll('button')[index + step]?.focus();
  }
}
