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
 * Turns its parent's signal down so that no sample passes `ceiling`. All channels get the same gain. It has no `mix`.
 *
 * A signal that stays below the ceiling comes out unchanged, 64 samples later (1.3 ms at 48 kHz). Before a peak, the
 * gain falls during those samples. It holds for 25 ms after the last peak, and then comes back by 60 dB a second.
 *
 * The output has as many channels as the context's destination has when the limiter is made, and at least two.
 *
 * It runs in a worklet, which needs HTTPS or localhost. The worklet loads when the first such effect is made, and an
 * offline render waits for it. In real time the effect clips the signal at the ceiling until then, and the worklet
 * takes over with a fade of 5 ms. If the worklet cannot run, the effect stays that way and reports why.
 *
 * Under node-web-audio-api, render every offline context that has this effect, or its thread keeps Node running.
 *
 * @example
 * <ng-container waLimiter ceiling="-3"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waLimiter]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioLimiter)]})
export class WebAudioLimiter extends EffectDirective<WorkletParts> {
  /**
   * The highest level of a sample, from -60 to 0 dB. Peaks between samples are not limited, so the default leaves some
   * room for them.
   * @defaultValue -1
   */
  readonly ceilingInput = input<ParamBinding>(undefined, {alias: 'ceiling'});

  /** The param that `[ceiling]` sets. Give it to `waOutput` to modulate it. */
  readonly ceiling: AudioParam = this.param('ceiling');

  constructor() {
    super({name: 'waLimiter', build: limiterParts, limits: {ceiling: [LOWEST_CEILING, 0]}});
    reportIfNotStarted(this.ɵhost, this.parts, 'clips at its ceiling instead');
  }
}
