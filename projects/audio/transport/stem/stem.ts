import {
  type AfterContentInit,
  Directive,
  inject,
  input,
  type OnChanges,
  type OnDestroy,
  type OutputRef,
  type SimpleChanges,
} from '@angular/core';
import {AUDIO_CONTEXT, AUDIO_NODE, type NumberBinding} from 'ngx-audio-graph';
import {
  afterPlanning,
  applyInputs,
  changedInputs,
  checkAttributes,
  DirectiveHost,
  isInert,
  numberWithin,
} from 'ngx-audio-graph/internal';
import {WebAudioTransport} from '../engine/transport';
import type {Playable} from '../pattern/target';
import {toBpm} from '../time/notation';
import {LAST_POSITION} from '../time/quarters';
import {StemPlayer} from './stem-player';
import type {StemSettings} from './stem-timeline';

/**
 * Keeps the `waSound` on its element in time with the `waTransport` around it. It follows play, pause, seek and the
 * loop to the sample, so all stems stay together. A jump crossfades in 5 ms.
 *
 * - Drive the transport, not the sound. The sound's own `rate` and `seek()` do not move a stem, and its `autoplay` or
 *   `play()` adds a second voice. Silence a stem with `muted`.
 * - The sound's `loop` repeats the file for as long as the song plays.
 * - It needs a decoded sound, which takes 23 MB for each minute of stereo. `stream` is refused.
 *
 * @example
 * <section waTransport [bpm]="bpm()">
 *   <ng-container waSound="drums.ogg" waStem tempo="96" waStretch />
 *   <ng-container waSound="solo.ogg" waStem at="32" tempo="96" waStretch />
 * </section>
 */
@Directive({selector: '[waStem]', exportAs: 'Stem', outputs: ['error']})
export class WebAudioStem implements OnChanges, AfterContentInit, OnDestroy {
  /**
   * Where in the song its file starts, in quarter notes. A negative value skips the start of the file, such as a
   * recorded count-in.
   * @defaultValue 0
   */
  readonly at = input<NumberBinding>();
  /**
   * The `bpm` that the file was recorded at, from 1 to 1000. With this, the stem follows the song's tempo. Its pitch
   * changes too, unless the sound has `waStretch`. A ramp of the tempo is followed in steps of 50 ms, with no drift.
   *
   * Without this, the stem keeps its own speed. After a jump, it finds its place by the song's tempo at that moment.
   * @defaultValue None
   */
  readonly tempo = input<NumberBinding>();

  readonly #host = new DirectiveHost('waStem');
  readonly #transport = inject(WebAudioTransport, {optional: true})?.ɵengine;
  readonly #player = this.#createPlayer();
  #settings: StemSettings = {at: 0};

  /**
   * Emits a wrong input, a missing transport or sound, or a sound with `stream`. A failed load goes to the sound's
   * `(error)`. With no listener, errors go to Angular's `ErrorHandler`.
   */
  readonly error: OutputRef<Error> = this.#host.errors;

  ngOnChanges(changes: SimpleChanges): void {
    const change = (part: Partial<StemSettings>): unknown => (this.#settings = {...this.#settings, ...part});
    applyInputs(this.#host, changedInputs(changes), {
      at: (value) => change({at: numberWithin(value ?? 0, -LAST_POSITION, LAST_POSITION)}),
      tempo: (value) => change({tempo: value == null ? undefined : toBpm(value)}),
    });
    this.#host.afterInputs(() => this.#player?.configure(this.#settings));
  }

  /** By now its sound has its inputs too. */
  ngAfterContentInit(): void {
    this.#host.receiveInputs();
    this.#player?.configure(this.#settings);
  }

  ngOnDestroy(): void {
    const [player, transport] = [this.#player, this.#transport!];
    if (!player) return;
    transport.followers.delete(player);
    player.clear();
    // It may have been all that the transport was waiting for.
    afterPlanning(transport.context, () => transport.begin());
  }

  #createPlayer(): StemPlayer | undefined {
    const [host, transport, context] = [this.#host, this.#transport, inject(AUDIO_CONTEXT)];
    const sound = inject(AUDIO_NODE, {self: true, optional: true}) as Playable | null;
    if (ngDevMode) checkAttributes(this, host, context);
    host.expectInputs();
    // The template has not had its chance to listen yet.
    const fail = (problem: string, fix: string): undefined => void host.later(() => host.fail(problem, fix));
    if (transport?.context !== context) return fail('has no transport', 'Put it inside a waTransport of its context.');
    if (sound?.ɵhost?.playsAs !== 'sound') return fail('has no sound', 'Put it on the element of a waSound.');
    if (isInert(context)) return undefined;

    const player = new StemPlayer(transport, host, sound);
    transport.followers.add(player);
    sound.ɵhost.onRetune = () => player.retune();
    return player;
  }
}
