import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {WebAudioInstrument} from 'ngx-audio-graph/instrument';

@Component({
  selector: 'app-root',
  imports: [WebAudioInstrument],
  template: `<button #piano="Instrument" waInstrument="gm.sf2" (click)="piano.play('C4')">Play</button>`,
})
class App {}

void bootstrapApplication(App);
