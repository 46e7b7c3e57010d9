import {NgModule} from '@angular/core';
import {WebAudioInstrument} from './instrument-directive';

/** The directive of this entry point, for apps that are made of modules. */
@NgModule({imports: [WebAudioInstrument], exports: [WebAudioInstrument]})
export class WebAudioInstrumentModule {}
