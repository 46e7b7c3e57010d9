import {Directive, inject, input, type OnChanges, type OnDestroy, type OutputRef} from '@angular/core';
import {AUDIO_CONTEXT} from '../context/audio-context';
import {type NumberBinding, toNumber} from '../directive/bindings';
import {DirectiveHost} from '../directive/directive-host';
import {LazyOutput} from '../directive/lazy-output';
import {isInert} from '../platform/stand-ins';
import type {Seconds} from '../units';
import {injectDestination} from './audio-destination';
import {feedFrom, injectParent} from './parent';
import {watchForQuiet} from './quiet';
import {enrol, release, setReceivers} from './wiring';

/**
 * Sends its parent's signal to the speakers, or to the `waBus` around it. It adds no node.
 *
 * @example
 * <ng-container waOscillatorNode autoplay><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waAudioDestinationNode]', exportAs: 'AudioNode', outputs: ['quiet', 'error']})
export class WebAudioDestination implements OnChanges, OnDestroy {
  /** How long the branch must be nearly silent for `(quiet)`, in seconds: 5 by default. */
  readonly quietAfter = input<NumberBinding>();

  readonly context = inject(AUDIO_CONTEXT);
  readonly ɵhost = new DirectiveHost('waAudioDestinationNode');
  readonly ɵtarget = injectDestination(this.context);

  private patience: Seconds = 5;
  private readonly quietOutput = new LazyOutput<void>((emit) => {
    if (isInert(this.context)) return () => undefined;
    const {analyser, stop} = watchForQuiet(this.context, () => this.patience, emit);
    setReceivers(this, [this.ɵtarget, analyser]);
    return () => {
      stop();
      setReceivers(this, [this.ɵtarget]);
    };
  });

  /** Emits each time the branch has sounded and then been nearly silent for `quietAfter`. */
  readonly quiet: OutputRef<void> = this.quietOutput;
  readonly error: OutputRef<Error> = this.ɵhost.errors;

  constructor() {
    enrol(this.context, this);
    setReceivers(this, [this.ɵtarget]);
    feedFrom(injectParent(false), this.context, this.ɵhost, this);
  }

  ngOnChanges(): void {
    const value = this.quietAfter() ?? 5;
    this.ɵhost.attempt('quietAfter', value, () => {
      if (toNumber(value) < 0) throw new Error('Use a duration of 0 or more.');
      this.patience = Number(value);
    });
  }

  ngOnDestroy(): void {
    release(this, this.context);
    this.quietOutput.close();
  }
}
