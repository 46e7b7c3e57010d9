import {Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import {applyInputs} from '../directive/apply-inputs';
import type {ParamBinding} from '../directive/bindings';
import {CHANNEL_INPUTS, nodeClass, provideNode} from '../directive/node-class';
import {DYNAMICS_COMPRESSOR} from '../platform/node-specs';

/**
 * Turns down what is loud.
 *
 * @example
 * <ng-container waDynamicsCompressorNode threshold="-6" ratio="20">…</ng-container>
 */
@Directive({
  selector: '[waDynamicsCompressorNode]',
  exportAs: 'AudioNode',
  inputs: CHANNEL_INPUTS,
  outputs: ['error'],
  providers: [provideNode(WebAudioDynamicsCompressor)],
})
export class WebAudioDynamicsCompressor
  extends nodeClass<DynamicsCompressorNode>(DYNAMICS_COMPRESSOR)
  implements OnChanges
{
  readonly thresholdInput = input<ParamBinding>(undefined, {alias: 'threshold'});
  readonly kneeInput = input<ParamBinding>(undefined, {alias: 'knee'});
  readonly ratioInput = input<ParamBinding>(undefined, {alias: 'ratio'});
  readonly attackInput = input<ParamBinding>(undefined, {alias: 'attack'});
  readonly releaseInput = input<ParamBinding>(undefined, {alias: 'release'});

  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes);
  }
}
