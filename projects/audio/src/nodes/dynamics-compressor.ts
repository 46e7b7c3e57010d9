import {Directive} from '@angular/core';
import {CHANNEL_INPUTS, DYNAMICS_COMPRESSOR, nodeClass, type ParamBinding, provideNode} from 'ngx-audio-graph/internal';

/**
 * Turns down what is loud.
 *
 * @example
 * <ng-container waDynamicsCompressorNode threshold="-6" ratio="20">…</ng-container>
 */
@Directive({
  selector: '[waDynamicsCompressorNode]',
  exportAs: 'AudioNode',
  inputs: [
    'thresholdInput: threshold',
    'kneeInput: knee',
    'ratioInput: ratio',
    'attackInput: attack',
    'releaseInput: release',
    ...CHANNEL_INPUTS,
  ],
  outputs: ['error'],
  providers: [provideNode(WebAudioDynamicsCompressor)],
})
export class WebAudioDynamicsCompressor extends nodeClass<DynamicsCompressorNode>(DYNAMICS_COMPRESSOR) {
  /** The level above which it compresses, in dB from -100 to 0. @defaultValue -24 */
  static ngAcceptInputType_thresholdInput: ParamBinding;
  /** The range above the threshold over which compression sets in, in dB from 0 to 40. @defaultValue 30 */
  static ngAcceptInputType_kneeInput: ParamBinding;
  /** How many dB the input must rise for the output to rise by 1 dB, from 1 to 20. @defaultValue 12 */
  static ngAcceptInputType_ratioInput: ParamBinding;
  /** The seconds that it takes to turn down by 10 dB, from 0 to 1. @defaultValue 0.003 */
  static ngAcceptInputType_attackInput: ParamBinding;
  /** The seconds that it takes to come back up by 10 dB, from 0 to 1. @defaultValue 0.25 */
  static ngAcceptInputType_releaseInput: ParamBinding;
}
