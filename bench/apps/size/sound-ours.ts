import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {WebAudioSound} from 'ngx-audio-graph/player';

@Component({
  selector: 'app-root',
  imports: [WebAudioSound],
  template: `<button #kick="Sound" waSound="kick.wav" (click)="kick.play()">Play</button>`,
})
class App {}

void bootstrapApplication(App);
