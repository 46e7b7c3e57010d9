import {NgModule} from '@angular/core';
import {WebAudioBus} from './bus/bus';
import {WebAudioMediaSession} from './media-session/media-session';
import {WebAudioPlaylist} from './playlist/playlist';
import {WebAudioSequence} from './sequence/sequence';
import {WebAudioSound} from './sound/sound';

/** Every directive of the player. Importing only the classes that a template uses makes a smaller bundle. */
@NgModule({
  imports: [WebAudioBus, WebAudioMediaSession, WebAudioPlaylist, WebAudioSequence, WebAudioSound],
  exports: [WebAudioBus, WebAudioMediaSession, WebAudioPlaylist, WebAudioSequence, WebAudioSound],
})
export class WebAudioPlayerModule {}
