import {ChangeDetectionStrategy, Component, signal} from '@angular/core';
import {
  type AudioParamInput,
  WebAudioBiquadFilter,
  WebAudioDestination,
  WebAudioGain,
  WebAudioOscillator,
} from 'ngx-audio-graph';

@Component({
  selector: 'app-envelope-lesson',
  imports: [
    WebAudioBiquadFilter,
    WebAudioDestination,
    WebAudioGain,
    WebAudioOscillator,
  ],
  templateUrl: './envelope.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EnvelopeLesson {
  protected readonly notes = [
    {name: 'A', hertz: 220},
    {name: 'C', hertz: 261.63},
    {name: 'D', hertz: 293.66},
    {name: 'E', hertz: 329.63},
    {name: 'G', hertz: 392},
  ];
  protected readonly pitch = signal(220);
  protected readonly envelope = signal<AudioParamInput>(0);

  protected play(hertz: number): void {
    this.pitch.set(hertz);
    this.envelope.set([
      {value: 0.4, duration: 0.01, mode: 'linear'},
      {value: 0.2, duration: 0.3, mode: 'exponential'},
      {value: 0, duration: 1.5, mode: 'exponential'},
    ]);
  }
}
