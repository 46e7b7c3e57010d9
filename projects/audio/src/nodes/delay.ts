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
 * Delays its parent's signal. Every feedback loop needs a delay in it.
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
  /** In seconds, from 0 to `maxDelayTime`. @defaultValue 0 */
  static ngAcceptInputType_delayTimeInput: ParamBinding;
  /**
   * The longest `delayTime`, in seconds: above 0 and below 180. It is fixed at construction: use a static attribute or
   * `*waNodeOptions`.
   * @defaultValue 1
   */
  static ngAcceptInputType_maxDelayTimeInput: NumberBinding;
}
