import {NgModule} from '@angular/core';
import {WebAudioModule} from 'ngx-audio-graph';
import {WebAudioInstrument} from './sampled-instrument';
import {WebAudioMidiFile} from './midi-file-directive';
import {WebAudioSynth} from './synth/synth';
import {WebAudioVoice} from './synth/voice-template';

const PARTS = [WebAudioInstrument, WebAudioSynth, WebAudioVoice, WebAudioMidiFile, WebAudioModule];

/**
 * Instruments, synths, MIDI files and the core's directives. Import the classes themselves to bundle only those that
 * you use.
 */
@NgModule({imports: PARTS, exports: PARTS})
export class WebAudioInstrumentModule {}
