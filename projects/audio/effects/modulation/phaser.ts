import {Directive, input} from '@angular/core';
import type {Hertz, ParamBinding} from 'ngx-audio-graph';
import {WebAudioEffect} from '../effect/effect';
import {type EffectParts, provideEffect} from '../effect/effect-directive';
import {startOscillator, SWEEP_LIMITS} from './oscillator';

/** The notches rest at 0.41 and 2.41 times this. */
const CENTRE: Hertz = 800;
const SWEEP_CENTS = 2400;

function phaserParts(context: BaseAudioContext): EffectParts {
  const oscillator = startOscillator(context, 0.5);
  const depth = new GainNode(context, {gain: 0.6});
  oscillator.connect(depth);
  const cents = depth.connect(new GainNode(context, {gain: SWEEP_CENTS}));
  const [input, output] = Array.from({length: 2}, () => {
    // At this Q, each filter is two of a pedal's four stages.
    const filter = new BiquadFilterNode(context, {type: 'allpass', frequency: CENTRE, Q: 0.5});
    // Else Chromium and WebKit work out the filter anew for each sample. Firefox never does.
    for (const param of [filter.frequency, filter.detune, filter.Q, filter.gain]) param.automationRate = 'k-rate';
    cents.connect(filter.detune);
    return filter;
  });
  input.connect(output);
  return {input, output, params: {speed: oscillator.frequency, depth: depth.gain}, destroy: () => oscillator.stop()};
}

/**
 * Sweeps two notches through its parent's signal, around 330 and 1,900 Hz. They are deepest at the default `mix` of
 * 0.5.
 *
 * In a synth's voice, the sweep starts with the note.
 *
 * @property mixInput From 0, the parent's signal alone, to 1, the effect alone. The default is 0.5.
 * @example
 * <ng-container waPhaser speed="0.2" depth="1"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waPhaser]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioPhaser)]})
export class WebAudioPhaser extends WebAudioEffect {
  /** Sweeps a second, from 0 to 50. @defaultValue 0.5 */
  readonly speedInput = input<ParamBinding>(undefined, {alias: 'speed'});
  /** How far the notches move, from 0 to 1. At 1, they move two octaves either way. @defaultValue 0.6 */
  readonly depthInput = input<ParamBinding>(undefined, {alias: 'depth'});

  /** The param that `[speed]` sets. Give it to `waOutput` to modulate it. */
  readonly speed: AudioParam = this.param('speed');
  /** The param that `[depth]` sets. Give it to `waOutput` to modulate it. */
  readonly depth: AudioParam = this.param('depth');

  constructor() {
    super({name: 'waPhaser', build: phaserParts, mix: 0.5, limits: SWEEP_LIMITS});
  }
}
