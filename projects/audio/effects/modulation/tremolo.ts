import {Directive, input} from '@angular/core';
import type {ParamBinding} from 'ngx-audio-graph';
import {WebAudioEffect} from '../effect/effect';
import {type EffectParts, provideEffect} from '../effect/effect-directive';
import {startOscillator, SWEEP_LIMITS} from './oscillator';

function tremoloParts(context: BaseAudioContext): EffectParts {
  const level = new GainNode(context);
  const oscillator = startOscillator(context, 5);
  const depth = new GainNode(context, {gain: 0.5});
  // From -1 to 0, so that the level never rises above the parent's.
  const dip = new WaveShaperNode(context, {curve: Float32Array.of(-1, 0)});
  oscillator.connect(dip).connect(depth).connect(level.gain);
  return {
    input: level,
    output: level,
    params: {speed: oscillator.frequency, depth: depth.gain},
    destroy: () => oscillator.stop(),
  };
}

/**
 * Makes the level of its parent's signal rise and fall. The level never rises above the parent's.
 *
 * In a synth's voice, the wave starts with the note.
 *
 * @example
 * <ng-container waTremolo speed="8" depth="1"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waTremolo]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioTremolo)]})
export class WebAudioTremolo extends WebAudioEffect {
  /** Dips a second, from 0 to 50. @defaultValue 5 */
  readonly speedInput = input<ParamBinding>(undefined, {alias: 'speed'});
  /** How far the level dips, from 0 to 1. At 1, it dips to silence. @defaultValue 0.5 */
  readonly depthInput = input<ParamBinding>(undefined, {alias: 'depth'});

  /** The param that `[speed]` sets. Give it to `waOutput` to modulate it. */
  readonly speed: AudioParam = this.param('speed');
  /** The param that `[depth]` sets. Give it to `waOutput` to modulate it. */
  readonly depth: AudioParam = this.param('depth');

  constructor() {
    super({name: 'waTremolo', build: tremoloParts, limits: SWEEP_LIMITS});
  }
}
