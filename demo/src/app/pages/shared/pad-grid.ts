import {ChangeDetectionStrategy, Component, input} from '@angular/core';
import type {PadKey} from '../../model/board/key-layout';
import type {Pad} from '../../model/board/schema';
import {PadFace} from './pad-face';

@Component({
  selector: 'app-pad-grid',
  imports: [PadFace],
  template: `
    <div class="grid" [style.--columns]="columns()">
      @for (pad of pads(); track pad.id) {
        <!-- eslint-disable-next-line @angular-eslint/template/elements-content -- appPad fills it. -->
        <button [appPad]="pad" [key]="keys().get(pad.id)" [attr.data-pad-id]="pad.id"></button>
      }
    </div>
  `,
  styleUrl: './pad-grid.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PadGrid {
  readonly pads = input.required<readonly Pad[]>();
  readonly columns = input.required<number>();
  readonly keys = input.required<ReadonlyMap<string, PadKey>>();
}
