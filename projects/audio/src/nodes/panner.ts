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
  static ngAcceptInputType_positionXInput: ParamBinding;
  static ngAcceptInputType_positionYInput: ParamBinding;
  static ngAcceptInputType_positionZInput: ParamBinding;
  static ngAcceptInputType_orientationXInput: ParamBinding;
  static ngAcceptInputType_orientationYInput: ParamBinding;
  static ngAcceptInputType_orientationZInput: ParamBinding;
  static ngAcceptInputType_panningModelInput: Binding<PanningModelType>;
  static ngAcceptInputType_distanceModelInput: Binding<DistanceModelType>;
  static ngAcceptInputType_refDistanceInput: NumberBinding;
  static ngAcceptInputType_maxDistanceInput: NumberBinding;
  static ngAcceptInputType_rolloffFactorInput: NumberBinding;
  static ngAcceptInputType_coneInnerAngleInput: NumberBinding;
  static ngAcceptInputType_coneOuterAngleInput: NumberBinding;
  static ngAcceptInputType_coneOuterGainInput: NumberBinding;
}
