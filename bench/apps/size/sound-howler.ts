import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {Howl} from 'howler';

@Component({selector: 'app-root', template: `<button (click)="sound.play()">Play</button>`})
class App {
  readonly sound = new Howl({src: 'kick.wav'});
}

void bootstrapApplication(App);
