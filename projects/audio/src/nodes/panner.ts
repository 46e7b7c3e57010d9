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
 * Places its parent's signal in space, as heard by the context's listener. `waAudioContext` has the inputs that move
 * the listener.
 *
 * Distances are in any unit that you choose. The directions below are those of a listener that has not been turned.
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
  /** Where the sound is. Positive is to the right. @defaultValue 0 */
  static ngAcceptInputType_positionXInput: ParamBinding;
  /** Where the sound is. Positive is up. @defaultValue 0 */
  static ngAcceptInputType_positionYInput: ParamBinding;
  /** Where the sound is. Negative is in front. @defaultValue 0 */
  static ngAcceptInputType_positionZInput: ParamBinding;
  /** The x part of the direction in which the cone of the sound points. @defaultValue 1 */
  static ngAcceptInputType_orientationXInput: ParamBinding;
  /** The y part of the direction in which the cone of the sound points. @defaultValue 0 */
  static ngAcceptInputType_orientationYInput: ParamBinding;
  /** The z part of the direction in which the cone of the sound points. @defaultValue 0 */
  static ngAcceptInputType_orientationZInput: ParamBinding;
  /**
   * `'HRTF'` also tells front from back and up from down on headphones, and takes more processing.
   * @defaultValue `'equalpower'`
   */
  static ngAcceptInputType_panningModelInput: Binding<PanningModelType>;
  /** How the level falls with distance. @defaultValue `'inverse'` */
  static ngAcceptInputType_distanceModelInput: Binding<DistanceModelType>;
  /** The distance at which the level starts to fall: 0 or more. @defaultValue 1 */
  static ngAcceptInputType_refDistanceInput: NumberBinding;
  /** The distance at which the level stops falling, in the `'linear'` model: above 0. @defaultValue 10000 */
  static ngAcceptInputType_maxDistanceInput: NumberBinding;
  /** How fast the level falls with distance: 0 or more, and up to 1 in the `'linear'` model. @defaultValue 1 */
  static ngAcceptInputType_rolloffFactorInput: NumberBinding;
  /** The width in degrees of the cone inside which the sound has its full level. @defaultValue 360 */
  static ngAcceptInputType_coneInnerAngleInput: NumberBinding;
  /** The width in degrees of the cone outside which the sound is scaled by `coneOuterGain`. @defaultValue 360 */
  static ngAcceptInputType_coneOuterAngleInput: NumberBinding;
  /** The gain outside the outer cone, from 0 to 1. @defaultValue 0 */
  static ngAcceptInputType_coneOuterGainInput: NumberBinding;
}
