import {ChangeDetectionStrategy, Component, signal} from '@angular/core';
import {
  WebAudioDestination,
  WebAudioGain,
  WebAudioOscillator,
  WebAudioOutput,
} from 'ngx-audio-graph';
import {Slider} from '../../../common/ui/slider';

@Component({
  selector: 'app-tremolo-lesson',
  imports: [
    Slider,
    WebAudioDestination,
    WebAudioGain,
    WebAudioOscillator,
    WebAudioOutput,
  ],
  templateUrl: './tremolo.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TremoloLesson {
  protected readonly playing = signal(false);
  protected readonly rate = signal(3);
  protected readonly depth = signal(0.9);
}
