import {Component, createComponent, input, type Type, viewChild} from '@angular/core';
import {createApplication} from '@angular/platform-browser';
import {AUDIO_CONTEXT, AUDIO_DESTINATION, WebAudioDestination, WebAudioOscillator} from 'ngx-audio-graph';
import {WebAudioSynth} from 'ngx-audio-graph/instrument';
import {WebAudioSound} from 'ngx-audio-graph/player';
import {WebAudioPattern, WebAudioTransport} from 'ngx-audio-graph/transport';
import {ENVELOPE, musicTrials, NOTE_SECONDS} from './music-trials';

@Component({
  selector: 'app-drums',
  imports: [WebAudioPattern, WebAudioSound, WebAudioTransport],
  template: `
    <ng-container waTransport autoplay [bpm]="bpm()">
      @for (clip of clips(); track $index) {
        <ng-container [waSound]="clip" [waPattern]="steps()" />
      }
    </ng-container>
  `,
})
class Drums {
  readonly bpm = input.required<number>();
  readonly clips = input.required<AudioBuffer[]>();
  readonly steps = input.required<readonly boolean[]>();
}

@Component({
  selector: 'app-keys',
  imports: [WebAudioDestination, WebAudioOscillator, WebAudioSynth],
  template: `
    @if (hasTemplate()) {
      <ng-container waSynth [adsr]="adsr">
        <ng-template let-note>
          <ng-container waOscillatorNode type="triangle" [frequency]="note.frequency" autoplay>
            <ng-container waAudioDestinationNode />
          </ng-container>
        </ng-template>
      </ng-container>
    } @else {
      <ng-container waSynth type="triangle" [adsr]="adsr" />
    }
  `,
})
class Keys {
  readonly hasTemplate = input.required<boolean>();
  readonly synth = viewChild.required(WebAudioSynth);
  readonly adsr = Object.values(ENVELOPE);
}

async function show<T>(type: Type<T>, output: AudioNode, inputs: object): Promise<T> {
  const providers = [
    {provide: AUDIO_CONTEXT, useValue: output.context},
    {provide: AUDIO_DESTINATION, useValue: output},
  ];
  const app = await createApplication({providers});
  const component = createComponent(type, {environmentInjector: app.injector});
  for (const [name, value] of Object.entries(inputs)) component.setInput(name, value);
  app.attachView(component.hostView);
  app.tick();
  return component.instance;
}

export const trials = musicTrials({
  async patterns(output, clip, count, bpm, steps) {
    await show(Drums, output, {bpm, steps, clips: Array(count).fill(clip)});
  },
  async synth(output, hasTemplate) {
    const synth = (await show(Keys, output, {hasTemplate})).synth();
    return (note, when) => synth.play(note, {when, duration: NOTE_SECONDS});
  },
});
