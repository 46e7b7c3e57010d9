import {ChangeDetectionStrategy, Component, signal} from '@angular/core';
import {WebAudioBus, WebAudioSound} from 'ngx-audio-graph/player';
import {Slider} from '../../../common/ui/slider';

@Component({
  selector: 'app-sprite-lesson',
  imports: [Slider, WebAudioBus, WebAudioSound],
  templateUrl: './sprite.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SpriteLesson {
  protected readonly clips = {
    first: {start: 0, end: 0.55},
    second: {start: 0.57, end: 1.05},
    third: {start: 1.85, end: 2.2},
  };
  protected readonly volume = signal(0.8);
}
