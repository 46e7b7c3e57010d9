import {NgModule} from '@angular/core';
import {WebAudioModule} from 'ngx-audio-graph';
import {WebAudioBus} from './bus/bus';
import {WebAudioMediaPlayer} from './media-player/media-player';
import {WebAudioMediaSession} from './media-session/media-session';
import {WebAudioPlaylist} from './playlist/playlist';
import {WebAudioSequence} from './sequence/sequence';
import {WebAudioSound} from './sound/sound';

/** Every directive of the player and of the core. Import the classes themselves to bundle only those that you use. */
@NgModule({
  imports: [WebAudioBus, WebAudioMediaPlayer, WebAudioMediaSession, WebAudioPlaylist, WebAudioSequence, WebAudioSound],
  exports: [
    WebAudioModule,
    WebAudioBus,
    WebAudioMediaPlayer,
    WebAudioMediaSession,
    WebAudioPlaylist,
    WebAudioSequence,
    WebAudioSound,
  ],
})
export class WebAudioPlayerModule {}
