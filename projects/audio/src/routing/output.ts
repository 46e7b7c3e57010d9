import {Directive, inject, input, type OnChanges, type OnDestroy, type OutputRef} from '@angular/core';
import {
  AS_GRAPH_CHILD,
  AUDIO_CONTEXT,
  type Binding,
  checkOutput,
  DirectiveHost,
  feedFrom,
  injectParent,
} from 'ngx-audio-graph/internal';
import type {WebAudioDestination} from './destination';

/**
 * Sends its parent's signal to a node, a param or a destination elsewhere in the template. It adds no node.
 *
 * @example
 * <ng-container waOscillatorNode frequency="5" autoplay><ng-container [waOutput]="tremolo.gain" /></ng-container>
 */
@Directive({selector: '[waOutput]', outputs: ['error'], providers: [AS_GRAPH_CHILD]})
export class WebAudioOutput implements OnChanges, OnDestroy {
  /**
   * Where the signal goes, in the same context. A signal that is sent to a param is added to its value. Null
   * disconnects. A template reference needs its name, as in `#echo="AudioNode"`.
   */
  readonly waOutput = input.required<Binding<AudioNode | AudioParam | WebAudioDestination>>();

  private readonly host = new DirectiveHost('waOutput');
  private readonly context = inject(AUDIO_CONTEXT);
  private readonly cable = feedFrom(injectParent(false), this.context, this.host);

  /** Its errors. While nothing listens, they go to Angular's `ErrorHandler`. */
  readonly error: OutputRef<Error> = this.host.errors;

  constructor() {
    if (ngDevMode) checkOutput(this.cable, this.host, this.context);
  }

  ngOnChanges(): void {
    const to = this.waOutput();
    if (to == null) return void this.cable.move({to});
    this.host.attempt('waOutput', to, () => {
      if (typeof to !== 'object' || !('context' in to || 'setValueAtTime' in to)) {
        throw new Error('Give it a node, a param or a destination. A reference needs a name: #echo="AudioNode".');
      }
      if ('context' in to && to.context !== this.context) throw new Error('Give it a node of the same context.');
      this.cable.move({to});
    });
  }

  ngOnDestroy(): void {
    this.cable.unplug();
  }
}
