import {Directive, input} from '@angular/core';
import type {ParamBinding} from 'ngx-audio-graph';
import {WebAudioEffect} from '../effect/effect';
import {provideEffect} from '../effect/effect-directive';
import {ECHO_DEFAULTS, ECHO_LIMITS, echoParts} from './echo-parts';

/**
 * Repeats its parent's signal.
 *
 * @example
 * <ng-container waEcho delayTime="0.2" feedback="0.4"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waEcho]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioEcho)]})
export class WebAudioEcho extends WebAudioEffect {
  /** The seconds between repeats, up to 5: 0.3 by default. */
  readonly delayTimeInput = input<ParamBinding>(undefined, {alias: 'delayTime'});
  /** The level of each repeat as a part of the one before: 0.4 by default. */
  readonly feedbackInput = input<ParamBinding>(undefined, {alias: 'feedback'});
  /** The cutoff, in hertz, of a low-pass filter that dulls each repeat. It is wide open by default. */
  readonly filterInput = input<ParamBinding>(undefined, {alias: 'filter'});

  readonly delayTime: AudioParam = this.param('delayTime');
  readonly feedback: AudioParam = this.param('feedback');
  readonly filter: AudioParam = this.param('filter');

  constructor() {
    super({name: 'waEcho', build: echoParts, mix: ECHO_DEFAULTS.mix, limits: ECHO_LIMITS});
  }
}
