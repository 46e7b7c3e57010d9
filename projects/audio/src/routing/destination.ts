import {Directive, inject, input, type OnChanges, type OnDestroy, type OutputRef} from '@angular/core';
import {
  AS_GRAPH_CHILD,
  AUDIO_CONTEXT,
  checkAttributes,
  DirectiveHost,
  register,
  feedFrom,
  injectDestination,
  injectParent,
  isInert,
  LazyOutput,
  type NumberBinding,
  plugReceiver,
  release,
  type Seconds,
  toNumber,
} from 'ngx-audio-graph/internal';
import {watchForQuiet} from './quiet';

/**
 * Sends its parent's signal to the speakers, or to the `waBus` around it. It adds no node.
 *
 * @example
 * <ng-container waOscillatorNode autoplay><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({
  selector: '[waAudioDestinationNode]',
  exportAs: 'AudioNode',
  outputs: ['quiet', 'error'],
  providers: [AS_GRAPH_CHILD],
})
export class WebAudioDestination implements OnChanges, OnDestroy {
  /** How long the branch must be nearly silent for `(quiet)`, in seconds: 5 by default. */
  readonly quietAfter = input<NumberBinding>();

  readonly context = inject(AUDIO_CONTEXT);
  private readonly host = new DirectiveHost('waAudioDestinationNode');
  readonly ɵtarget = injectDestination(this.context);

  private quietSeconds: Seconds = 5;

  /** Emits each time the branch has sounded and then been nearly silent for `quietAfter`. */
  readonly quiet: OutputRef<void> = new LazyOutput<void>(this.host.destroyRef, (emit) => {
    if (isInert(this.context)) return () => undefined;
    const {input, stop} = watchForQuiet(this.context, () => this.quietSeconds, emit);
    plugReceiver(this, input, true);
    return () => {
      stop();
      plugReceiver(this, input, false);
    };
  });
  readonly error: OutputRef<Error> = this.host.errors;

  constructor() {
    if (ngDevMode) checkAttributes(this, this.host, this.context);
    register(this.context, this);
    feedFrom(injectParent(false), this.context, this.host, this);
  }

  ngOnChanges(): void {
    const value = this.quietAfter() ?? 5;
    this.host.attempt('quietAfter', value, () => {
      if (toNumber(value) < 0) throw new Error('Use a duration of 0 or more.');
      this.quietSeconds = Number(value);
    });
  }

  ngOnDestroy(): void {
    release(this, this.context);
  }
}
