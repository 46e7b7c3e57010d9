import {ChangeDetectionStrategy, Component, signal} from '@angular/core';
import {WebAudioDestination} from 'ngx-audio-graph';
import {WebAudioReverb} from 'ngx-audio-graph/effects';
import {WebAudioSequence} from 'ngx-audio-graph/player';
import {Slider} from '../../../common/ui/slider';

const [KICK, SNARE, HAT] = ['heavy_kick', 'snare_soft', 'cymbal_closed'];
const BAR = [KICK, HAT, SNARE, HAT, KICK, KICK, SNARE, HAT];

@Component({
  selector: 'app-sequence-lesson',
  imports: [Slider, WebAudioDestination, WebAudioSequence, WebAudioReverb],
  templateUrl: './sequence.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SequenceLesson {
  protected readonly steps = [...BAR, ...BAR].map((name, index) => ({
    source: `samples/drum_${name}.flac`,
    at: index * 0.25,
  }));
  protected readonly rate = signal(1);
}
