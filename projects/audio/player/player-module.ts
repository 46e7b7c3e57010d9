import {NgModule} from '@angular/core';
import {WebAudioBus} from './bus/bus';
import {WebAudioSequence} from './sequence/sequence';
import {WebAudioSound} from './sound/sound';

/** Every directive of the player. Importing only the classes that a template uses makes a smaller bundle. */
@NgModule({
  imports: [WebAudioBus, WebAudioSequence, WebAudioSound],
  exports: [WebAudioBus, WebAudioSequence, WebAudioSound],
})
export class WebAudioPlayerModule {}
