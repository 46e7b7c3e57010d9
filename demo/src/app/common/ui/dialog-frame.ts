import {DialogRef} from '@angular/cdk/dialog';
import {ChangeDetectionStrategy, Component, inject, input} from '@angular/core';
import {Icon} from './icon';

export const DIALOG_TITLE_ID = 'dialog-title';

@Component({
  selector: 'app-dialog-frame',
  imports: [Icon],
  template: `
    <h2 [id]="titleId">{{ heading() }}</h2>
    <div class="body stack"><ng-content /></div>
    <button type="button" class="button quiet icon" aria-label="Close" (click)="dialog.close()">
      <app-icon name="close" />
    </button>
  `,
  styles: `
    :host {
      position: relative;
      display: grid;
      grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
      max-height: 90dvh;
      border: 1px solid var(--border);
      border-radius: 18px;
      background: var(--surface);
      box-shadow: var(--shadow);
      overflow-wrap: anywhere;
    }

    h2 {
      padding: 20px 56px 10px 20px;
    }

    .body {
      position: relative;
      gap: 16px;
      padding: 6px clamp(12px, 4vw, 20px) 20px;
      overflow-y: auto;
    }

    button {
      position: absolute;
      top: 10px;
      right: 10px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialogFrame {
  protected readonly dialog = inject(DialogRef);
  protected readonly titleId = DIALOG_TITLE_ID;

  readonly heading = input.required<string>();
}
