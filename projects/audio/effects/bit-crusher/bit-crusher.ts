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
 * @example
 * <ng-container waBitCrusher bits="4"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waBitCrusher]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioBitCrusher)]})
export class WebAudioBitCrusher extends WebAudioEffect<WorkletParts> {
  /** From 1 to 16, whole or not: 6 by default. */
  readonly bitsInput = input<ParamBinding>(undefined, {alias: 'bits'});

  readonly bits: AudioParam = this.param('bits');

  constructor() {
    super({name: 'waBitCrusher', build: bitCrusherParts, limits: {bits: [1, 16]}});
    reportIfNotStarted(this.ɵhost, this.parts);
  }
}
