import {Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import {applyInputs, setProp} from '../directive/apply-inputs';
import type {Binding} from '../directive/bindings';
import {CHANNEL_INPUTS, nodeClass, provideNode} from '../directive/node-class';
import {WAVE_SHAPER} from '../platform/node-specs';

/**
 * Maps each sample through a curve.
 *
 * @example
 * <ng-container waWaveShaperNode [curve]="[-0.5, -0.5, 0, 0.5, 0.5]" oversample="4x">…</ng-container>
 */
@Directive({
  selector: '[waWaveShaperNode]',
  exportAs: 'AudioNode',
  inputs: CHANNEL_INPUTS,
  outputs: ['error'],
  providers: [provideNode(WebAudioWaveShaper)],
})
export class WebAudioWaveShaper extends nodeClass<WaveShaperNode>(WAVE_SHAPER) implements OnChanges {
  readonly curveInput = input<Binding<Float32Array | readonly number[]>>(undefined, {alias: 'curve'});
  readonly oversampleInput = input<Binding<OverSampleType>>(undefined, {alias: 'oversample'});

  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes, ['curve']);
    const curve = this.curveInput();
    if (changes['curveInput'] && (curve || this.curve))
      setProp(this, 'curve', Array.isArray(curve) ? Float32Array.from(curve) : curve);
  }
}
