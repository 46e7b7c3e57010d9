import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {WebAudioMicrophone} from 'ngx-audio-graph';
import {WebAudioPcmCapture, WebAudioPcmPlayer} from 'ngx-audio-graph/pcm';
import {WebAudioSound} from 'ngx-audio-graph/player';

@Component({
  selector: 'app-root',
  imports: [WebAudioMicrophone, WebAudioPcmCapture, WebAudioPcmPlayer, WebAudioSound],
  template: `
    <button #kick="Sound" waSound="kick.wav" (click)="kick.play()">Play</button>
    <button #speech="PcmPlayer" waPcmPlayer (click)="speech.play('AAAA')">Speak</button>
    <ng-container waMicrophone enabled><ng-container waPcmCapture (frame)="speech.play($event)" /></ng-container>
  `,
})
class App {}

void bootstrapApplication(App);
