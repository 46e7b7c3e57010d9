import {Directive, input} from '@angular/core';
import type {ParamBinding} from 'ngx-audio-graph';
import {EffectDirective, provideEffect} from '../effect/effect-directive';
import {reportIfNotStarted, type WorkletParts, workletParts} from '../worklet/worklet-parts';
import {clip, LOWEST_CEILING} from './clipper';
import {LIMITER_PROCESSOR} from './limiter-processor';

function limiterParts(context: BaseAudioContext): WorkletParts {
  // Those of the speakers: channels that were mixed down after the limiter could add up past its ceiling.
  const channelCount = Math.max(2, context.destination.channelCount);
  const parts = workletParts(context, {
    processor: LIMITER_PROCESSOR,
    defaults: {ceiling: -1},
    options: {outputChannelCount: [channelCount], channelCount, channelCountMode: 'explicit'},
    fallback: (input, {ceiling}) => clip(input, ceiling),
  });
  Object.assign(parts.input, {channelCount, channelCountMode: 'explicit'});
  return parts;
}

/**
 * Turns its parent's signal down so that no sample passes `ceiling`. It delays the signal by 64 samples.
 *
 * @example
 * <ng-container waLimiter ceiling="-3"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waLimiter]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioLimiter)]})
export class WebAudioLimiter extends EffectDirective<WorkletParts> {
  /** In decibels, from -60 to 0: -1 by default. */
  readonly ceilingInput = input<ParamBinding>(undefined, {alias: 'ceiling'});

  readonly ceiling: AudioParam = this.param('ceiling');

  constructor() {
    super({name: 'waLimiter', build: limiterParts, limits: {ceiling: [LOWEST_CEILING, 0]}});
    reportIfNotStarted(this.ɵhost, this.parts, 'clips at its ceiling instead');
  }
}
