import {Directive, input, type OnChanges} from '@angular/core';
import {
  CHANNEL_INPUTS,
  CONSTANT_SOURCE,
  type FlagBinding,
  type ParamBinding,
  provideNode,
} from 'ngx-audio-graph/internal';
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
  inputs: ['offsetInput: offset', ...CHANNEL_INPUTS],
  outputs: ['ended', 'error'],
  providers: [provideNode(WebAudioConstantSource)],
})
export class WebAudioConstantSource extends sourceClass<ConstantSourceNode>(CONSTANT_SOURCE) implements OnChanges {
  static ngAcceptInputType_offsetInput: ParamBinding;
  /** Plays while this is true. */
  readonly autoplayInput = input<FlagBinding>(undefined, {alias: 'autoplay'});

  override ngOnChanges(): void {
    this.ɵautoplay.follow(this.autoplayInput());
  }
}
