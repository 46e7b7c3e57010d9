import {
  booleanAttribute,
  DestroyRef,
  Directive,
  inject,
  input,
  type OnChanges,
  type OnInit,
  type Signal,
  type SimpleChanges,
} from '@angular/core';
import type {AudioParamAutomationMode} from '../automation/audio-param-input';
import {injectDestination} from '../context/audio-destination';
import type {FlagBinding, ParamBinding} from '../directive/bindings';
import {forgetDrop} from '../directive/dropped';
import {injectNumber} from '../directive/fixed-options';
import {applyInputs, changedInputs, type Inputs} from '../directive/inputs';
import {bareNodeClass} from '../directive/node-class';
import {warnIfUnconnected} from '../directive/unconnected';
import {GAIN} from '../platform/node-specs';
import type {Seconds} from '../platform/units';
import type {Playback} from '../voice/voice';
import {Cable} from '../wiring/wiring';
import {Fader} from './fader';
import {BUS_VOICES} from './voice-group';
import {VoicePool} from './voice-pool';

/**
 * The base of players, instruments, generated sounds and buses: a gain node that voices play into, and that pauses,
 * stops and fades them together. It feeds the nodes nested in it, or else the speakers.
 */
@Directive({outputs: ['error']})
export abstract class VoiceGroupDirective
  extends bareNodeClass<GainNode>({...GAIN, source: true})
  implements Playback, OnChanges, OnInit
{
  /**
   * A gain of 0 or more, where 1 leaves the level as it is. A new number glides over 5 ms. It takes automation too.
   * @defaultValue 1
   */
  readonly volume = input<ParamBinding>();
  /** Silences it. Its voices play on, and `volume` is kept. @defaultValue false */
  readonly muted = input<FlagBinding>();

  /** Whether any of its voices is playing. */
  readonly playing: Signal<boolean>;
  readonly ɵvoices: VoicePool;
  /** To the speakers. It is unplugged while nodes are nested in the directive. */
  protected readonly ɵoutlet: Cable;
  readonly #fader = new Fader(this, this.ɵhost);

  /** @param isBus A bus must look past what it provides itself. A sound on the element of a bus is inside it. */
  constructor(name: string, isBus = false) {
    super();
    const host = Object.assign(this.ɵhost, {name});
    const voices = (this.ɵvoices = new VoicePool(this, host, inject(BUS_VOICES, {optional: true, skipSelf: isBus})));
    const outlet = (this.ɵoutlet = new Cable().move({from: this, to: injectDestination(this.context, isBus)}));
    voices.faders.push(this.#fader);
    this.playing = voices.playing.asReadonly();
    // Angular hands a signal input only its binding where it has an attribute too.
    const start = injectNumber('volume') ?? -1;
    if (start >= 0) this.#fader.setVolume(start, true);

    if (ngDevMode && !isBus) {
      voices.watch(({currentState}) => {
        if (currentState !== 'playing') return;
        forgetDrop(this.context, host);
        warnIfUnconnected(this);
      });
    }

    let children = 0;
    host.adopt = () => {
      children++;
      outlet.unplug();
      inject(DestroyRef).onDestroy(() => --children || outlet.move({}));
    };
    host.expectInputs();
    host.destroyRef.onDestroy(() => {
      voices.stop();
      host.receiveInputs();
    });
  }

  /** Applies the inputs, and then does what was asked of the directive before it had any. */
  override ngOnChanges(changes: SimpleChanges): void {
    const host = this.ɵhost;
    const inputs = changedInputs(changes);
    const isFirst = !host.hasInputs;
    applyInputs(host, inputs, {
      volume: (value) => value != null && this.#fader.setVolume(value, isFirst),
      muted: (value) => this.#fader.setMuted(booleanAttribute(value), isFirst),
    });
    this.ɵconfigure(inputs);
    if (Object.keys(inputs).some((name) => name !== 'volume' && name !== 'muted')) host.onRetune?.();
    host.receiveInputs();
  }

  /** A host directive may have no input at all, and then gets no `ngOnChanges`. */
  ngOnInit(): void {
    this.ɵhost.receiveInputs();
  }

  /** Pauses the voices that it has now. Their fades run on, and a later play is heard. */
  pause(): void {
    this.ɵvoices.pause();
  }

  /** Resumes its paused voices. */
  resume(): void {
    this.ɵvoices.resume();
  }

  /**
   * Stops the voices that it has now. Of several stops, the earliest holds.
   * @param when A time on the context's clock. Now by default.
   */
  stop(when?: Seconds): void {
    this.ɵvoices.stop(when);
  }

  /**
   * Fades the voices that it has now, with a level that multiplies their volume. To fade later voices too, give
   * `volume` automation.
   *
   * A fade replaces the fades that were to run from its `when` on, so plan several in order of time.
   *
   * @param to The level to reach: 0 or more. Each voice starts at 1.
   * @param seconds How long the fade takes.
   * @param mode The shape of the fade. Linear by default.
   * @param when A time on the context's clock. Now by default.
   */
  fade(to: number, seconds: Seconds, mode?: AudioParamAutomationMode, when?: Seconds): void {
    this.ɵvoices.fade(to, seconds, mode, when);
  }

  /** Fades the voices that it has now to silence, and then stops them. */
  fadeOut(seconds: Seconds): void {
    this.ɵvoices.fadeOut(seconds);
  }

  /** Applies those of a subclass's own inputs that have changed. */
  protected abstract ɵconfigure(inputs: Inputs): void;
}
