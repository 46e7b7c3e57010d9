import {NgModule} from '@angular/core';
import {WebAudioModule} from 'ngx-audio-graph';
import {WebAudioMeter} from './live/meter';
import {WebAudioScope} from './live/scope';
import {WebAudioSpectrum} from './live/spectrum';
import {WebAudioWaveform} from './waveform/waveform';

const PARTS = [WebAudioMeter, WebAudioScope, WebAudioSpectrum, WebAudioWaveform, WebAudioModule];

/** The four visuals, and the core's directives. Import the classes themselves to bundle only those that you use. */
@NgModule({imports: PARTS, exports: PARTS})
export class WebAudioVisualsModule {}
