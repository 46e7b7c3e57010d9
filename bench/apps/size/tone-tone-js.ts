import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {Gain, Oscillator} from 'tone';

@Component({selector: 'app-root', template: `<button (click)="play()">Play</button>`})
class App {
  play(): void {
    new Oscillator().connect(new Gain(0.5).toDestination()).start();
  }
}

void bootstrapApplication(App);
