import {
  type AfterContentInit,
  Directive,
  inject,
  input,
  type OnChanges,
  type OnDestroy,
  type OutputRef,
  type Signal,
  signal,
  type SimpleChanges,
} from '@angular/core';
import {AUDIO_CONTEXT, AUDIO_NODE, type Binding, type NumberBinding} from 'ngx-audio-graph';
import {
  afterPlanning,
  applyInputs,
  changedInputs,
  checkAttributes,
  DirectiveHost,
  isInert,
  LazyOutput,
  numberWithin,
  toLimit,
  toNumber,
} from 'ngx-audio-graph/internal';
import {WebAudioTransport} from '../engine/transport';
import {toStepLength} from '../time/notation';
import {type PatternStep, type StepEvent, toPlays, toSteps} from './steps';
import {type Playable, targetOf} from './target';
import {type PatternSettings, StepScheduler} from './step-scheduler';

/** A step that is no rest. */
type Hit<T> = Exclude<T, null | undefined | false>;

/**
 * Repeats steps from position 0 of the nearest `waTransport` around it. It plays the `waSound`, `waSoundEffect`,
 * `waInstrument`, `waSynth`, oscillator, buffer source or constant source on its own element. With none of those, its
 * list may hold any values, and `(due)` emits them.
 *
 * - After an edit, or a new input of what it plays, the steps from 80 ms on are scheduled again. None is lost or
 *   doubled.
 * - A pattern that is added during playback joins at its first step that is more than 20 ms away (40 ms in Firefox).
 * - The steps of a sound or an instrument are silent while it loads. So are named clips while `sprite` is null.
 * - A sound gets its plays up to a second ahead, and again after a change. Its `(started)` and `(stopped)` emit for
 *   those, so follow a pattern by `step()` or `(due)`.
 *
 * @example
 * <ng-container waSound="hat.wav" waPattern="x.x. x.xx" />
 * <ng-container waSynth [waPattern]="['C3', null, ['E3', 'G3'], 'B2']" every="1/8" />
 */
@Directive({selector: '[waPattern]', exportAs: 'Pattern', outputs: ['due', 'error']})
export class WebAudioPattern<T = PatternStep> implements OnChanges, AfterContentInit, OnDestroy {
  /**
   * A string or a list of steps, each a `PatternStep`. In a string, `x` is a hit and `.` is a rest, and spaces and `|`
   * are ignored. To edit a list, bind a new one.
   */
  readonly waPattern = input<Binding<string | readonly T[]>>();
  /**
   * The length of a step, as a fraction of a whole note. `1/12` gives triplets. The shortest is `1/256`.
   * @defaultValue `'1/16'`
   */
  readonly every = input<NumberBinding>();
  /** It is silent before this position, in quarter notes. Its steps still count from position 0. @defaultValue 0 */
  readonly from = input<NumberBinding>();
  /** It is silent from this position on, in quarter notes. @defaultValue No end */
  readonly until = input<NumberBinding>();
  /**
   * Any number, for the steps that have a `chance`. Patterns with the same one make the same choices.
   * @defaultValue The transport's
   */
  readonly seed = input<NumberBinding>();

  private readonly host = new DirectiveHost('waPattern');
  private readonly transport = inject(WebAudioTransport, {optional: true})?.ɵengine;
  private readonly node = (inject(AUDIO_NODE, {self: true, optional: true}) ?? undefined) as Playable | undefined;
  private readonly target = this.node?.ɵhost && targetOf(this.node);
  private readonly scheduler = this.createScheduler();
  private part: PatternSettings = {steps: [], plays: [], every: 1 / 4, from: 0, until: Infinity, seed: undefined};

  /** The index of the step being heard. It is -1 while the transport is stopped, and outside `from` and `until`. */
  readonly step: Signal<number> =
    this.transport?.signalOf((elapsed) => this.scheduler?.indexAt(elapsed) ?? -1) ?? signal(-1);
  /**
   * Emits each step once, about 70 ms before it is heard. By then no edit or tempo can change the step. Use the event's
   * `when` to be on time. Rests are left out, and so is a step that `chance` skips.
   *
   * If the page stalls for longer than 70 ms, this comes late. What the pattern plays itself stays on time.
   *
   * In an offline render it emits as steps are scheduled, seconds ahead. So it does not follow a change that is made
   * during the render.
   */
  readonly due = (this.scheduler?.due.output ?? new LazyOutput(this.host.destroyRef)) as OutputRef<StepEvent<Hit<T>>>;
  /**
   * Emits wrong steps and other wrong inputs, while the last good ones play on. With no listener, errors go to
   * Angular's `ErrorHandler`.
   */
  readonly error: OutputRef<Error> = this.host.errors;

  ngOnChanges(changes: SimpleChanges): void {
    const before = this.part;
    const change = (part: Partial<PatternSettings>): unknown => (this.part = {...this.part, ...part});
    applyInputs(this.host, changedInputs(changes), {
      waPattern: (value) => change(this.readSteps(value)),
      every: (value) => change({every: toStepLength(value ?? '1/16')}),
      from: (value) => change({from: numberWithin(value ?? 0, 0)}),
      until: (value) => change({until: toLimit(value)}),
      seed: (value) => change({seed: value == null ? undefined : toNumber(value)}),
    });
    const isEdited = Object.entries(before).some(([name, value]) => value !== this.part[name as keyof PatternSettings]);
    if (isEdited && this.scheduler?.part) this.scheduler.setPart(this.part);
  }

  /** By now all that shares its element has its inputs, and a synth has found its template. */
  ngAfterContentInit(): void {
    this.scheduler?.setPart(this.part);
  }

  ngOnDestroy(): void {
    if (!this.scheduler) return;
    this.transport!.followers.delete(this.scheduler);
    this.scheduler.clear();
    // It may have been all that the transport was waiting for.
    afterPlanning(this.transport!.context, () => this.transport!.begin());
  }

  private readSteps(pattern: unknown): Partial<PatternSettings> {
    const {target, part} = this;
    const steps = toSteps(pattern ?? []);
    // A template may make a new list on every check.
    if (steps.length === part.steps.length && steps.every((step, index) => step === part.steps[index])) return {};
    const plays = steps.map((step) => (target ? toPlays(step, target.naming) : []));
    for (const play of plays.flat()) target!.check?.(play);
    return {steps, plays};
  }

  private createScheduler(): StepScheduler | undefined {
    const {host, transport, node, target} = this;
    const context = inject(AUDIO_CONTEXT);
    if (ngDevMode) checkAttributes(this, host, context);
    // The template has not had its chance to listen yet.
    const fail = (problem: string, fix: string): undefined => void host.later(() => host.fail(problem, fix));
    if (transport?.context !== context) return fail('has no transport', 'Put it inside a waTransport of its context.');
    if (node?.ɵvoices && !target) return fail(`cannot play ${node.ɵhost.name}`, 'Start that from (due).');
    if (isInert(context)) return undefined;

    const scheduler = new StepScheduler(transport, host, node, target);
    transport.followers.add(scheduler);
    if (target) node!.ɵhost.onRetune = () => scheduler.retune();
    node?.ɵvoices?.watch((voice, wasPlaying) => {
      if (wasPlaying && voice.currentState !== 'ended') scheduler.mend(voice);
    });
    return scheduler;
  }
}
