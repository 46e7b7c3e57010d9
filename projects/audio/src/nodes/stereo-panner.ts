import {Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import {applyInputs} from '../directive/apply-inputs';
import type {ParamBinding} from '../directive/bindings';
import {CHANNEL_INPUTS, nodeClass, provideNode} from '../directive/node-class';
import {STEREO_PANNER} from '../platform/node-specs';

/**
 * Places its parent's signal between left (-1) and right (1).
 *
 * @example
 * <ng-container waStereoPannerNode pan="-0.5">…</ng-container>
 */
@Directive({
  selector: '[waStereoPannerNode]',
  exportAs: 'AudioNode',
  inputs: CHANNEL_INPUTS,
  outputs: ['error'],
  providers: [provideNode(WebAudioStereoPanner)],
})
export class WebAudioStereoPanner extends nodeClass<StereoPannerNode>(STEREO_PANNER) implements OnChanges {
  readonly panInput = input<ParamBinding>(undefined, {alias: 'pan'});

  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes);
  }
}
