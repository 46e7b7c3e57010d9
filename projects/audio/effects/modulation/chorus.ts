import {Directive, input} from '@angular/core';
import type {ParamBinding, Seconds} from 'ngx-audio-graph';
import {WebAudioEffect} from '../effect/effect';
import {type EffectParts, provideEffect} from '../effect/effect-directive';
import {startOscillator, SWEEP_LIMITS} from './oscillator';

const DELAY: Seconds = 0.015;
/** How far each delay moves either way at a depth of 1. */
const SWEEP: Seconds = 0.004;

function chorusParts(context: BaseAudioContext): EffectParts {
  // A splitter would leave the right side of a mono signal empty.
  const stereo = new GainNode(context, {channelCount: 2, channelCountMode: 'explicit'});
  const splitter = stereo.connect(new ChannelSplitterNode(context, {numberOfOutputs: 2}));
  const merger = new ChannelMergerNode(context, {numberOfInputs: 2});
  const oscillator = startOscillator(context, 0.8);
  const depth = new GainNode(context, {gain: 0.5});
  oscillator.connect(depth);
  [SWEEP, -SWEEP].forEach((gain, side) => {
    const delay = new DelayNode(context, {delayTime: DELAY, maxDelayTime: 2 * DELAY});
    splitter.connect(delay, side).connect(merger, 0, side);
    depth.connect(new GainNode(context, {gain})).connect(delay.delayTime);
  });
  return {
    input: stereo,
    output: merger,
    params: {speed: oscillator.frequency, depth: depth.gain},
    destroy: () => oscillator.stop(),
  };
}

/**
 * Thickens and widens its parent's signal with a copy on each side, whose pitch wavers. Each copy has a delay of 15 ms,
 * and the two delays move in opposite directions. Its output is stereo. With a `mix` of 1 it is a vibrato.
 *
 * In a synth's voice, the sweep starts with the note.
 *
 * @property mixInput From 0, the parent's signal alone, to 1, the effect alone. The default is 0.5.
 * @example
 * <ng-container waChorus speed="1.5" depth="0.3"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waChorus]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioChorus)]})
export class WebAudioChorus extends WebAudioEffect {
  /** Sweeps a second, from 0 to 50. @defaultValue 0.8 */
  readonly speedInput = input<ParamBinding>(undefined, {alias: 'speed'});
  /** How far the pitch wavers, from 0 to 1. At 1, each delay moves 4 ms either way. @defaultValue 0.5 */
  readonly depthInput = input<ParamBinding>(undefined, {alias: 'depth'});

  /** The param that `[speed]` sets. Give it to `waOutput` to modulate it. */
  readonly speed: AudioParam = this.param('speed');
  /** The param that `[depth]` sets. Give it to `waOutput` to modulate it. */
  readonly depth: AudioParam = this.param('depth');

  constructor() {
    super({name: 'waChorus', build: chorusParts, mix: 0.5, limits: SWEEP_LIMITS});
  }
}
