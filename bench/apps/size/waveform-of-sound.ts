import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {WebAudioSound} from 'ngx-audio-graph/player';
import {WebAudioWaveform} from 'ngx-audio-graph/visuals';

@Component({
  selector: 'app-root',
  imports: [WebAudioSound, WebAudioWaveform],
  template: `<button #kick="Sound" waSound="kick.wav" (click)="kick.play()">Play</button><wa-waveform [for]="kick" />`,
})
class App {}

void bootstrapApplication(App);
