import {ChangeDetectionStrategy, Component, computed, inject, input} from '@angular/core';
import {WebAudioMeter} from 'ngx-audio-graph/visuals';
import {Preferences} from '../../common/browser/preferences';
import {Icon} from '../../common/ui/icon';
import {MicrophoneState} from '../../live/outputs/microphone-state';
import {Master} from '../../live/stage/master';
import {Mixer} from '../../model/board/mixer';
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
    <button type="button" class="button brief" aria-label="Fade all" (click)="performer.perform({type: 'fadeAll'})">
      <app-icon name="fade" /> <span>Fade all <kbd aria-hidden="true">⌫</kbd></span>
    </button>
    @let pause = mixer.paused() ? 'Resume all' : 'Pause all';
    <button
      type="button"
      class="button brief"
      title="Shift+Backspace"
      [class.primary]="mixer.paused()"
      [attr.aria-label]="pause"
      (click)="performer.perform({type: 'togglePause'})"
    >
      <app-icon [name]="mixer.paused() ? 'play' : 'pause'" /> <span>{{ pause }}</span>
    </button>
    @if (mixer.hasPausedAll() && !mixer.paused()) {
      <button
        type="button"
        class="button brief primary"
        aria-label="Resume all"
        (click)="performer.perform({type: 'resumeAll'})"
      >
        <app-icon name="play" /> <span>Resume all</span>
      </button>
    }
    <div class="status"><ng-content /></div>
    @if (microphone.open()) {
      @let muted = preferences.all().microphoneMuted;
      <button
        type="button"
        class="button brief"
        [class.live]="!muted"
        [attr.aria-label]="muted ? 'Mic muted. Unmute it' : 'Mic live. Mute it'"
        (click)="preferences.set('microphoneMuted', !muted)"
      >
        <app-icon [name]="muted ? 'muted' : 'microphone'" /> <span>{{ muted ? 'Mic muted' : 'Mic live' }}</span>
      </button>
    }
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
  protected readonly mixer = inject(Mixer);
  protected readonly microphone = inject(MicrophoneState);
  protected readonly preferences = inject(Preferences);
  protected readonly master = inject(Master);

  /** Whether a voice of the open page is playing. */
  readonly pagePlays = input.required<boolean>();

  protected readonly percent = computed(() => Math.round(this.performer.volume() * 100));
  protected readonly isIdle = computed(
    () => (!this.mixer.busy() || this.mixer.paused()) && !this.pagePlays() && !this.master.hasFreeSound(),
  );
}
