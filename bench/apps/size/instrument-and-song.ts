import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {WebAudioInstrument, WebAudioMidiFile} from 'ngx-audio-graph/instrument';

@Component({
  selector: 'app-root',
  imports: [WebAudioInstrument, WebAudioMidiFile],
  template: `<button #piano="Instrument" waInstrument="gm.sf2" (click)="piano.play('C4')">Play</button
    ><button #song="MidiFile" waMidiFile="a.mid" soundfont="gm.sf2" (click)="song.play()">Song</button>`,
})
class App {}

void bootstrapApplication(App);
