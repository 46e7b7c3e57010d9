import {DialogRef} from '@angular/cdk/dialog';
import {ChangeDetectionStrategy, Component, effect, inject, input, linkedSignal} from '@angular/core';
import {DiscardQuestion} from './discard-question';
import {Icon} from './icon';
import {NoticeList} from './notice-list';

export const DIALOG_TITLE_ID = 'dialog-title';

@Component({
  selector: 'app-dialog-frame',
  imports: [DiscardQuestion, Icon, NoticeList],
  template: `
    <h2 [id]="titleId">{{ heading() }}</h2>
    <div class="body stack"><ng-content /></div>
    @if (asking()) {
      <app-discard-question [work]="unsaved()" (kept)="keep()" (discarded)="dialog.close()" />
    }
    <button type="button" class="button quiet icon" aria-label="Close" (click)="leave()">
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
  host: {'(window:popstate)': 'leave()', '(window:beforeunload)': 'onUnload($event)'},
})
export class DialogFrame {
  private focusedBefore: Element | null = null;
  protected readonly dialog = inject(DialogRef);
  protected readonly titleId = DIALOG_TITLE_ID;

  readonly heading = input.required<string>();
  /** What closing would lose, as in "this design". While there is any, the dialog asks first. */
  readonly unsaved = input('');

  protected readonly asking = linkedSignal({source: this.unsaved, computation: () => false});

  constructor() {
    effect(() => (this.dialog.disableClose = !!this.unsaved()));
    this.dialog.backdropClick.subscribe(() => this.ask());
    this.dialog.keydownEvents.subscribe(({key, repeat}) => {
      if (key !== 'Escape' || repeat) return;
      if (this.asking()) this.keep();
      else this.ask();
    });
  }

  protected leave(): void {
    if (this.unsaved()) this.ask();
    else this.dialog.close();
  }

  protected keep(): void {
    this.asking.set(false);
    if (this.focusedBefore instanceof HTMLElement) this.focusedBefore.focus();
  }

  protected onUnload(event: BeforeUnloadEvent): void {
    if (this.unsaved()) event.preventDefault();
  }

  private ask(): void {
    if (!this.unsaved() || this.asking()) return;
    this.focusedBefore = document.activeElement;
    this.asking.set(true);
  }
}
