import {Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import {applyInputs} from '../directive/apply-inputs';
import type {Binding, ParamBinding} from '../directive/bindings';
import {CHANNEL_INPUTS, nodeClass, provideNode} from '../directive/node-class';
import {BIQUAD_FILTER} from '../platform/node-specs';

/**
 * A tone control.
 *
 * @example
 * <ng-container waBiquadFilterNode type="highpass" [frequency]="cutoff()">…</ng-container>
 */
@Directive({
  selector: '[waBiquadFilterNode]',
  exportAs: 'AudioNode',
  inputs: CHANNEL_INPUTS,
  outputs: ['error'],
  providers: [provideNode(WebAudioBiquadFilter)],
})
export class WebAudioBiquadFilter extends nodeClass<BiquadFilterNode>(BIQUAD_FILTER) implements OnChanges {
  readonly typeInput = input<Binding<BiquadFilterType>>(undefined, {alias: 'type'});
  readonly frequencyInput = input<ParamBinding>(undefined, {alias: 'frequency'});
  readonly detuneInput = input<ParamBinding>(undefined, {alias: 'detune'});
  readonly QInput = input<ParamBinding>(undefined, {alias: 'Q'});
  readonly gainInput = input<ParamBinding>(undefined, {alias: 'gain'});

  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes);
  }
}
