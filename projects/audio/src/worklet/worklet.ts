import {
  Directive,
  type DoCheck,
  input,
  isSignal,
  type OnChanges,
  type OutputRef,
  type SimpleChanges,
} from '@angular/core';
import {applyInputs} from '../directive/apply-inputs';
import type {Binding, NumberBinding, ParamBinding} from '../directive/bindings';
import {injectAttribute} from '../directive/fixed-options';
import {LazyOutput} from '../directive/lazy-output';
import {CHANNEL_INPUTS, provideNode} from '../directive/node-class';
import {bindParam} from '../params/automate';
import {listen} from '../platform/zone';
import {markedInputs} from './audio-param-decorator';
import {onProcessorError, workletClass} from './worklet-class';

/**
 * Runs a processor from one of the modules in `AUDIO_WORKLET_PROCESSORS`.
 *
 * @example
 * <ng-container waAudioWorkletNode name="crusher" [parameters]="{bits: 4}" (message)="show($event.data)">…</ng-container>
 */
@Directive({
  selector: '[waAudioWorkletNode]',
  exportAs: 'AudioNode',
  inputs: CHANNEL_INPUTS,
  outputs: ['message', 'processorerror', 'error'],
  providers: [provideNode(WebAudioWorklet)],
})
export class WebAudioWorklet extends workletClass() implements OnChanges, DoCheck {
  readonly nameInput = input<Binding<string>>(undefined, {alias: 'name'});
  readonly numberOfInputsInput = input<NumberBinding>(undefined, {alias: 'numberOfInputs'});
  readonly numberOfOutputsInput = input<NumberBinding>(undefined, {alias: 'numberOfOutputs'});
  /** An input for each of the processor's params. Only those that change are applied. */
  readonly parametersInput = input<Binding<Readonly<Record<string, ParamBinding>>>>(undefined, {alias: 'parameters'});

  /** What the processor posts. */
  readonly message: OutputRef<MessageEvent> = new LazyOutput<MessageEvent>((emit) => {
    const unlisten = listen(this.port, 'message', emit);
    this.port.start();
    return unlisten;
  });
  readonly processorerror: OutputRef<ErrorEvent> = new LazyOutput<ErrorEvent>((emit) => onProcessorError(this, emit));

  // Marked, because the names of a subclass's own members must not clash with these.
  private readonly ɵapplied = new Map<string, unknown>();
  private readonly ɵmarked = [...markedInputs(this)].map(([property, name]) => ({
    property,
    name,
    start: injectAttribute(property) ?? injectAttribute(name),
  }));
  override ɵonReady = (): void => this.ɵapplyParams();

  ngOnChanges(changes: SimpleChanges): void {
    const own = Object.entries(changes).filter(([key]) => /^(name|numberOf|channel).*Input$/.test(key));
    applyInputs(this, Object.fromEntries(own));
  }

  ngDoCheck(): void {
    this.ɵapplyParams();
  }

  private ɵapplyParams(): void {
    if (!this.ɵready) return;
    const wanted = new Map<string, [value: unknown, start?: string | null]>();
    for (const {property, name, start} of this.ɵmarked) {
      const value: unknown = this[property as never];
      wanted.set(name, [isSignal(value) ? value() : value, start]);
    }
    for (const [name, value] of Object.entries(this.parametersInput() ?? {})) wanted.set(name, [value]);

    wanted.forEach(([value, start], name) => {
      const isFirst = !this.ɵapplied.has(name);
      if (!isFirst && Object.is(this.ɵapplied.get(name), value)) return;
      this.ɵapplied.set(name, value);
      const param = this.parameters.get(name);
      if (!param) {
        const known = [...this.parameters.keys()].join(', ') || 'none';
        return this.ɵhost.fail(`its processor has no param "${name}"`, `It has: ${known}.`);
      }
      if (isFirst && start !== value) bindParam(this.ɵhost, this.context, name, param, start, true);
      bindParam(this.ɵhost, this.context, name, param, value, isFirst);
    });
  }
}
