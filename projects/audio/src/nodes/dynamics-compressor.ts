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
  static ngAcceptInputType_thresholdInput: ParamBinding;
  static ngAcceptInputType_kneeInput: ParamBinding;
  static ngAcceptInputType_ratioInput: ParamBinding;
  static ngAcceptInputType_attackInput: ParamBinding;
  static ngAcceptInputType_releaseInput: ParamBinding;
}
