import {type AfterViewChecked, Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import {applyInputs} from '../directive/apply-inputs';
import type {NumberBinding} from '../directive/bindings';
import {CHANNEL_INPUTS, nodeClass, provideNode} from '../directive/node-class';
import {CHANNEL_SPLITTER} from '../platform/node-specs';
import type {Adopter} from '../wiring/parent';
import type {Cable} from '../wiring/wiring';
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
  inputs: CHANNEL_INPUTS,
  outputs: ['error'],
  providers: [provideNode(WebAudioChannelSplitter)],
})
export class WebAudioChannelSplitter
  extends nodeClass<ChannelSplitterNode>(CHANNEL_SPLITTER)
  implements Adopter, OnChanges, AfterViewChecked
{
  readonly numberOfOutputsInput = input<NumberBinding>(undefined, {alias: 'numberOfOutputs'});

  private readonly slots = new Slots(this.ɵhost, 'output', this.numberOfOutputs);

  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes);
  }

  ngAfterViewChecked(): void {
    this.slots.assign();
  }

  ɵadopt(cable: Cable): void {
    this.slots.add(cable);
  }
}
