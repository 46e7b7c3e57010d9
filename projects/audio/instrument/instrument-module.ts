import {NgModule} from '@angular/core';
import {WebAudioModule} from 'ngx-audio-graph';
import {WebAudioInstrument} from './instrument-directive';

/** `waInstrument` and the core's directives. Import the classes themselves to bundle only those that you use. */
@NgModule({imports: [WebAudioInstrument], exports: [WebAudioModule, WebAudioInstrument]})
export class WebAudioInstrumentModule {}
