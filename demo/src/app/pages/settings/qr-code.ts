import {ChangeDetectionStrategy, Component, computed, input} from '@angular/core';
import {encode} from 'uqr';

/** Black on white in either theme, with the four-module margin that scanners need. */
@Component({
  selector: 'app-qr-code',
  template: `
    <svg role="img" shape-rendering="crispEdges" [attr.aria-label]="label()" [attr.viewBox]="box()">
      <path [attr.d]="path()" />
    </svg>
  `,
  styles: 'svg { display: block; width: 13rem; border-radius: var(--radius-small); background: #fff; fill: #000; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class QrCode {
  readonly text = input.required<string>();
  readonly label = input.required<string>();

  private readonly code = computed(() => encode(this.text(), {ecc: 'M', border: 4}));
  protected readonly box = computed(() => `0 0 ${this.code().size} ${this.code().size}`);
  protected readonly path = computed(() =>
    this.code()
      .data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')))
      .join(''),
  );
}
