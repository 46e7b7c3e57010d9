import {Directive, input} from '@angular/core';
import type {ParamBinding} from 'ngx-audio-graph';
import {WebAudioEffect} from '../effect/effect';
import {provideEffect} from '../effect/effect-directive';
import {ECHO_DEFAULTS, ECHO_LIMITS, echoParts} from './echo-parts';

/**
 * Repeats its parent's signal. Its output is stereo.
 *
 * Chromium adds 128 samples (2.7 ms at 48 kHz) to each turn of a feedback loop. There, every repeat after the first is
 * that much later than `delayTime` says.
 *
 * @property mixInput From 0, the parent's signal alone, to 1, the effect alone. The default is 0.35.
 * @example
 * <ng-container waEcho delayTime="0.2" feedback="0.4"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waEcho]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioEcho)]})
export class WebAudioEcho extends WebAudioEffect {
  /** The seconds between repeats, from 0 to 5. @defaultValue 0.3 */
  readonly delayTimeInput = input<ParamBinding>(undefined, {alias: 'delayTime'});
  /** The level of each repeat relative to the one before, from -1 to 1. @defaultValue 0.4 */
  readonly feedbackInput = input<ParamBinding>(undefined, {alias: 'feedback'});
  /** The cutoff of a low-pass filter that dulls each repeat: 10 Hz or more. @defaultValue Wide open */
  readonly filterInput = input<ParamBinding>(undefined, {alias: 'filter'});

  /** The param that `[delayTime]` sets. Give it to `waOutput` to modulate it. */
  readonly delayTime: AudioParam = this.param('delayTime');
  /** The param that `[feedback]` sets. Give it to `waOutput` to modulate it. */
  readonly feedback: AudioParam = this.param('feedback');
  /** The param that `[filter]` sets. Give it to `waOutput` to modulate it. */
  readonly filter: AudioParam = this.param('filter');

  constructor() {
    super({name: 'waEcho', build: echoParts, mix: ECHO_DEFAULTS.mix, limits: ECHO_LIMITS});
  }
}
