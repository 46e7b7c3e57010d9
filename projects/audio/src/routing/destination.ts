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
 * Sends its parent's signal to the speakers, or to the `waBus` around it. It adds no node, so a reference to it has no
 * node's methods. The reference is for `waOutput` to send to.
 *
 * In development mode, a source whose signal goes nowhere prints the warning "Reaches no speakers". Besides a
 * destination, these count as somewhere:
 *
 * - A param, a recorder, a stream destination, a script processor, and any node that your code connects.
 * - An analyser, a meter, a spectrum, a scope or a worklet. On a live context these are not enough for a sound, a
 *   sequence, a playlist, an instrument or an `<audio>` element: each would be heard if no node were nested in it.
 * - Room for a later connection: a `waOutput` that is null, or a block (`@if`, `@defer`), a component or a directive of
 *   yours inside a node on the signal's way. `<wa-inspector>` still marks a branch that goes nowhere just now.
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
  /** How many seconds the branch must be nearly silent before `(quiet)`: 0 or more. @defaultValue 5 */
  readonly quietAfter = input<NumberBinding>();

  /** The context that it is in. */
  readonly context = inject(AUDIO_CONTEXT);
  private readonly host = new DirectiveHost('waAudioDestinationNode');
  readonly ɵtarget = injectDestination(this.context);

  private quietSeconds: Seconds = 5;

  /**
   * Emits each time that the branch has sounded, and then every channel has stayed below -60 dB for `quietAfter`.
   * Remove a branch on this to let it ring out. The signal is measured only while this is listened to.
   */
  readonly quiet: OutputRef<void> = new LazyOutput<void>(this.host.destroyRef, (emit) => {
    if (isInert(this.context)) return () => undefined;
    const {input, stop} = watchForQuiet(this.context, () => this.quietSeconds, emit);
    plugReceiver(this, input, true);
    return () => {
      stop();
      plugReceiver(this, input, false);
    };
  });
  /** Its errors. While nothing listens, they go to Angular's `ErrorHandler`. */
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
