import {
  booleanAttribute,
  Directive,
  input,
  type OnChanges,
  type OnDestroy,
  type OnInit,
  type OutputRef,
  type Signal,
  signal,
  type SimpleChanges,
  untracked,
} from '@angular/core';
import type {Binding, FlagBinding, NumberBinding, ParamBinding, Seconds} from 'ngx-audio-graph';
import {
  afterPlanning,
  applyInputs,
  Autoplay,
  changedInputs,
  checkAttributes,
  DirectiveHost,
  injectNumber,
  isInert,
  numberWithin,
  onSample,
  toMoves,
  toNumber,
  toPosition,
} from 'ngx-audio-graph/internal';
import type {ElapsedBeats} from '../time/tempo-map';
import {SHORTEST, toBpm, toMeter} from '../time/notation';
import {countFrom, countOf, LAST_POSITION, type Quarters} from '../time/quarters';
import {firstChangeable, MARGIN} from './follower';
import {TransportEngine} from './transport-engine';

/**
 * Musical time for the patterns and stems inside it. Positions are in quarter notes from 0, in any meter. It has no
 * end, and plays until it is stopped. Several transports can run at once.
 *
 * A `waBus` around a transport pauses, resumes, stops and fades it. A bus or a sound inside it acts only on what sounds
 * at that moment, and the pattern goes on. Use `muted` to silence one part.
 *
 * Timing:
 *
 * - Each step starts on its nearest sample, unless its sound has `stream`. Times are worked out from positions, so
 *   nothing drifts.
 * - A start, a seek or a new tempo takes effect 80 ms later. A note that is sounding by then keeps its length in
 *   seconds.
 * - Steps are scheduled a second ahead on the audio clock. None is lost in a hidden tab, or when the page freezes for
 *   half a second, and the signals catch up afterwards. After a longer freeze, the steps that have passed may be left
 *   out. With hundreds of sounds a second, they are scheduled less far ahead.
 * - An offline render has every step, and there a change takes effect at once.
 *
 * @example
 * <section #song="Transport" waTransport bpm="96">
 *   <ng-container waSound="kick.wav" waPattern="x...x...x...x.x." />
 *   <button (click)="song.playing() ? song.pause() : song.play()">Bar {{ song.bar() }}</button>
 * </section>
 */
@Directive({selector: '[waTransport]', exportAs: 'Transport', outputs: ['error']})
export class WebAudioTransport implements OnChanges, OnInit, OnDestroy {
  /**
   * Quarter notes a minute in any meter, from 1 to 1000.
   *
   * It takes automation as a param does, and the steps follow a ramp exactly. A ramp is in seconds, so it runs on
   * during a pause.
   *
   * A new tempo schedules the next second of every pattern again. With over a hundred busy patterns, that can take more
   * than 80 ms. The nearest steps then keep the old tempo, and in Firefox they may play twice.
   * @defaultValue 120
   */
  readonly bpm = input<ParamBinding>();
  /** How bars and beats are counted from position 0, such as `3/4` or `7/8`. It moves no step. @defaultValue `'4/4'` */
  readonly meter = input<Binding<string>>();
  /** From 0 to 1. Every second step of a pattern is late by that share of half a step. @defaultValue 0 */
  readonly swing = input<NumberBinding>();
  /**
   * Goes from `loopEnd` back to `loopStart`. A position past the end moves back by whole rounds of the loop.
   * @defaultValue false
   */
  readonly loop = input<FlagBinding>();
  /** In quarter notes. A step on it plays once in each round. @defaultValue 0 */
  readonly loopStart = input<NumberBinding>();
  /** In quarter notes, after `loopStart`. A step on it never plays. @defaultValue One bar after `loopStart` */
  readonly loopEnd = input<NumberBinding>();
  /**
   * Any number. With it, the steps that have a `chance` make the same choices in every run and render.
   * @defaultValue None, so each run differs
   */
  readonly seed = input<NumberBinding>();
  /** Plays while this is true. @defaultValue false */
  readonly autoplay = input<FlagBinding>();

  private readonly host = new DirectiveHost('waTransport');
  readonly ɵengine = new TransportEngine(this.host);
  private readonly autoplayer = new Autoplay({
    play: () => this.playAfterView(this.host.onsetIn(this.context)),
    stop: () => this.stop(),
  });
  private readonly units = signal(toMeter('4/4'));
  private readonly settings = {swing: 0, start: 0, end: undefined as Quarters | undefined};
  private isStartDue = false;

  /** The context that it runs in. Every `when` is a time on its clock. */
  readonly context: BaseAudioContext = this.ɵengine.context;
  /** True from the moment that the start is scheduled. It is false while `play()` waits for a gesture or for files. */
  readonly playing: Signal<boolean> = this.ɵengine.playing.asReadonly();
  /**
   * The position that is being heard, in quarter notes. It allows for the output latency, which is estimated in Firefox
   * on Linux. It changes with each frame for as long as something reads it.
   */
  readonly position: Signal<Quarters> = this.heard((position) => position);
  /** The bar that is being heard, counted from 1. */
  readonly bar: Signal<number> = this.heard((position) => countOf(position, this.units().bar) + 1);
  /** The beat that is being heard, counted from 1 in each bar. It is in the meter's own unit: 7/8 counts to 7. */
  readonly beat: Signal<number> = this.heard((position) => {
    const {beat, bar} = this.units();
    return (countOf(position, beat) % (bar / beat)) + 1;
  });
  /** Emits a wrong input or argument. With no listener, errors go to Angular's `ErrorHandler`. */
  readonly error: OutputRef<Error> = this.host.errors;

  constructor() {
    if (ngDevMode) checkAttributes(this, this.host, this.context);
    this.host.expectInputs();
    // An attribute beside a binding is where its automation starts, and Angular passes on only the binding.
    const start = injectNumber('bpm') ?? 0;
    if (start >= 1 && start <= 1000) this.setTempo(start);
  }

  ngOnChanges(changes: SimpleChanges): void {
    const {host, settings} = this;
    applyInputs(host, changedInputs(changes), {
      bpm: (value) => this.setTempo(value ?? 120),
      seed: (value) => (this.ɵengine.seed = value == null ? undefined : toNumber(value)),
      meter: (value) => this.units.set(toMeter(value ?? '4/4')),
      swing: (value) => (settings.swing = numberWithin(value ?? 0, 0, 1)),
    });
    if (changes['loopStart'] || changes['loopEnd']) this.readBounds();

    const {swing, start, end = start + this.units().bar} = settings;
    this.ɵengine.move({swing, loop: booleanAttribute(this.loop()) ? {start, end} : undefined});
    this.autoplayer.follow(this.autoplay());
  }

  /** With no input at all, it gets no `ngOnChanges`. */
  ngOnInit(): void {
    this.host.receiveInputs();
  }

  ngOnDestroy(): void {
    this.ɵengine.stop();
  }

  /**
   * Starts or resumes. It waits for a locked context, and for the files of its patterns and stems.
   *
   * While it plays, this only cancels a scheduled stop or fade-out. What was already sounding still ends at that time.
   */
  play({
    when,
  }: {
    /** When to start, in the context's time. With this, it does not wait for files. @defaultValue As soon as it can */
    readonly when?: Seconds;
  } = {}): void {
    const {host} = this;
    if (!host.attempt('when', when, () => (when = numberWithin(when ?? 0, 0)))) return;
    if (host.hasInputs) this.command(() => this.ɵengine.play(when!));
    else host.afterInputs(() => this.playAfterView(when));
  }

  /**
   * Pauses, and holds what its patterns have set sounding, which later goes on in step. An oscillator, a buffer source
   * or a constant source is stopped instead.
   */
  pause(): void {
    this.command(() => this.ɵengine.pause());
  }

  /**
   * Goes on at once after a pause, in step with the voices that resume in the same task. Unlike `play()`, it does not
   * start a transport that is stopped.
   */
  resume(): void {
    this.host.afterInputs(() => untracked(() => this.ɵengine.resume()));
  }

  /**
   * Stops its sounds, releases its notes, and goes back to position 0.
   * @param when In the context's time. Now by default.
   */
  stop(when?: Seconds): void {
    this.command(() => this.ɵengine.stop(when));
  }

  /**
   * Moves to a position, whether it plays or not. Sounds stop and notes are released. Stems go on from the new
   * position, but a step that began before it is not played.
   * @param position In quarter notes, up to 1,000,000.
   */
  seek(position: Quarters): void {
    const {host} = this;
    const seek = (): void => this.ɵengine.seek(numberWithin(toPosition(position), 0, LAST_POSITION));
    host.afterInputs(() => untracked(() => host.attempt('seek', position, seek)));
  }

  /**
   * The context time at which a position next comes, or else at which it last came.
   * @returns `undefined` while it does not play, or if it never reaches the position.
   */
  timeAt(position: Quarters): Seconds | undefined {
    const {tempoMap} = this.ɵengine;
    return this.timeOf(tempoMap.reach(position, tempoMap.elapsedAt(this.context.currentTime)));
  }

  /** The context time of the next beat, to use as a `when`. It is `undefined` while the transport does not play. */
  nextBeat(): Seconds | undefined {
    return this.nextOf(untracked(this.units).beat);
  }

  /** The context time of the next bar, to use as a `when`. It is `undefined` while the transport does not play. */
  nextBar(): Seconds | undefined {
    return this.nextOf(untracked(this.units).bar);
  }

  /** @throws If a value is wrong. */
  private setTempo(input: unknown): void {
    const moves = toMoves(input);
    for (const {value} of moves) toBpm(value);
    this.ɵengine.setTempo(moves);
  }

  private nextOf(length: Quarters): Seconds | undefined {
    const {tempoMap} = this.ɵengine;
    const from = tempoMap.elapsedAt(firstChangeable(this.context, MARGIN));
    return this.timeOf(tempoMap.next(from, (position) => countFrom(position, length) * length));
  }

  private timeOf(elapsed: ElapsedBeats): Seconds | undefined {
    const {tempoMap, currentState} = this.ɵengine;
    return currentState === 'playing' && elapsed < Infinity
      ? onSample(tempoMap.timeAt(elapsed), this.context)
      : undefined;
  }

  private heard<T>(read: (position: Quarters) => T): Signal<T> {
    const engine = this.ɵengine;
    return engine.signalOf((elapsed) => read(engine.tempoMap.positionAt(elapsed)));
  }

  /** The last request wins, so it replaces a start that waits for the view. */
  private command(work: () => void): void {
    this.host.afterInputs(() => {
      this.isStartDue = false;
      untracked(work);
    });
  }

  /** The patterns inside get their inputs after the transport, and the rest of the page may take long. */
  private playAfterView(when?: Seconds): void {
    if (isInert(this.context)) return;
    this.isStartDue = true;
    afterPlanning(this.context, () => this.isStartDue && this.play({when}));
  }

  /** The two are checked together, since either may be what makes them wrong. */
  private readBounds(): void {
    const [givenStart, givenEnd] = [this.loopStart(), this.loopEnd()];
    let start = 0;
    if (!this.host.attempt('loopStart', givenStart, () => (start = numberWithin(givenStart ?? 0, 0, LAST_POSITION))))
      return;
    this.host.attempt('loopEnd', givenEnd, () => {
      const end = givenEnd == null ? undefined : numberWithin(givenEnd, 0, LAST_POSITION);
      if (end !== undefined && end < start + SHORTEST) throw new Error(`Use a position after loopStart, ${start}.`);
      Object.assign(this.settings, {start, end});
    });
  }
}
