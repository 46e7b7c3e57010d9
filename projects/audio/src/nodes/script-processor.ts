import {Directive, type OutputRef, type Type} from '@angular/core';
import {
  CHANNEL_INPUTS,
  eventOutput,
  nodeClass,
  type NumberBinding,
  type Options,
  provideNode,
  SCRIPT_PROCESSOR,
} from 'ngx-audio-graph/internal';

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
  inputs: [
    'bufferSizeInput: bufferSize',
    'numberOfInputChannelsInput: numberOfInputChannels',
    'numberOfOutputChannelsInput: numberOfOutputChannels',
    ...CHANNEL_INPUTS,
  ],
  outputs: ['audioprocess', 'error'],
  providers: [provideNode(WebAudioScriptProcessor)],
})
export class WebAudioScriptProcessor extends nodeClass<ScriptProcessorNode>(SCRIPT_PROCESSOR, {create}) {
  static ngAcceptInputType_bufferSizeInput: NumberBinding;
  static ngAcceptInputType_numberOfInputChannelsInput: NumberBinding;
  static ngAcceptInputType_numberOfOutputChannelsInput: NumberBinding;

  readonly audioprocess: OutputRef<AudioProcessingEvent> = eventOutput(this, 'audioprocess');
}
