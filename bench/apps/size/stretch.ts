import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {WebAudioSound} from 'ngx-audio-graph/player';
import {WebAudioStretch} from 'ngx-audio-graph/stretch';

@Component({
  selector: 'app-root',
  imports: [WebAudioSound, WebAudioStretch],
  template: `<button #kick="Sound" waSound="kick.wav" waStretch rate="0.5" (click)="kick.play()">Play</button>`,
})
class App {}

void bootstrapApplication(App);
