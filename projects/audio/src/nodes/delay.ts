import {Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import {applyInputs} from '../directive/apply-inputs';
import type {NumberBinding, ParamBinding} from '../directive/bindings';
import {CHANNEL_INPUTS, nodeClass, provideNode} from '../directive/node-class';
import {DELAY} from '../platform/node-specs';

/**
 * Delays its parent's signal by at most `maxDelayTime`, which is 1 s by default. A feedback loop needs one.
 *
 * @example
 * <ng-container waDelayNode maxDelayTime="2" delayTime="1.5">…</ng-container>
 */
@Directive({
  selector: '[waDelayNode]',
  exportAs: 'AudioNode',
  inputs: CHANNEL_INPUTS,
  outputs: ['error'],
  providers: [provideNode(WebAudioDelay)],
})
export class WebAudioDelay extends nodeClass<DelayNode>(DELAY) implements OnChanges {
  readonly delayTimeInput = input<ParamBinding>(undefined, {alias: 'delayTime'});
  readonly maxDelayTimeInput = input<NumberBinding>(undefined, {alias: 'maxDelayTime'});

  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes);
  }
}
