import {NgModule} from '@angular/core';
import {WebAudioModule} from 'ngx-audio-graph';
import {WebAudioTransport} from './engine/transport';
import {WebAudioPattern} from './pattern/pattern';
import {WebAudioStem} from './stem/stem';

const PARTS = [WebAudioTransport, WebAudioPattern, WebAudioStem, WebAudioModule];

/**
 * `waTransport`, `waPattern`, `waStem` and the core's directives. Import the classes themselves to bundle only those
 * that you use.
 */
@NgModule({imports: PARTS, exports: PARTS})
export class WebAudioTransportModule {}
