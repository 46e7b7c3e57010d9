import {type AfterViewChecked, contentChildren, Directive, ElementRef} from '@angular/core';
import {
  CHANNEL_INPUTS,
  CHANNEL_SPLITTER,
  GRAPH_CHILD,
  nodeClass,
  type NumberBinding,
  provideNode,
} from 'ngx-audio-graph/internal';
import {Slots} from './slots';

/**
 * Gives channel n of its parent's signal to its nth child. Children are nodes, `waOutput`s and destinations, counted in
 * document order.
 *
 * Projected children keep their channels while a component hides them. There are two exceptions, whose order is right
 * only once they have been shown. Hide these with CSS:
 *
 * - Children in the template of another component.
 * - Children that `<ng-content select>` or an outlet rearranges.
 *
 * @example
 * <ng-container waChannelSplitterNode>
 *   <ng-container [waOutput]="right" />
 *   <ng-container [waOutput]="left" />
 * </ng-container>
 */
@Directive({
  selector: '[waChannelSplitterNode]',
  exportAs: 'AudioNode',
  inputs: ['numberOfOutputsInput: numberOfOutputs', ...CHANNEL_INPUTS],
  outputs: ['error'],
  providers: [provideNode(WebAudioChannelSplitter)],
})
export class WebAudioChannelSplitter
  extends nodeClass<ChannelSplitterNode>(CHANNEL_SPLITTER)
  implements AfterViewChecked
{
  /**
   * How many channels it hands out, from 1 to 32. More children than this are an error. It is fixed at construction:
   * use a static attribute or `*waNodeOptions`.
   * @defaultValue 6
   */
  static ngAcceptInputType_numberOfOutputsInput: NumberBinding;

  private readonly declared = contentChildren(GRAPH_CHILD, {descendants: true, read: ElementRef});
  private readonly slots = new Slots(this.ɵhost, 'output', this.numberOfOutputs, this.declared);

  constructor() {
    super();
    this.ɵhost.adopt = (cable) => this.slots.add(cable);
  }

  ngAfterViewChecked(): void {
    this.slots.assign();
  }
}
