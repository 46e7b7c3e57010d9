import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  input,
  output,
  viewChild,
} from '@angular/core';

/** Asks, at the foot of a dialog, whether to throw its work away. The focus starts on the safe answer. */
@Component({
  selector: 'app-discard-question',
  template: `
    <p role="alert">Discard {{ work() }}?</p>
    <button #keep type="button" class="button primary" (click)="kept.emit()">Keep working</button>
    <button type="button" class="button danger" (click)="discarded.emit()">Discard it</button>
  `,
  styles: `
    :host {
      padding: 12px clamp(12px, 4vw, 20px);
      border-top: 1px solid var(--border-strong);
    }

    p {
      margin-inline-end: auto;
      font-weight: 650;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {class: 'row'},
})
export class DiscardQuestion {
  private readonly keep = viewChild.required<ElementRef<HTMLElement>>('keep');

  readonly work = input.required<string>();
  readonly kept = output();
  readonly discarded = output();

  constructor() {
    afterNextRender(() => this.keep().nativeElement.focus());
  }
}
