import {ChangeDetectionStrategy, Component, computed, input, output} from '@angular/core';
import {type WaveformPlayer, WebAudioWaveform} from 'ngx-audio-graph/visuals';
import {formatTime} from '../../common/messages/words';
import {Fader} from '../../common/ui/fader';
import {Icon} from '../../common/ui/icon';
import type {SoundView} from '../../live/stage/sound-views';
import type {SoundCommand} from '../../model/board/mixer';
import {peaksOfWaveform} from '../../model/board/waveform';

/** A sound that is playing, with its live controls. The board and the remote both show it. */
@Component({
  selector: 'li[appPlayingRow]',
  imports: [Fader, Icon, WebAudioWaveform],
  templateUrl: './playing-row.html',
  styleUrl: './playing-row.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {'[style.--pad]': 'sound().color', '[class.paused]': 'sound().paused'},
})
export class PlayingRow {
  readonly sound = input.required<SoundView>({alias: 'appPlayingRow'});
  /** Without it, the place is `position`. Only the waveform and the time follow it, not the whole list. */
  readonly clock = input<() => number>();
  readonly position = input(0);
  readonly commanded = output<SoundCommand>();

  private readonly waveform = computed(() => this.sound().waveform);
  protected readonly peaks = computed(() => (this.waveform() ? peaksOfWaveform(this.waveform()) : undefined));
  protected readonly player: WaveformPlayer = {
    position: () => this.clock()?.() ?? this.position(),
    duration: computed(() => this.sound().duration),
    seek: (position) => this.commanded.emit({type: 'seek', padId: this.sound().padId, position}),
  };
  protected readonly left = computed(() => {
    const {duration, speed} = this.sound();
    return duration ? `−${formatTime(Math.max(0, duration - this.player.position()) / speed)}` : '';
  });
}
