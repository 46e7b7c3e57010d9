import type {Type} from '@angular/core';
import {
  countSound,
  globalClass,
  listen,
  type NodeDirective,
  ParamWriter,
  Plan,
  plugReceiver,
  plugSender,
  renderedUntil,
  type Seconds,
  stopAt,
} from 'ngx-audio-graph/internal';
import {type ParamRecord, recordOf} from './recorded-param';

type SourceNode = AudioScheduledSourceNode & Record<string, AudioParam>;

/** Gives a run's node what is not a plain property: a buffer or a wave. */
export type PrepareNode = (node: AudioScheduledSourceNode) => void;

/** A native stop can be postponed, but not cancelled. */
const FAR_FUTURE: Seconds = 1e6;

/** What one `start()` asked for. */
interface Run {
  readonly when: Seconds;
  /** The offset and the duration. */
  readonly range: readonly Seconds[];
  stopsAt: Seconds;
  /** When it would have stopped, had the next start not cut it short. */
  originalStop?: Seconds;
  /** Missing while the run waits for its file. */
  prepare?: PrepareNode;
  /** There from shortly before the run is due until it is over. */
  node?: SourceNode;
  /** By the name of a param. The directive's own node needs none. */
  writers?: Record<string, ParamWriter>;
}

/** A placeholder for the first run, when the directive's own node plays none. */
const NO_RUN: Run = {when: 0, range: [], stopsAt: 0};

/**
 * Lets a source start again. A native source plays once, so the directive is only its first run. Later runs are new
 * nodes that take over its connections, properties, automation and modulation.
 */
export class SourceRuns {
  hasStarted = false;
  /** In order of time. Each stops by the time that the next starts. */
  readonly #runs: Run[] = [];
  /** How many of them have had their node made. */
  #createdCount = 0;
  /** The run that the directive's own node plays, or `NO_RUN`. */
  #first?: Run;
  #plan?: Plan;
  #isFollowing = false;

  /** @param onEnd Called when the latest run has ended. */
  constructor(
    private readonly directive: AudioScheduledSourceNode & NodeDirective,
    private readonly onEnd: (event: Event) => void,
  ) {}

  /** The nodes, apart from the directive, that may still sound. */
  get copies(): AudioScheduledSourceNode[] {
    return this.#runs.slice(0, this.#createdCount).flatMap((run) => (run.writers && run.node) ?? []);
  }

  /** Ends or cancels all that would sound from then on. Without `prepare`, the run waits for `resolvePending`. */
  start(when: Seconds, range: readonly Seconds[], prepare?: PrepareNode): void {
    when = Math.max(when, this.directive.context.currentTime);
    this.#cancelFrom(when);
    const last = this.#runs.at(-1);
    if (last && last.stopsAt > when) {
      last.originalStop = last.stopsAt;
      this.#stopRun(last, when);
    }
    if (last) this.#followParams();
    this.#runs.push({when, range, stopsAt: Infinity, prepare});
    this.hasStarted = true;
    // Behind a run that still waits for its node, it changes nothing about what is due next.
    if (this.#runs.length <= this.#createdCount + 1) this.#update();
  }

  stop(when: Seconds): void {
    const runs = this.#runs;
    if (!runs.length) return;
    when = Math.max(when, this.directive.context.currentTime);
    const cancelled = this.#cancelFrom(when);
    const last = runs.at(-1);
    // As with a native source, a later stop replaces an earlier one.
    if (last && (!cancelled || last.stopsAt > when)) this.#stopRun(last, when);
    // A native source emits `ended` even if it never sounded. A run that stops before its start does that here.
    if (cancelled) runs.push({...cancelled, stopsAt: when});
    this.#update();
  }

  /** As `stop`, but never postpones an earlier stop. */
  stopBy(when: Seconds): void {
    if (this.#runs.length && this.#runs.at(-1)!.stopsAt > when) this.stop(when);
  }

  /** Cancels the starts from a time on, as if they had never been asked for. */
  takeBack(from: Seconds): void {
    const cancelled = this.#cancelFrom(from);
    const last = this.#runs.at(-1);
    if (cancelled && last?.originalStop && last.stopsAt === cancelled.when) {
      this.#stopRun(last, Math.min(last.originalStop, from + FAR_FUTURE));
    }
    this.#update();
  }

  /** Lets the runs that wait for a file go ahead, apart from those that were stopped. With no file, it cancels them. */
  resolvePending(prepare?: PrepareNode): void {
    const runs = this.#runs;
    const now = this.directive.context.currentTime;
    const isObsolete = (run?: Run): boolean =>
      !!run && !run.prepare && (!prepare || run.stopsAt <= Math.max(now, run.when));
    while (isObsolete(runs.at(-1))) this.#cancelLast();
    for (const run of runs) run.prepare ??= prepare;
    if (runs.length) this.#update();
  }

  close(): void {
    const now = this.directive.context.currentTime;
    this.#plan?.cancel();
    for (const run of this.#runs.splice(0)) {
      if (run.node) stopAt(run.node, now);
      this.#free(run);
    }
    this.#createdCount = 0;
  }

  #update(): void {
    (this.#plan ??= new Plan(this.directive.context, (horizon) => this.#createDueNodes(horizon))).update();
  }

  #createDueNodes(horizon: () => Seconds): Seconds {
    const runs = this.#runs;
    const past = renderedUntil(this.directive.context);
    // A node that nothing pulls may never say that it has ended. A run that is already over gets no node.
    let over = 0;
    while (over < runs.length - 1 && runs[over].stopsAt < past) this.#free(runs[over++]);
    if (over) runs.splice(0, over);
    this.#createdCount = Math.max(0, this.#createdCount - over);

    for (; runs[this.#createdCount]?.prepare; this.#createdCount++) {
      const run = runs[this.#createdCount];
      const due = Math.min(run.when, run.stopsAt);
      // A run is never left out, as it may be the last. It waits, and gets no node if it is over by then.
      if (due >= horizon() || !this.#plan!.admit(due)) return due;
      this.#createNode(run);
    }
    return Infinity;
  }

  #createNode(run: Run): void {
    const {directive} = this;
    const Native = globalClass<Type<SourceNode>>(directive.ɵhost.spec.name)!;
    const node = (run.node = this.#first ? this.#copyFor(run, Native) : (directive as unknown as SourceNode));
    this.#first ??= run;
    countSound(directive.context);
    run.prepare!(node);
    const unlisten = listen(node, 'ended', (event) => {
      unlisten();
      this.#free(run);
      if (run !== this.#runs.at(-1)) return;
      // For those who listen to the directive as a node.
      if (run !== this.#first) directive.dispatchEvent(new (event.constructor as typeof Event)('ended'));
      this.onEnd(event);
    });
    Native.prototype.start.call(node, run.when, ...run.range);
    if (run.stopsAt < Infinity) stopAt(node, run.stopsAt);
  }

  #copyFor(run: Run, Native: Type<SourceNode>): SourceNode {
    const self = this.directive as unknown as SourceNode;
    const {context} = self;
    const {props = {}, params} = this.directive.ɵhost.spec;
    // The type 'custom' comes with its wave, and cannot be asked for.
    const settings = Object.keys(props)
      .map((name) => [name, self[name]])
      .filter(([, value]) => value !== 'custom');
    const node = new Native(context, Object.fromEntries(settings));
    run.node = node;
    run.writers = {};
    this.#followParams();
    for (const name in params) {
      const record = recordOf(context, self[name]);
      run.writers[name] = new ParamWriter(context, node[name], record.timeline);
      run.writers[name].until = run.stopsAt;
      this.#write(run, name, 0);
      plugReceiver(self[name], node[name], true);
    }
    plugSender(self, node, true);
    return node;
  }

  /** Call it once there is more than one run. */
  #followParams(): void {
    if (this.#isFollowing) return;
    this.#isFollowing = true;
    // It is not known yet which run the directive's own node would get, and so which events that would need.
    this.#first ??= NO_RUN;
    const self = this.directive as unknown as SourceNode;
    for (const name in this.directive.ɵhost.spec.params) {
      const record = recordOf(self.context, self[name]);
      record.onChange = (from) => this.#rewrite(name, record, from);
    }
  }

  /** Passes a change of automation on to the copies that it still affects. */
  #rewrite(name: string, record: ParamRecord, from: Seconds): void {
    const runs = this.#runs;
    for (let index = this.#createdCount - 1; runs[index]?.stopsAt >= from; index--) {
      this.#write(runs[index], name, from);
    }
    // Events would pile up on the directive's own node, which processes none after its end.
    const isPastFirst = record.startOfEventBefore(from) > this.#first!.stopsAt;
    if (isPastFirst) AudioParam.prototype.cancelScheduledValues.call(this.directive[name as never], from);
  }

  #write({node, writers, when}: Run, name: string, from: Seconds): void {
    const writer = writers?.[name];
    if (!writer) return;
    const hasBegun = when < renderedUntil(this.directive.context);
    // An engine may read the param at the start of the block in which the source starts.
    if (from <= when && !hasBegun) node![name].cancelScheduledValues(0).value = writer.timeline.valueAt(when);
    writer.write(Math.max(from, when));
  }

  /** A run that has stopped stays so. */
  #stopRun(run: Run, when: Seconds): void {
    if (run.stopsAt <= this.directive.context.currentTime) return;
    const before = run.stopsAt;
    run.stopsAt = when;
    if (run.node) stopAt(run.node, when);
    for (const writer of Object.values(run.writers ?? {})) {
      writer.until = when;
      if (when > before) writer.write(Math.max(before, run.when));
    }
  }

  /** Cancels the runs that start at this time or later. @returns The earliest of them. */
  #cancelFrom(time: Seconds): Run | undefined {
    let run;
    while (this.#runs.length && this.#runs.at(-1)!.when >= time) run = this.#cancelLast();
    return run;
  }

  #cancelLast(): Run {
    const {directive} = this;
    const runs = this.#runs;
    const run = runs.pop()!;
    this.#createdCount = Math.min(this.#createdCount, runs.length);
    this.#stopRun(run, directive.context.currentTime);
    // It is unplugged as well, since node-web-audio-api takes only a source's first stop.
    if (run === this.#first) plugSender(directive, directive, false);
    this.#free(run);
    return run;
  }

  #free(run: Run): void {
    const self = this.directive as unknown as SourceNode;
    const {node, writers} = run;
    run.node = run.writers = undefined;
    if (!node || !writers) return;
    plugSender(self, node, false);
    for (const name in writers) {
      writers[name].close();
      plugReceiver(self[name], node[name], false);
    }
  }
}
