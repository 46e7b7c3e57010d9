import {afterNextRender, ChangeDetectionStrategy, Component, computed, inject, signal} from '@angular/core';
import {AudioContextService} from 'ngx-audio-graph';

/** A context that is allowed to run also starts out suspended, for a moment. */
const GRACE_MS = 400;

/** Says why nothing can be heard while the browser holds the sound back. */
@Component({
  selector: 'app-audio-lock',
  template: `
    @if (locked()) {
      <span class="badge warning">Sound is off until you tap or press a key</span>
    }
  `,
  styles: '.badge { display: inline-block; padding: 4px 12px; border: 1px solid var(--border); }',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {role: 'status'},
})
export class AudioLock {
  private readonly context = inject(AudioContextService);
  private readonly settled = signal(false);

  protected readonly locked = computed(() => this.settled() && this.context.state() !== 'running');

  constructor() {
    afterNextRender(() => setTimeout(() => this.settled.set(true), GRACE_MS));
  }
}
