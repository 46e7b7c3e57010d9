import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {WebAudioSound} from 'ngx-audio-graph/player';
import {WebAudioPattern, WebAudioTransport} from 'ngx-audio-graph/transport';

@Component({
  selector: 'app-root',
  imports: [WebAudioPattern, WebAudioSound, WebAudioTransport],
  template: `<button #song="Transport" waTransport waSound="kick.wav" waPattern="x..." (click)="song.play()">
    Play
  </button>`,
})
class App {}

void bootstrapApplication(App);
