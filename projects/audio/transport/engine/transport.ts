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
 * Musical time for the patterns and stems inside it. Positions are in quarter notes from 0.
 *
 * @example
 * <section #song="Transport" waTransport bpm="96">
 *   <ng-container waSound="kick.wav" waPattern="x...x...x...x.x." />
 *   <button (click)="song.playing() ? song.pause() : song.play()">Bar {{ song.bar() }}</button>
 * </section>
 */
@Directive({selector: '[waTransport]', exportAs: 'Transport', outputs: ['error']})
export class WebAudioTransport implements OnChanges, OnInit, OnDestroy {
  /** Quarter notes a minute, in any meter: 120 by default. It takes automation, which runs on during a pause. */
  readonly bpm = input<ParamBinding>();
  /** '4/4' by default. */
  readonly meter = input<Binding<string>>();
  /** From 0 to 1. Each second step of a pattern is late by that share of half a step. */
  readonly swing = input<NumberBinding>();
  readonly loop = input<FlagBinding>();
  readonly loopStart = input<NumberBinding>();
  /** One bar after `loopStart` by default. A step on it is not played. */
  readonly loopEnd = input<NumberBinding>();
  /** Any number. With it, the steps that have a `chance` fall alike in every run. */
  readonly seed = input<NumberBinding>();
  /** Plays while this is true. */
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

  readonly context: BaseAudioContext = this.ɵengine.context;
  readonly playing: Signal<boolean> = this.ɵengine.playing.asReadonly();
  /** What is being heard. It changes with each frame for as long as something reads it. */
  readonly position: Signal<Quarters> = this.heard((position) => position);
  /** From 1. */
  readonly bar: Signal<number> = this.heard((position) => countOf(position, this.units().bar) + 1);
  /** From 1 in each bar, in the meter's own unit: 7/8 counts to 7. */
  readonly beat: Signal<number> = this.heard((position) => {
    const {beat, bar} = this.units();
    return (countOf(position, beat) % (bar / beat)) + 1;
  });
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
   * Starts or resumes, once the context runs and the patterns' files have loaded.
   * @param options.when In the context's time. It then waits for no file.
   */
  play({when}: {readonly when?: Seconds} = {}): void {
    const {host} = this;
    if (!host.attempt('when', when, () => (when = numberWithin(when ?? 0, 0)))) return;
    if (host.hasInputs) this.command(() => this.ɵengine.play(when!));
    else host.afterInputs(() => this.playAfterView(when));
  }

  /** Also holds what its patterns have set sounding. */
  pause(): void {
    this.command(() => this.ɵengine.pause());
  }

  /** Goes on after a pause. Unlike `play`, it does not start a transport that is stopped. */
  resume(): void {
    this.host.afterInputs(() => untracked(() => this.ɵengine.resume()));
  }

  /** Lets go of what sounds, and goes back to position 0. @param when In the context's time. Now by default. */
  stop(when?: Seconds): void {
    this.command(() => this.ɵengine.stop(when));
  }

  /** @param position In quarter notes, up to a million. */
  seek(position: Quarters): void {
    const {host} = this;
    const seek = (): void => this.ɵengine.seek(numberWithin(toPosition(position), 0, LAST_POSITION));
    host.afterInputs(() => untracked(() => host.attempt('seek', position, seek)));
  }

  /**
   * The context time at which a position next comes, or else at which it last came.
   * @returns Nothing while it does not play, or if it never comes there.
   */
  timeAt(position: Quarters): Seconds | undefined {
    const {tempoMap} = this.ɵengine;
    return this.timeOf(tempoMap.reach(position, tempoMap.elapsedAt(this.context.currentTime)));
  }

  /** The context time of the next beat, to start anything on it. Nothing while it does not play. */
  nextBeat(): Seconds | undefined {
    return this.nextOf(untracked(this.units).beat);
  }

  /** The context time of the next bar. Nothing while it does not play. */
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
