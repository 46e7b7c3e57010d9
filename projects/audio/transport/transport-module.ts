import {NgModule} from '@angular/core';
import {WebAudioModule} from 'ngx-audio-graph';
import {WebAudioTransport} from './engine/transport';
import {WebAudioPattern} from './pattern/pattern';

const PARTS = [WebAudioTransport, WebAudioPattern, WebAudioModule];

/** `waTransport`, `waPattern` and the core's directives. Import the classes themselves to bundle only those that you use. */
@NgModule({imports: PARTS, exports: PARTS})
export class WebAudioTransportModule {}
