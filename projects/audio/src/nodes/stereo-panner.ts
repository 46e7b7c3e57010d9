import {Directive} from '@angular/core';
import {CHANNEL_INPUTS, nodeClass, type ParamBinding, provideNode, STEREO_PANNER} from 'ngx-audio-graph/internal';

/**
 * Places its parent's signal between left and right.
 *
 * @example
 * <ng-container waStereoPannerNode pan="-0.5">…</ng-container>
 */
@Directive({
  selector: '[waStereoPannerNode]',
  exportAs: 'AudioNode',
  inputs: ['panInput: pan', ...CHANNEL_INPUTS],
  outputs: ['error'],
  providers: [provideNode(WebAudioStereoPanner)],
})
export class WebAudioStereoPanner extends nodeClass<StereoPannerNode>(STEREO_PANNER) {
  /** From -1, left, to 1, right. @defaultValue 0 */
  static ngAcceptInputType_panInput: ParamBinding;
}
