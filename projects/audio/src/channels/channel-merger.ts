import {type AfterViewChecked, Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import {applyInputs} from '../directive/apply-inputs';
import type {NumberBinding} from '../directive/bindings';
import {CHANNEL_INPUTS, nodeClass, provideNode} from '../directive/node-class';
import {CHANNEL_MERGER} from '../platform/node-specs';
import {Slots} from './slots';

/**
 * Makes one signal whose channel n is its nth `waChannel`.
 *
 * @example
 * <ng-container waChannelMergerNode numberOfInputs="2">
 *   <ng-container #left="AudioNode" waChannel />
 *   <ng-container #right="AudioNode" waChannel />
 *   <ng-container waAudioDestinationNode />
 * </ng-container>
 */
@Directive({
  selector: '[waChannelMergerNode]',
  exportAs: 'AudioNode',
  inputs: CHANNEL_INPUTS,
  outputs: ['error'],
  providers: [provideNode(WebAudioChannelMerger)],
})
export class WebAudioChannelMerger
  extends nodeClass<ChannelMergerNode>(CHANNEL_MERGER)
  implements OnChanges, AfterViewChecked
{
  readonly numberOfInputsInput = input<NumberBinding>(undefined, {alias: 'numberOfInputs'});

  readonly ɵslots = new Slots(this.ɵhost, 'input', this.numberOfInputs);

  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes);
  }

  ngAfterViewChecked(): void {
    this.ɵslots.assign();
  }
}
