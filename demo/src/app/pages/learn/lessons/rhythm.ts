import {ChangeDetectionStrategy, Component, signal} from '@angular/core';
import {
  WebAudioBiquadFilter,
  WebAudioDestination,
  WebAudioOscillator,
  WebAudioParamPipe,
} from 'ngx-audio-graph';
import {WebAudioSynth, WebAudioVoice} from 'ngx-audio-graph/instrument';
import {WebAudioSound} from 'ngx-audio-graph/player';
import {WebAudioPattern, WebAudioTransport} from 'ngx-audio-graph/transport';
import {Slider} from '../../../common/ui/slider';

@Component({
  selector: 'app-rhythm-lesson',
  imports: [
    Slider,
    WebAudioBiquadFilter,
    WebAudioDestination,
    WebAudioOscillator,
    WebAudioParamPipe,
    WebAudioPattern,
    WebAudioSound,
    WebAudioSynth,
    WebAudioTransport,
    WebAudioVoice,
  ],
  templateUrl: './rhythm.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RhythmLesson {
  protected readonly bpm = signal(110);
  protected readonly swing = signal(0.2);
}
