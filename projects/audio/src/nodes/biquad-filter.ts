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
 * Filters its parent's signal: a low-pass, a high-pass, a shelf or one band of an equalizer.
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
  /** Which frequencies it passes, cuts or boosts. @defaultValue `'lowpass'` */
  static ngAcceptInputType_typeInput: Binding<BiquadFilterType>;
  /** The cutoff or the centre of the band, in Hz, up to half the sample rate. @defaultValue 350 */
  static ngAcceptInputType_frequencyInput: ParamBinding;
  /** Shifts `frequency`, in cents. @defaultValue 0 */
  static ngAcceptInputType_detuneInput: ParamBinding;
  /**
   * For a low-pass or a high-pass, the resonance in dB. For a band, higher is narrower. Shelves ignore it.
   * @defaultValue 1
   */
  static ngAcceptInputType_QInput: ParamBinding;
  /** The boost in dB. Only `lowshelf`, `highshelf` and `peaking` use it. @defaultValue 0 */
  static ngAcceptInputType_gainInput: ParamBinding;
}
