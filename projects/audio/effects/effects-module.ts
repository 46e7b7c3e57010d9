import {NgModule} from '@angular/core';
import {WebAudioEcho} from './echo/echo';
import {WebAudioRecorder} from './recorder/recorder';
import {WebAudioReverb} from './reverb/reverb';
import {WebAudioSoundEffect} from './sound-effect/sound-effect';

const PARTS = [WebAudioEcho, WebAudioRecorder, WebAudioReverb, WebAudioSoundEffect];

/** Every directive of this entry point. Import the classes themselves to bundle only those that you use. */
@NgModule({imports: PARTS, exports: PARTS})
export class WebAudioEffectsModule {}
