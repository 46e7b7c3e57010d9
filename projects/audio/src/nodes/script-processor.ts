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
  /**
   * The frames in each `(audioprocess)`: a power of two from 256 to 16384, or 0 to let the browser choose. It is fixed
   * at construction: use a static attribute or `*waNodeOptions`.
   * @defaultValue 0
   */
  static ngAcceptInputType_bufferSizeInput: NumberBinding;
  /**
   * The channels of the event's `inputBuffer`, up to 32. It is fixed at construction: use a static attribute or
   * `*waNodeOptions`.
   * @defaultValue 2
   */
  static ngAcceptInputType_numberOfInputChannelsInput: NumberBinding;
  /**
   * The channels of the event's `outputBuffer`, up to 32. It is fixed at construction: use a static attribute or
   * `*waNodeOptions`.
   * @defaultValue 2
   */
  static ngAcceptInputType_numberOfOutputChannelsInput: NumberBinding;

  /** Emits for each block of `bufferSize` frames. Read the event's `inputBuffer`, and fill its `outputBuffer`. */
  readonly audioprocess: OutputRef<AudioProcessingEvent> = eventOutput(this, 'audioprocess');
}
