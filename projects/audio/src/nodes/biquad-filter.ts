import {Directive} from '@angular/core';
import {
  type Binding,
  BIQUAD_FILTER,
  CHANNEL_INPUTS,
  nodeClass,
  type ParamBinding,
  provideNode,
} from 'ngx-audio-graph/internal';

/**
 * A tone control.
 *
 * @example
 * <ng-container waBiquadFilterNode type="highpass" [frequency]="cutoff()">…</ng-container>
 */
@Directive({
  selector: '[waBiquadFilterNode]',
  exportAs: 'AudioNode',
  inputs: [
    'typeInput: type',
    'frequencyInput: frequency',
    'detuneInput: detune',
    'QInput: Q',
    'gainInput: gain',
    ...CHANNEL_INPUTS,
  ],
  outputs: ['error'],
  providers: [provideNode(WebAudioBiquadFilter)],
})
export class WebAudioBiquadFilter extends nodeClass<BiquadFilterNode>(BIQUAD_FILTER) {
  static ngAcceptInputType_typeInput: Binding<BiquadFilterType>;
  static ngAcceptInputType_frequencyInput: ParamBinding;
  static ngAcceptInputType_detuneInput: ParamBinding;
  static ngAcceptInputType_QInput: ParamBinding;
  static ngAcceptInputType_gainInput: ParamBinding;
}
