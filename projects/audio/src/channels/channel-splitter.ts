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
 * Gives channel n of its parent's signal to its nth child.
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
