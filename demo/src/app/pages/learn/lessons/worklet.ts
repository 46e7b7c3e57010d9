import {ChangeDetectionStrategy, Component, signal} from '@angular/core';
import {
  AUDIO_WORKLET_PROCESSORS,
  WebAudioDestination,
  WebAudioGain,
  WebAudioOscillator,
  WebAudioWorklet,
} from 'ngx-audio-graph';
import {Slider} from '../../../common/ui/slider';

@Component({
  selector: 'app-worklet-lesson',
  imports: [
    Slider,
    WebAudioDestination,
    WebAudioGain,
    WebAudioOscillator,
    WebAudioWorklet,
  ],
  templateUrl: './worklet.html',
  providers: [{provide: AUDIO_WORKLET_PROCESSORS, useValue: ['crusher.js']}],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WorkletLesson {
  protected readonly playing = signal(false);
  protected readonly bits = signal(1);
}
