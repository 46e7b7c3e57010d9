import {ChangeDetectionStrategy, Component, computed, input} from '@angular/core';

/** A file's text, with the library's directives and pipes picked out. */
@Component({
  selector: 'app-source-view',
  // prettier-ignore
  template: `<pre role="group" tabindex="0" [attr.aria-label]="name()">@for (part of parts(); track $index) {<span [class.ours]="$odd" [textContent]="part"></span>}</pre>`,
  styles: `
    pre {
      margin: 0;
      padding: 12px;
      overflow-x: auto;
      border-radius: var(--radius-small);
      background: var(--bg);
      font-size: 0.78125rem;
    }

    .ours {
      color: var(--accent);
      font-weight: 700;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SourceView {
  readonly name = input.required<string>();
  readonly text = input.required<string>();

  protected readonly parts = computed(() => this.text().split(/\b(wa[A-Z]\w+)/));
}
