import {NgModule} from '@angular/core';
import {WebAudioModule} from 'ngx-audio-graph';
import {WebAudioPcmCapture} from './capture/capture';
import {WebAudioPcmPlayer} from './player/pcm-player';

const PARTS = [WebAudioPcmPlayer, WebAudioPcmCapture, WebAudioModule];

/**
 * `waPcmPlayer`, `waPcmCapture` and the core's directives. Import the classes themselves to bundle only those that you
 * use.
 */
@NgModule({imports: PARTS, exports: PARTS})
export class WebAudioPcmModule {}
