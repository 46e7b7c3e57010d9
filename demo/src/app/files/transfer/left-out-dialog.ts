import {DIALOG_DATA, DialogRef} from '@angular/cdk/dialog';
import {ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {DialogFrame} from '../../common/ui/dialog-frame';

export interface LeftOut {
  /** Of the zip. */
  name: string;
  lines: readonly string[];
}

@Component({
  selector: 'app-left-out-dialog',
  imports: [DialogFrame],
  template: `
    <app-dialog-frame heading="Some things will be left out">
      <p>
        <strong>{{ leftOut.name }}</strong> will not have these:
      </p>
      <ul tabindex="0" aria-label="Left out">
        @for (line of leftOut.lines; track $index) {
          <li>{{ line }}</li>
        }
      </ul>
      <div class="row">
        <button type="button" class="button primary" (click)="dialog.close(true)">Download without them</button>
        <button type="button" class="button quiet" (click)="dialog.close()">Cancel</button>
      </div>
    </app-dialog-frame>
  `,
  styles: 'ul { max-height: 40dvh; margin: 0; padding-inline-start: 1.5em; overflow-y: auto; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LeftOutDialog {
  protected readonly dialog = inject<DialogRef<true>>(DialogRef);
  protected readonly leftOut = inject<LeftOut>(DIALOG_DATA);
}
