import {Directive, type DoCheck, input, isSignal, type OutputRef} from '@angular/core';
import {
  type Binding,
  bindParam,
  CHANNEL_INPUTS,
  injectAttribute,
  LazyOutput,
  listen,
  type NumberBinding,
  type ParamBinding,
  provideNode,
} from 'ngx-audio-graph/internal';
import {markedInputs} from './audio-param-decorator';
import {onProcessorError, workletClass} from './worklet-class';

/**
 * Runs a processor from one of the modules in `AUDIO_WORKLET_PROCESSORS`. It waits for the modules by itself, and so do
 * messages that you post to its `port`. To give the params inputs of their own, extend it and use `audioParam`.
 * A subclass's constructor may call `super(context, parentNode, name)`, with the processor's name last.
 *
 * `*waNodeOptions` gives it three more options, which are fixed at construction:
 *
 * - `processorOptions`: data for the processor's constructor. There is none by default.
 * - `parameterData`: the params' starting values, in place of the processor's defaults.
 * - `outputChannelCount`: the number of channels of each output. By default, a node with one input and one output
 *   follows its input, and any other has mono outputs.
 *
 * @example
 * <ng-container waAudioWorkletNode name="crusher" [parameters]="{bits: 4}" (message)="show($event.data)">
 *   <ng-container waAudioDestinationNode />
 * </ng-container>
 */
@Directive({
  selector: '[waAudioWorkletNode]',
  exportAs: 'AudioNode',
  inputs: [
    'nameInput: name',
    'numberOfInputsInput: numberOfInputs',
    'numberOfOutputsInput: numberOfOutputs',
    ...CHANNEL_INPUTS,
  ],
  outputs: ['message', 'processorerror', 'error'],
  providers: [provideNode(WebAudioWorklet)],
})
export class WebAudioWorklet extends workletClass() implements DoCheck {
  static ɵoptions: Pick<AudioWorkletNodeOptions, 'outputChannelCount' | 'parameterData' | 'processorOptions'>;
  /**
   * The name that the processor registers. Required. It is fixed at construction: use a static attribute or
   * `*waNodeOptions`.
   */
  static ngAcceptInputType_nameInput: Binding<string>;
  /**
   * 0 for a processor that only makes sound. It is fixed at construction: use a static attribute or `*waNodeOptions`.
   * @defaultValue 1
   */
  static ngAcceptInputType_numberOfInputsInput: NumberBinding;
  /**
   * 0 for a processor that only measures. It is fixed at construction: use a static attribute or `*waNodeOptions`.
   * @defaultValue 1
   */
  static ngAcceptInputType_numberOfOutputsInput: NumberBinding;
  /**
   * An `AudioParamInput` for each of the processor's params, by name. Only those that change are applied. A name that
   * the processor lacks is an error.
   */
  readonly parametersInput = input<Binding<Readonly<Record<string, ParamBinding>>>>(undefined, {alias: 'parameters'});

  /** What the processor posts. */
  readonly message: OutputRef<MessageEvent> = new LazyOutput<MessageEvent>(this.ɵhost.destroyRef, (emit) => {
    const unlisten = listen(this.port, 'message', emit);
    this.port.start();
    return unlisten;
  });
  /** Emits when the processor throws. The node is silent from then on. */
  readonly processorerror: OutputRef<ErrorEvent> = new LazyOutput<ErrorEvent>(this.ɵhost.destroyRef, (emit) =>
    onProcessorError(this, emit),
  );

  // With #, so that they cannot clash with a subclass's own members.
  readonly #applied = new Map<string, unknown>();
  readonly #marked = [...markedInputs(this)].map(([property, name]) => ({
    property,
    name,
    start: injectAttribute(property) ?? injectAttribute(name),
  }));
  override ɵonReady = (): void => this.#applyParams();

  ngDoCheck(): void {
    this.#applyParams();
  }

  #applyParams(): void {
    if (!this.ɵready) return;
    const wanted = new Map<string, [value: unknown, start?: string | null]>();
    for (const {property, name, start} of this.#marked) {
      const value: unknown = this[property as never];
      wanted.set(name, [isSignal(value) ? value() : value, start]);
    }
    for (const [name, value] of Object.entries(this.parametersInput() ?? {})) wanted.set(name, [value]);

    wanted.forEach(([value, start], name) => {
      const isFirst = !this.#applied.has(name);
      if (!isFirst && Object.is(this.#applied.get(name), value)) return;
      this.#applied.set(name, value);
      const param = this.parameters.get(name);
      if (!param) {
        const known = [...this.parameters.keys()].join(', ') || 'none';
        return this.ɵhost.fail(`its processor has no param "${name}"`, `It has: ${known}.`);
      }
      for (const input of isFirst && start !== value ? [start, value] : [value]) {
        this.ɵhost.attempt(name, input, () => bindParam(this.ɵhost, this.context, param, input, isFirst));
      }
    });
  }
}
