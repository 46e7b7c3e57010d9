import {NgModule} from '@angular/core';
import {WebAudioModule} from 'ngx-audio-graph';
import {WebAudioPitchShift} from './pitch-shift';
import {WebAudioStretch} from './stretch';

const PARTS = [WebAudioStretch, WebAudioPitchShift, WebAudioModule];

/**
 * `waStretch`, `waPitchShift` and the core's directives. Import the classes themselves to bundle only those that you
 * use.
 */
@NgModule({imports: PARTS, exports: PARTS})
export class WebAudioStretchModule {}
