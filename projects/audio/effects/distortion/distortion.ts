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
 * It does not oversample, so a high note at a high `drive` aliases. `waWaveShaperNode` can oversample a curve of your
 * own.
 *
 * @example
 * <ng-container waDistortion drive="20"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waDistortion]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioDistortion)]})
export class WebAudioDistortion extends WebAudioEffect {
  /** The factor by which the signal is raised before it is clipped, from 1 to 100. @defaultValue 6 */
  readonly driveInput = input<ParamBinding>(undefined, {alias: 'drive'});
  /** The peak level of the distorted signal, from 0 to 1. @defaultValue 0.5 */
  readonly levelInput = input<ParamBinding>(undefined, {alias: 'level'});

  /** The param that `[drive]` sets. Give it to `waOutput` to modulate it. */
  readonly drive: AudioParam = this.param('drive');
  /** The param that `[level]` sets. Give it to `waOutput` to modulate it. */
  readonly level: AudioParam = this.param('level');

  constructor() {
    super({name: 'waDistortion', build: distortionParts, limits: {drive: [1, 100], level: [0, 1]}});
  }
}
