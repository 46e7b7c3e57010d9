import {ChangeDetectionStrategy, Component, computed, DestroyRef, inject, InjectionToken, signal} from '@angular/core';
import {Activity} from '../messages/activity';
import {Notices, wordsOf} from '../messages/notices';
import {Icon} from './icon';

/** The page's list, and then one for each open dialog. */
const LISTS = new InjectionToken('notice lists', {factory: () => signal<readonly NoticeList[]>([])});

/** A dialog puts all behind it out of reach, so it has a list of its own for the notices that come while it is open. */
@Component({
  selector: 'app-notice-list',
  imports: [Icon],
  template: `
    @for (notice of shown(); track wordsOf(notice)) {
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
    @if (isFirst && activity.current(); as job) {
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
  private readonly lists = inject(LISTS);
  private readonly earlier = this.notices.shown();

  protected readonly wordsOf = wordsOf;
  protected readonly isFirst = !this.lists().length;
  protected readonly shown = computed(() =>
    this.notices
      .shown()
      .filter((notice) => this === this.lists().findLast((list) => list.isFirst || !list.earlier.includes(notice))),
  );

  constructor() {
    this.lists.update((lists) => [...lists, this]);
    inject(DestroyRef).onDestroy(() => this.lists.update((lists) => lists.filter((list) => list !== this)));
  }
}
