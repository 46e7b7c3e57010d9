import {Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import {applyInputs} from '../directive/apply-inputs';
import type {ParamBinding} from '../directive/bindings';
import {CHANNEL_INPUTS, nodeClass, provideNode} from '../directive/node-class';
import {GAIN} from '../platform/node-specs';

/**
 * Scales its parent's signal.
 *
 * @example
 * <ng-container waGainNode [gain]="volume() | waAudioParam: 0.05">…</ng-container>
 */
@Directive({
  selector: '[waGainNode]',
  exportAs: 'AudioNode',
  inputs: CHANNEL_INPUTS,
  outputs: ['error'],
  providers: [provideNode(WebAudioGain)],
})
export class WebAudioGain extends nodeClass<GainNode>(GAIN) implements OnChanges {
  readonly gainInput = input<ParamBinding>(undefined, {alias: 'gain'});

  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes);
  }
}
