import {
  ChangeDetectionStrategy,
  Component,
  type OnDestroy,
  signal,
  viewChild,
} from '@angular/core';
import {
  WebAudioDestination,
  WebAudioGain,
  WebAudioNodeOptions,
  WebAudioOfflineContext,
  WebAudioOscillator,
  WebAudioParamPipe,
} from 'ngx-audio-graph';
import {encodeWav} from 'ngx-audio-graph/effects';
import {WebAudioMediaPlayer} from 'ngx-audio-graph/player';
import {Slider} from '../../../common/ui/slider';

@Component({
  selector: 'app-offline-lesson',
  imports: [
    Slider,
    WebAudioDestination,
    WebAudioGain,
    WebAudioMediaPlayer,
    WebAudioNodeOptions,
    WebAudioOfflineContext,
    WebAudioOscillator,
    WebAudioParamPipe,
  ],
  templateUrl: './offline.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OfflineLesson implements OnDestroy {
  readonly context = viewChild(WebAudioOfflineContext);
  protected readonly seconds = signal(2);
  protected readonly url = signal('');

  ngOnDestroy(): void {
    if (this.url()) URL.revokeObjectURL(this.url());
  }

  protected offer(buffer: AudioBuffer): void {
    URL.revokeObjectURL(this.url());
    this.url.set(URL.createObjectURL(encodeWav(buffer)));
  }
}
