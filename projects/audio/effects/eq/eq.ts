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
 * Raises or lowers the bass, the middle and the treble of its parent's signal. It has a low shelf, a bell about two
 * octaves wide, and a high shelf. It is flat by default, and has no `mix`.
 *
 * @example
 * <ng-container waEq low="4" high="-6"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waEq]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioEq)]})
export class WebAudioEq extends EffectDirective {
  /** The gain below `lowFrequency`, from -40 to 40 dB. @defaultValue 0 */
  readonly lowInput = input<ParamBinding>(undefined, {alias: 'low'});
  /** The gain around `midFrequency`, from -40 to 40 dB. @defaultValue 0 */
  readonly midInput = input<ParamBinding>(undefined, {alias: 'mid'});
  /** The gain above `highFrequency`, from -40 to 40 dB. @defaultValue 0 */
  readonly highInput = input<ParamBinding>(undefined, {alias: 'high'});
  /** The frequency at which half of `low` applies: 10 Hz or more. @defaultValue 250 */
  readonly lowFrequencyInput = input<ParamBinding>(undefined, {alias: 'lowFrequency'});
  /** The frequency at which all of `mid` applies: 10 Hz or more. @defaultValue 1000 */
  readonly midFrequencyInput = input<ParamBinding>(undefined, {alias: 'midFrequency'});
  /** The frequency at which half of `high` applies: 10 Hz or more. @defaultValue 4000 */
  readonly highFrequencyInput = input<ParamBinding>(undefined, {alias: 'highFrequency'});

  /** The param that `[low]` sets. Give it to `waOutput` to modulate it. */
  readonly low: AudioParam = this.param('low');
  /** The param that `[mid]` sets. Give it to `waOutput` to modulate it. */
  readonly mid: AudioParam = this.param('mid');
  /** The param that `[high]` sets. Give it to `waOutput` to modulate it. */
  readonly high: AudioParam = this.param('high');
  /** The param that `[lowFrequency]` sets. Give it to `waOutput` to modulate it. */
  readonly lowFrequency: AudioParam = this.param('lowFrequency');
  /** The param that `[midFrequency]` sets. Give it to `waOutput` to modulate it. */
  readonly midFrequency: AudioParam = this.param('midFrequency');
  /** The param that `[highFrequency]` sets. Give it to `waOutput` to modulate it. */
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
