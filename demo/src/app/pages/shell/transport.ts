import {ChangeDetectionStrategy, Component, computed, inject, input} from '@angular/core';
import {WebAudioMeter} from 'ngx-audio-graph/visuals';
import {Icon} from '../../common/ui/icon';
import {Master} from '../../live/stage/master';
import {Performer} from '../../model/board/performer';

/** The controls that must be within reach on every page. */
@Component({
  selector: 'app-transport',
  imports: [Icon, WebAudioMeter],
  template: `
    <button
      type="button"
      class="button danger"
      aria-keyshortcuts="Escape"
      (click)="performer.perform({type: 'stopAll'})"
    >
      <app-icon name="stop" /> Stop all <kbd aria-hidden="true">Esc</kbd>
    </button>
    <button type="button" class="button fade" aria-label="Fade all" (click)="performer.perform({type: 'fadeAll'})">
      <app-icon name="fade" /> <span>Fade all <kbd aria-hidden="true">⌫</kbd></span>
    </button>
    <div class="status"><ng-content /></div>
    <app-icon name="speaker" class="speaker muted" />
    <div class="master">
      <input
        #slider
        type="range"
        aria-label="Volume"
        min="0"
        max="1"
        step="0.01"
        [value]="performer.volume()"
        [attr.aria-valuetext]="percent() + '%'"
        (input)="performer.setVolume(slider.valueAsNumber)"
      />
      <wa-meter aria-label="Output level" [for]="master.output()" [idle]="isIdle()" />
    </div>
    <span class="percent hint" aria-hidden="true">{{ percent() }}%</span>
  `,
  styleUrl: './transport.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Transport {
  protected readonly performer = inject(Performer);
  protected readonly master = inject(Master);

  /** Whether a voice of the open page is playing. */
  readonly pagePlays = input.required<boolean>();

  protected readonly percent = computed(() => Math.round(this.performer.volume() * 100));
  protected readonly isIdle = computed(
    () => !this.performer.playing().length && !this.pagePlays() && !this.master.hasFreeSound(),
  );
}
