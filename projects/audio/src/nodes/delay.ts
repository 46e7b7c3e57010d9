import {Directive} from '@angular/core';
import {
  CHANNEL_INPUTS,
  DELAY,
  nodeClass,
  type NumberBinding,
  type ParamBinding,
  provideNode,
} from 'ngx-audio-graph/internal';

/**
 * Delays its parent's signal by at most `maxDelayTime`, which is 1 s by default. A feedback loop needs one.
 *
 * @example
 * <ng-container waDelayNode maxDelayTime="2" delayTime="1.5">…</ng-container>
 */
@Directive({
  selector: '[waDelayNode]',
  exportAs: 'AudioNode',
  inputs: ['delayTimeInput: delayTime', 'maxDelayTimeInput: maxDelayTime', ...CHANNEL_INPUTS],
  outputs: ['error'],
  providers: [provideNode(WebAudioDelay)],
})
export class WebAudioDelay extends nodeClass<DelayNode>(DELAY) {
  static ngAcceptInputType_delayTimeInput: ParamBinding;
  static ngAcceptInputType_maxDelayTimeInput: NumberBinding;
}
