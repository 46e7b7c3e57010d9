import {ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {Activity} from '../../common/messages/activity';
import {Notices} from '../../common/messages/notices';
import {Icon} from '../../common/ui/icon';

@Component({
  selector: 'app-notice-list',
  imports: [Icon],
  template: `
    @for (notice of notices.shown(); track notice.text) {
      <div class="notice" [attr.role]="notice.kind ? 'alert' : null">
        @if (notice.kind) {
          <app-icon name="warning" class="error" />
        }
        <p class="grow">{{ notice.text }}</p>
        @if (notice.action; as action) {
          <button type="button" class="button small" data-once (click)="notices.dismiss(notice); action.run()">
            {{ action.label }}
          </button>
        }
        <button type="button" class="button quiet small icon" aria-label="Dismiss" (click)="notices.dismiss(notice)">
          <app-icon name="close" />
        </button>
        @if (notice.details?.length) {
          <ul class="hint plain-list" tabindex="0" aria-label="Details">
            @for (detail of notice.details; track $index) {
              <li>{{ detail }}</li>
            }
          </ul>
        }
      </div>
    }
    @if (activity.current(); as job) {
      <div class="notice">
        <p class="grow">{{ job.label }}…</p>
        <button type="button" class="button small" (click)="job.cancel()">Cancel</button>
        <progress aria-live="off" [attr.aria-label]="job.label" [attr.value]="job.fraction"></progress>
      </div>
    }
  `,
  styles: `
    :host {
      display: grid;
      gap: 8px;
    }

    .notice {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 4px 10px;
      padding: 8px 8px 8px 14px;
      border: 1px solid var(--border-strong);
      border-radius: var(--radius);
      background: var(--surface-raised);
      box-shadow: var(--shadow);
      overflow-wrap: anywhere;
    }

    ul,
    progress {
      width: calc(100% - 6px);
    }

    ul {
      max-height: 8rem;
      overflow-y: auto;
    }

    li {
      padding-bottom: 4px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {'aria-live': 'polite'},
})
export class NoticeList {
  protected readonly notices = inject(Notices);
  protected readonly activity = inject(Activity);
}
