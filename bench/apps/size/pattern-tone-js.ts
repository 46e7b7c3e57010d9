import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {getTransport, Player, Sequence} from 'tone';

@Component({selector: 'app-root', template: `<button (click)="play()">Play</button>`})
class App {
  private readonly kick = new Player('kick.wav').toDestination();

  play(): void {
    new Sequence((time) => this.kick.start(time), [true], '4n').start(0);
    getTransport().start();
  }
}

void bootstrapApplication(App);
