import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {WebAudioDestination, WebAudioGain, WebAudioOscillator} from 'ngx-audio-graph';

@Component({
  selector: 'app-root',
  imports: [WebAudioOscillator, WebAudioGain, WebAudioDestination],
  template: `<ng-container waOscillatorNode autoplay
      ><ng-container waGainNode [gain]="volume"><ng-container waAudioDestinationNode /></ng-container></ng-container
    ><button (click)="volume = 0.5">Play</button>`,
})
class App {
  volume = 0;
}

void bootstrapApplication(App);
