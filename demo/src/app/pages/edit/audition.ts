import {ChangeDetectionStrategy, Component, computed, inject, input} from '@angular/core';
import {WebAudioBus, WebAudioSound} from 'ngx-audio-graph/player';
import {WebAudioWaveform} from 'ngx-audio-graph/visuals';
import {formatTime} from '../../common/messages/words';
import {Icon} from '../../common/ui/icon';
import {Master} from '../../live/stage/master';

/** Shows and plays a sound that is not on the board yet. */
@Component({
  selector: 'app-audition',
  imports: [Icon, WebAudioBus, WebAudioSound, WebAudioWaveform],
  template: `
    <ng-container waBus [output]="master.input()">
      <button
        #sound="Sound"
        type="button"
        class="button icon"
        retrigger="stop"
        [waSound]="audio()"
        [autoplay]="autoplay()"
        [attr.aria-label]="sound.playing() ? 'Stop' : 'Listen'"
        (click)="sound.play()"
      >
        <app-icon [name]="sound.playing() ? 'stop' : 'play'" />
      </button>
    </ng-container>
    <wa-waveform class="grow" normalize [for]="sound" />
    <span class="hint">{{ length() }}</span>
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      gap: 12px;
      padding: 10px;
      border-radius: var(--radius-small);
      background: var(--bg);
    }

    wa-waveform {
      height: 48px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Audition {
  protected readonly master = inject(Master);

  readonly audio = input.required<AudioBuffer | undefined>();
  /** Plays each new sound as it comes. */
  readonly autoplay = input(false);

  protected readonly length = computed(() => formatTime(this.audio()?.duration ?? 0));
}
