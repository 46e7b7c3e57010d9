import {Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import {applyInputs} from '../directive/apply-inputs';
import type {FlagBinding, ParamBinding} from '../directive/bindings';
import {CHANNEL_INPUTS, provideNode} from '../directive/node-class';
import {CONSTANT_SOURCE} from '../platform/node-specs';
import {sourceClass} from './source-class';

/**
 * A steady value: one control for several params.
 *
 * @example
 * <ng-container waConstantSourceNode [offset]="level()" autoplay><ng-container [waOutput]="a.gain" /></ng-container>
 */
@Directive({
  selector: '[waConstantSourceNode]',
  exportAs: 'AudioNode',
  inputs: CHANNEL_INPUTS,
  outputs: ['ended', 'error'],
  providers: [provideNode(WebAudioConstantSource)],
})
export class WebAudioConstantSource extends sourceClass<ConstantSourceNode>(CONSTANT_SOURCE) implements OnChanges {
  readonly offsetInput = input<ParamBinding>(undefined, {alias: 'offset'});
  /** Plays while this is true. */
  readonly autoplayInput = input<FlagBinding>(undefined, {alias: 'autoplay'});

  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes, ['autoplay']);
    this.ɵautoplay(changes);
  }
}
