import {NgModule} from '@angular/core';
import {WebAudioModule} from 'ngx-audio-graph';
import {WebAudioEcho} from './echo/echo';
import {WebAudioRecorder} from './recorder/recorder';
import {WebAudioReverb} from './reverb/reverb';
import {WebAudioSoundEffect} from './sound-effect/sound-effect';

const PARTS = [WebAudioEcho, WebAudioRecorder, WebAudioReverb, WebAudioSoundEffect];

/** Every directive of this entry point and of the core. Import the classes themselves to bundle only those that you use. */
@NgModule({imports: PARTS, exports: [WebAudioModule, ...PARTS]})
export class WebAudioEffectsModule {}
