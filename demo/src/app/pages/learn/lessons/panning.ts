import {
  ChangeDetectionStrategy,
  Component,
  computed,
  signal,
} from '@angular/core';
import {
  WebAudioDestination,
  WebAudioOscillator,
  WebAudioPanner,
  WebAudioParamPipe,
} from 'ngx-audio-graph';
import {Slider} from '../../../common/ui/slider';

@Component({
  selector: 'app-panning-lesson',
  imports: [
    Slider,
    WebAudioDestination,
    WebAudioOscillator,
    WebAudioPanner,
    WebAudioParamPipe,
  ],
  templateUrl: './panning.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PanningLesson {
  protected readonly playing = signal(false);
  /** In degrees, clockwise from straight ahead. */
  protected readonly angle = signal(-90);

  private readonly radians = computed(() => (this.angle() * Math.PI) / 180);
  protected readonly x = computed(() => 5 * Math.sin(this.radians()));
  protected readonly z = computed(() => -5 * Math.cos(this.radians()));
}
