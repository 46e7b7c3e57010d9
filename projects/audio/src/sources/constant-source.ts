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
 * Unlike the native node, it can start any number of times:
 *
 * - `start(when)` ends the last sound at `when`, and begins one with the same connections, params and modulation.
 *   Native automation, such as `setValueAtTime()`, reaches every start.
 * - Plan starts in order of time: `start(when)` and `stop(when)` cancel the starts that are planned for then or later.
 * - To modulate one of its params, use `waOutput`. A `connect()` to that param in code reaches only the first start.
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
  /** The value that it puts out. @defaultValue 1 */
  static ngAcceptInputType_offsetInput: ParamBinding;
  /** Plays while this is true. @defaultValue false */
  readonly autoplayInput = input<FlagBinding>(undefined, {alias: 'autoplay'});

  override ngOnChanges(): void {
    this.ɵautoplay.follow(this.autoplayInput());
  }
}
