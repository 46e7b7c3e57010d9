import {NgModule} from '@angular/core';
import {WebAudioModule} from 'ngx-audio-graph';
import {WebAudioInstrument} from './instrument-directive';
import {WebAudioMidiFile} from './midi-file-directive';

/** `waInstrument`, `waMidiFile` and the core's directives. Import the classes themselves to bundle only those that you use. */
@NgModule({
  imports: [WebAudioInstrument, WebAudioMidiFile],
  exports: [WebAudioModule, WebAudioInstrument, WebAudioMidiFile],
})
export class WebAudioInstrumentModule {}
