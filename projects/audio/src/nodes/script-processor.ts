import {Directive, input, type OnChanges, type OutputRef, type SimpleChanges, type Type} from '@angular/core';
import {applyInputs} from '../directive/apply-inputs';
import type {NumberBinding} from '../directive/bindings';
import type {Options} from '../directive/fixed-options';
import {eventOutput} from '../directive/lazy-output';
import {CHANNEL_INPUTS, nodeClass, provideNode} from '../directive/node-class';
import {SCRIPT_PROCESSOR} from '../platform/node-specs';

/** This node has no constructor. */
function create(context: BaseAudioContext, options: Options, type: Type<object>): object {
  const {bufferSize = 0, numberOfInputChannels = 2, numberOfOutputChannels = 2} = options as Record<string, number>;
  return Object.setPrototypeOf(
    context.createScriptProcessor(bufferSize, numberOfInputChannels, numberOfOutputChannels),
    type.prototype,
  );
}

/**
 * Processes sound on the main thread. The standard deprecates it: prefer `waAudioWorkletNode`.
 *
 * @example
 * <ng-container waScriptProcessorNode bufferSize="1024" (audioprocess)="process($event)">…</ng-container>
 */
@Directive({
  selector: '[waScriptProcessorNode]',
  exportAs: 'AudioNode',
  inputs: CHANNEL_INPUTS,
  outputs: ['audioprocess', 'error'],
  providers: [provideNode(WebAudioScriptProcessor)],
})
export class WebAudioScriptProcessor
  extends nodeClass<ScriptProcessorNode>(SCRIPT_PROCESSOR, {create})
  implements OnChanges
{
  readonly bufferSizeInput = input<NumberBinding>(undefined, {alias: 'bufferSize'});
  readonly numberOfInputChannelsInput = input<NumberBinding>(undefined, {alias: 'numberOfInputChannels'});
  readonly numberOfOutputChannelsInput = input<NumberBinding>(undefined, {alias: 'numberOfOutputChannels'});

  readonly audioprocess: OutputRef<AudioProcessingEvent> = eventOutput(this, 'audioprocess');

  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes);
  }
}
