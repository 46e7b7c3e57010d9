import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {WebAudioPcmPlayer} from 'ngx-audio-graph/pcm';
import {WebAudioSound} from 'ngx-audio-graph/player';

@Component({
  selector: 'app-root',
  imports: [WebAudioPcmPlayer, WebAudioSound],
  template: `
    <button #kick="Sound" waSound="kick.wav" (click)="kick.play()">Play</button>
    <button #speech="PcmPlayer" waPcmPlayer (click)="speech.play('AAAA')">Speak</button>
  `,
})
class App {}

void bootstrapApplication(App);
