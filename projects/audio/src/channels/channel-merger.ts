import {type AfterViewChecked, contentChildren, Directive, ElementRef} from '@angular/core';
import {
  CHANNEL_INPUTS,
  CHANNEL_MERGER,
  GRAPH_CHILD,
  nodeClass,
  type NumberBinding,
  provideNode,
} from 'ngx-audio-graph/internal';
import {Slots} from './slots';

/**
 * Makes one signal whose channel n is its nth `waChannel`. It takes no signal from the node around it.
 *
 * The channels are counted in document order, as the children of a `waChannelSplitterNode` are.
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
  inputs: ['numberOfInputsInput: numberOfInputs', ...CHANNEL_INPUTS],
  outputs: ['error'],
  providers: [provideNode(WebAudioChannelMerger)],
})
export class WebAudioChannelMerger extends nodeClass<ChannelMergerNode>(CHANNEL_MERGER) implements AfterViewChecked {
  /**
   * How many channels it makes, from 1 to 32. More `waChannel`s than this are an error. It is fixed at construction:
   * use a static attribute or `*waNodeOptions`.
   * @defaultValue 6
   */
  static ngAcceptInputType_numberOfInputsInput: NumberBinding;

  private readonly declared = contentChildren(GRAPH_CHILD, {descendants: true, read: ElementRef});
  readonly ɵslots = new Slots(this.ɵhost, 'input', this.numberOfInputs, this.declared);

  ngAfterViewChecked(): void {
    this.ɵslots.assign();
  }
}
