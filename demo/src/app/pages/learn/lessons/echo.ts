import {ChangeDetectionStrategy, Component, signal} from '@angular/core';
import {
  WebAudioBufferSource,
  WebAudioDelay,
  WebAudioDestination,
  WebAudioGain,
  WebAudioOutput,
  WebAudioParamPipe,
} from 'ngx-audio-graph';
import {Slider} from '../../../common/ui/slider';

@Component({
  selector: 'app-echo-lesson',
  imports: [
    Slider,
    WebAudioBufferSource,
    WebAudioDelay,
    WebAudioDestination,
    WebAudioGain,
    WebAudioOutput,
    WebAudioParamPipe,
  ],
  templateUrl: './echo.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EchoLesson {
  protected readonly time = signal(0.3);
  protected readonly feedback = signal(0.5);
}
