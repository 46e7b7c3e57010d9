import {Component} from '@angular/core';
import {AUDIO_CONTEXT, WebAudioModule} from 'ngx-audio-graph';
import {GAINS, GLIDE, Patch, templateTrials, VOICES} from './templates';

@Component({imports: [WebAudioModule], template: VOICES})
class Voices extends Patch {}

@Component({imports: [WebAudioModule], template: GAINS})
class Gains extends Patch {}

@Component({imports: [WebAudioModule], template: GLIDE})
class Glide extends Patch {}

export const trials = templateTrials(AUDIO_CONTEXT, {Voices, Gains, Glide});
