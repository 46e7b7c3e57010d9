import {Directive, input} from '@angular/core';
import type {ParamBinding} from 'ngx-audio-graph';
import {shaper} from '../common/shaper';
import {WebAudioEffect} from '../effect/effect';
import {type EffectParts, provideEffect} from '../effect/effect-directive';

/** Beyond this, tanh is as good as 1. */
const RANGE = 8;

function distortionParts(context: BaseAudioContext): EffectParts {
  const drive = new GainNode(context, {gain: 6});
  const level = new GainNode(context, {gain: 0.5});
  // Not oversampled: that delays the signal, by another time in each browser, and `mix` would then cancel parts of it.
  const clip = shaper(context, (sample) => Math.tanh(RANGE * sample));
  drive
    .connect(new GainNode(context, {gain: 1 / RANGE}))
    .connect(clip)
    .connect(level);
  return {input: drive, output: level, params: {drive: drive.gain, level: level.gain}};
}

/**
 * Overdrives its parent's signal: each sample becomes `level` × tanh(`drive` × sample).
 *
 * @example
 * <ng-container waDistortion drive="20"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waDistortion]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioDistortion)]})
export class WebAudioDistortion extends WebAudioEffect {
  /** The factor by which the signal is raised before it is clipped, from 1 to 100: 6 by default. */
  readonly driveInput = input<ParamBinding>(undefined, {alias: 'drive'});
  /** The highest that the distorted signal gets, from 0 to 1: 0.5 by default. */
  readonly levelInput = input<ParamBinding>(undefined, {alias: 'level'});

  readonly drive: AudioParam = this.param('drive');
  readonly level: AudioParam = this.param('level');

  constructor() {
    super({name: 'waDistortion', build: distortionParts, limits: {drive: [1, 100], level: [0, 1]}});
  }
}
