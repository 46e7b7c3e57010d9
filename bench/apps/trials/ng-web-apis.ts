import {Component} from '@angular/core';
import {
  WA_AUDIO_CONTEXT,
  WaAudioParamPipe,
  WaBiquadFilter,
  WaDestination,
  WaGain,
  WaOscillator,
  WaOutput,
} from '@ng-web-apis/audio';
import {GAINS, GLIDE, Patch, templateTrials, VOICES} from './templates';

@Component({imports: [WaOscillator, WaBiquadFilter, WaGain, WaDestination], template: VOICES})
class Voices extends Patch {}

@Component({imports: [WaGain, WaOutput, WaDestination], template: GAINS})
class Gains extends Patch {}

@Component({imports: [WaOscillator, WaGain, WaAudioParamPipe, WaDestination], template: GLIDE})
class Glide extends Patch {}

export const trials = templateTrials(WA_AUDIO_CONTEXT, {Voices, Gains, Glide});
