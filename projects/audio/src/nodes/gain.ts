import {Directive} from '@angular/core';
import {CHANNEL_INPUTS, GAIN, nodeClass, type ParamBinding, provideNode} from 'ngx-audio-graph/internal';

/**
 * Scales its parent's signal.
 *
 * @example
 * <ng-container waGainNode [gain]="volume() | waAudioParam: 0.05">…</ng-container>
 */
@Directive({
  selector: '[waGainNode]',
  exportAs: 'AudioNode',
  inputs: ['gainInput: gain', ...CHANNEL_INPUTS],
  outputs: ['error'],
  providers: [provideNode(WebAudioGain)],
})
export class WebAudioGain extends nodeClass<GainNode>(GAIN) {
  /** A factor, not dB: 0 is silent, 1 changes nothing, and a negative one inverts the signal. @defaultValue 1 */
  static ngAcceptInputType_gainInput: ParamBinding;
}
