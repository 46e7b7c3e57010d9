import {NgModule} from '@angular/core';
import {WebAudioModule} from 'ngx-audio-graph';
import {WebAudioBitCrusher} from './bit-crusher/bit-crusher';
import {WebAudioDistortion} from './distortion/distortion';
import {WebAudioDucker} from './dynamics/ducker';
import {WebAudioGate} from './dynamics/gate';
import {WebAudioLimiter} from './dynamics/limiter';
import {WebAudioEcho} from './echo/echo';
import {WebAudioEq} from './eq/eq';
import {WebAudioChorus} from './modulation/chorus';
import {WebAudioLfo} from './modulation/lfo';
import {WebAudioPhaser} from './modulation/phaser';
import {WebAudioTremolo} from './modulation/tremolo';
import {WebAudioRecorder} from './recorder/recorder';
import {WebAudioReverb} from './reverb/reverb';
import {WebAudioSoundEffect} from './sound-effect/sound-effect';

const PARTS = [
  WebAudioBitCrusher,
  WebAudioChorus,
  WebAudioDistortion,
  WebAudioDucker,
  WebAudioEcho,
  WebAudioEq,
  WebAudioGate,
  WebAudioLfo,
  WebAudioLimiter,
  WebAudioPhaser,
  WebAudioRecorder,
  WebAudioReverb,
  WebAudioSoundEffect,
  WebAudioTremolo,
];

/**
 * Every directive of this entry point and of the core. Import the classes themselves to bundle only those that you use.
 */
@NgModule({imports: PARTS, exports: [WebAudioModule, ...PARTS]})
export class WebAudioEffectsModule {}
