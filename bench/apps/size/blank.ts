import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';

@Component({selector: 'app-root', template: `<button [title]="volume" (click)="volume = 0.5">Play</button>`})
class App {
  volume = 0;
}

void bootstrapApplication(App);
