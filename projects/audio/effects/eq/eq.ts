import {Directive, input} from '@angular/core';
import type {ParamBinding} from 'ngx-audio-graph';
import type {Limits} from '../common/limits';
import {EffectDirective, type EffectParts, provideEffect} from '../effect/effect-directive';

const GAINS: Limits = [-40, 40];
const FREQUENCIES: Limits = [10, Infinity];
/** About two octaves wide, which fills the gap between the shelves. */
const MID_Q = 0.7;

function eqParts(context: BaseAudioContext): EffectParts {
  const low = new BiquadFilterNode(context, {type: 'lowshelf', frequency: 250});
  const mid = new BiquadFilterNode(context, {type: 'peaking', frequency: 1000, Q: MID_Q});
  const high = new BiquadFilterNode(context, {type: 'highshelf', frequency: 4000});
  low.connect(mid).connect(high);
  return {
    input: low,
    output: high,
    params: {
      low: low.gain,
      mid: mid.gain,
      high: high.gain,
      lowFrequency: low.frequency,
      midFrequency: mid.frequency,
      highFrequency: high.frequency,
    },
  };
}

/**
 * Raises or lowers the bass, the middle and the treble of its parent's signal. It is flat by default.
 *
 * @example
 * <ng-container waEq low="4" high="-6"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waEq]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioEq)]})
export class WebAudioEq extends EffectDirective {
  /** Decibels below `lowFrequency`, from -40 to 40: 0 by default. */
  readonly lowInput = input<ParamBinding>(undefined, {alias: 'low'});
  /** Decibels around `midFrequency`, from -40 to 40: 0 by default. */
  readonly midInput = input<ParamBinding>(undefined, {alias: 'mid'});
  /** Decibels above `highFrequency`, from -40 to 40: 0 by default. */
  readonly highInput = input<ParamBinding>(undefined, {alias: 'high'});
  /** Where half of `low` applies: 250 Hz by default. */
  readonly lowFrequencyInput = input<ParamBinding>(undefined, {alias: 'lowFrequency'});
  /** Where all of `mid` applies: 1000 Hz by default. */
  readonly midFrequencyInput = input<ParamBinding>(undefined, {alias: 'midFrequency'});
  /** Where half of `high` applies: 4000 Hz by default. */
  readonly highFrequencyInput = input<ParamBinding>(undefined, {alias: 'highFrequency'});

  readonly low: AudioParam = this.param('low');
  readonly mid: AudioParam = this.param('mid');
  readonly high: AudioParam = this.param('high');
  readonly lowFrequency: AudioParam = this.param('lowFrequency');
  readonly midFrequency: AudioParam = this.param('midFrequency');
  readonly highFrequency: AudioParam = this.param('highFrequency');

  constructor() {
    super({
      name: 'waEq',
      build: eqParts,
      limits: {
        low: GAINS,
        mid: GAINS,
        high: GAINS,
        lowFrequency: FREQUENCIES,
        midFrequency: FREQUENCIES,
        highFrequency: FREQUENCIES,
      },
    });
  }
}
