import {DialogRef} from '@angular/cdk/dialog';
import {ChangeDetectionStrategy, Component, inject, input} from '@angular/core';
import {Icon} from './icon';
import {NoticeList} from './notice-list';

export const DIALOG_TITLE_ID = 'dialog-title';

@Component({
  selector: 'app-dialog-frame',
  imports: [Icon, NoticeList],
  template: `
    <h2 [id]="titleId">{{ heading() }}</h2>
    <div class="body stack"><ng-content /></div>
    <button type="button" class="button quiet icon" aria-label="Close" (click)="dialog.close()">
      <app-icon name="close" />
    </button>
    <app-notice-list />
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

    /* Out of the flow, so that nothing moves under the pointer when a notice comes or goes. */
    app-notice-list {
      position: fixed;
      inset: auto 0 8px;
      width: min(32rem, 100% - 24px);
      margin: 0 auto;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialogFrame {
  protected readonly dialog = inject(DialogRef);
  protected readonly titleId = DIALOG_TITLE_ID;

  readonly heading = input.required<string>();
}
