import {Component, ElementRef, inject} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import WaveSurfer from 'wavesurfer.js';

@Component({selector: 'app-root', template: `<button (click)="wave.play()">Play</button>`})
class App {
  readonly wave = WaveSurfer.create({container: inject(ElementRef).nativeElement, url: 'song.mp3'});
}

void bootstrapApplication(App);
