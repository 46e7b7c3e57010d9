import {Directive, input} from '@angular/core';
import type {ParamBinding} from 'ngx-audio-graph';
import {WebAudioEffect} from '../effect/effect';
import {provideEffect} from '../effect/effect-directive';
import {reportIfNotStarted, type WorkletParts, workletParts} from '../worklet/worklet-parts';
import {BIT_CRUSHER_PROCESSOR} from './bit-crusher-processor';

function bitCrusherParts(context: BaseAudioContext): WorkletParts {
  return workletParts(context, {processor: BIT_CRUSHER_PROCESSOR, defaults: {bits: 6}});
}

/**
 * Rounds its parent's signal to a few bits, as an old games console would.
 *
 * It runs in a worklet, which needs HTTPS or localhost. The worklet loads when the first such effect is made, and an
 * offline render waits for it. In real time the effect passes the signal on unchanged until then, and the worklet takes
 * over with a fade of 5 ms. If the worklet cannot run, the effect stays that way and reports why.
 *
 * Under node-web-audio-api, render every offline context that has this effect, or its thread keeps Node running.
 *
 * @example
 * <ng-container waBitCrusher bits="4"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waBitCrusher]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioBitCrusher)]})
export class WebAudioBitCrusher extends WebAudioEffect<WorkletParts> {
  /**
   * From 1 to 16, whole or not. Each sample is rounded to a step of 2 / 2^`bits`, so what is below half a step becomes
   * silence.
   * @defaultValue 6
   */
  readonly bitsInput = input<ParamBinding>(undefined, {alias: 'bits'});

  /** The param that `[bits]` sets. Give it to `waOutput` to modulate it. */
  readonly bits: AudioParam = this.param('bits');

  constructor() {
    super({name: 'waBitCrusher', build: bitCrusherParts, limits: {bits: [1, 16]}});
    reportIfNotStarted(this.ɵhost, this.parts);
  }
}
