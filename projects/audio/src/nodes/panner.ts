import {Directive} from '@angular/core';
import {
  type Binding,
  CHANNEL_INPUTS,
  nodeClass,
  type NumberBinding,
  PANNER,
  type ParamBinding,
  provideNode,
} from 'ngx-audio-graph/internal';

/**
 * Places its parent's signal in space, as heard by the context's listener.
 *
 * @example
 * <ng-container waPannerNode panningModel="HRTF" [positionX]="x()" positionZ="-1">…</ng-container>
 */
@Directive({
  selector: '[waPannerNode]',
  exportAs: 'AudioNode',
  inputs: [
    'positionXInput: positionX',
    'positionYInput: positionY',
    'positionZInput: positionZ',
    'orientationXInput: orientationX',
    'orientationYInput: orientationY',
    'orientationZInput: orientationZ',
    'panningModelInput: panningModel',
    'distanceModelInput: distanceModel',
    'refDistanceInput: refDistance',
    'maxDistanceInput: maxDistance',
    'rolloffFactorInput: rolloffFactor',
    'coneInnerAngleInput: coneInnerAngle',
    'coneOuterAngleInput: coneOuterAngle',
    'coneOuterGainInput: coneOuterGain',
    ...CHANNEL_INPUTS,
  ],
  outputs: ['error'],
  providers: [provideNode(WebAudioPanner)],
})
export class WebAudioPanner extends nodeClass<PannerNode>(PANNER) {
  declare positionXInput: ParamBinding;
  declare positionYInput: ParamBinding;
  declare positionZInput: ParamBinding;
  declare orientationXInput: ParamBinding;
  declare orientationYInput: ParamBinding;
  declare orientationZInput: ParamBinding;
  declare panningModelInput: Binding<PanningModelType>;
  declare distanceModelInput: Binding<DistanceModelType>;
  declare refDistanceInput: NumberBinding;
  declare maxDistanceInput: NumberBinding;
  declare rolloffFactorInput: NumberBinding;
  declare coneInnerAngleInput: NumberBinding;
  declare coneOuterAngleInput: NumberBinding;
  declare coneOuterGainInput: NumberBinding;
}
