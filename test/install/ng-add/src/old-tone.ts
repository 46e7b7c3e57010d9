// As an app of @ng-web-apis/audio has it, with the names of version 5 and older ones. That package is not installed.
import {Component, inject} from '@angular/core';
import {WA_AUDIO_CONTEXT, WaDestination, WaOscillator, WebAudioAnalyser, WebAudioGain} from '@ng-web-apis/audio';

@Component({
  selector: 'app-old-tone',
  imports: [WaDestination, WaOscillator, WebAudioAnalyser, WebAudioGain],
  template: `
    <ng-container waOscillatorNode frequency="660" autoplay>
      <ng-container waGainNode gain="0.5"><ng-container waAudioDestinationNode /></ng-container>
      <ng-container waAnalyserNode (timeByte$)="samples = $event" />
    </ng-container>
  `,
})
export class OldTone {
  readonly context = inject(WA_AUDIO_CONTEXT);
  samples?: Uint8Array;
}
