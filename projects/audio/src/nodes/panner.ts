import {Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import {applyInputs} from '../directive/apply-inputs';
import type {Binding, NumberBinding, ParamBinding} from '../directive/bindings';
import {CHANNEL_INPUTS, nodeClass, provideNode} from '../directive/node-class';
import {PANNER} from '../platform/node-specs';

/**
 * Places its parent's signal in space, as heard by the context's listener.
 *
 * @example
 * <ng-container waPannerNode panningModel="HRTF" [positionX]="x()" positionZ="-1">…</ng-container>
 */
@Directive({
  selector: '[waPannerNode]',
  exportAs: 'AudioNode',
  inputs: CHANNEL_INPUTS,
  outputs: ['error'],
  providers: [provideNode(WebAudioPanner)],
})
export class WebAudioPanner extends nodeClass<PannerNode>(PANNER) implements OnChanges {
  readonly positionXInput = input<ParamBinding>(undefined, {alias: 'positionX'});
  readonly positionYInput = input<ParamBinding>(undefined, {alias: 'positionY'});
  readonly positionZInput = input<ParamBinding>(undefined, {alias: 'positionZ'});
  readonly orientationXInput = input<ParamBinding>(undefined, {alias: 'orientationX'});
  readonly orientationYInput = input<ParamBinding>(undefined, {alias: 'orientationY'});
  readonly orientationZInput = input<ParamBinding>(undefined, {alias: 'orientationZ'});
  readonly panningModelInput = input<Binding<PanningModelType>>(undefined, {alias: 'panningModel'});
  readonly distanceModelInput = input<Binding<DistanceModelType>>(undefined, {alias: 'distanceModel'});
  readonly refDistanceInput = input<NumberBinding>(undefined, {alias: 'refDistance'});
  readonly maxDistanceInput = input<NumberBinding>(undefined, {alias: 'maxDistance'});
  readonly rolloffFactorInput = input<NumberBinding>(undefined, {alias: 'rolloffFactor'});
  readonly coneInnerAngleInput = input<NumberBinding>(undefined, {alias: 'coneInnerAngle'});
  readonly coneOuterAngleInput = input<NumberBinding>(undefined, {alias: 'coneOuterAngle'});
  readonly coneOuterGainInput = input<NumberBinding>(undefined, {alias: 'coneOuterGain'});

  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes);
  }
}
