import type {Type} from '@angular/core';
import {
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
  type Timeline,
} from 'ngx-audio-graph/internal';
import {recordOf} from './recorded-param';

type Source = AudioScheduledSourceNode & Record<string, AudioParam>;

/** Gives a run's node what is not a plain property: a buffer or a wave. */
export type Prepare = (node: AudioScheduledSourceNode) => void;

/** What one `start()` asked for. */
interface Run {
  readonly when: Seconds;
  /** The offset and the duration. */
  readonly range: readonly Seconds[];
  stopsAt: Seconds;
  /** Missing while the run waits for its file. */
  prepare?: Prepare;
  /** There from shortly before the run is due until it is over. */
  node?: Source;
  /** By the name of a param. The directive's own node needs none. */
  writers?: Record<string, ParamWriter>;
}

/**
 * Lets a source start again. A native source plays once, so the directive is only its first run. Later runs are new
 * nodes that take over its connections, properties, automation and modulation.
 */
export class SourceRuns {
  hasStarted = false;
  /** In order of time. Each stops by the time that the next starts. */
  private readonly runs: Run[] = [];
  /** How many of them have had their node made. */
  private made = 0;
  /** The run that the directive's own node plays. */
  private first?: Run;
  private plan?: Plan;

  /** @param onEnd Called when the latest run has ended. */
  constructor(
    private readonly directive: AudioScheduledSourceNode & NodeDirective,
    private readonly onEnd: (event: Event) => void,
  ) {}

  /** The nodes, apart from the directive, that may still sound. */
  get copies(): AudioScheduledSourceNode[] {
    return this.runs.slice(0, this.made).flatMap((run) => (run.writers && run.node) ?? []);
  }

  /** Ends or cancels all that would sound from then on. Without `prepare`, the run waits for `supply`. */
  start(when: Seconds, range: readonly Seconds[], prepare?: Prepare): void {
    const {runs} = this;
    when = Math.max(when, this.directive.context.currentTime);
    while (runs.length && runs.at(-1)!.when >= when) this.cancelLast();
    this.stopRun(runs.at(-1), Math.min(when, runs.at(-1)?.stopsAt ?? 0));
    runs.push({when, range, stopsAt: Infinity, prepare});
    this.hasStarted = true;
    this.update();
  }

  stop(when: Seconds): void {
    const {runs} = this;
    if (!runs.length) return;
    when = Math.max(when, this.directive.context.currentTime);
    // One run that will never sound is kept, to emit `ended` as a native source would.
    while (runs.length > 1 && runs.at(-2)!.when >= when) this.cancelLast();
    this.stopRun(runs.at(-2), Math.min(when, runs.at(-2)?.stopsAt ?? 0));
    this.stopRun(runs.at(-1), when);
    this.update();
  }

  /** Lets the runs that wait for a file go ahead, or cancels them if there is none. */
  supply(prepare?: Prepare): void {
    const {runs} = this;
    if (prepare) for (const run of runs) run.prepare ??= prepare;
    else while (runs.length && !runs.at(-1)!.prepare) this.cancelLast();
    if (runs.length) this.update();
  }

  close(): void {
    this.plan?.cancel();
    while (this.runs.length) this.cancelLast();
  }

  private update(): void {
    (this.plan ??= new Plan(this.directive.context, (horizon) => this.makeDue(horizon))).update();
  }

  private makeDue(horizon: Seconds): Seconds {
    const {runs} = this;
    const past = renderedUntil(this.directive.context);
    // A node that nothing pulls may never say that it has ended. One that has missed its turn is never made.
    let over = 0;
    while (over < runs.length - 1 && runs[over].stopsAt < past) this.free(runs[over++]);
    runs.splice(0, over);
    this.made = Math.max(0, this.made - over);

    for (; runs[this.made]?.prepare; this.made++) {
      const run = runs[this.made];
      const due = Math.min(run.when, run.stopsAt);
      if (due >= horizon) return due;
      this.make(run);
    }
    return Infinity;
  }

  private make(run: Run): void {
    const {directive} = this;
    const Native = globalClass<Type<Source>>(directive.ɵhost.spec.name)!;
    const node = (run.node = this.first ? this.copyFor(run, Native) : (directive as unknown as Source));
    this.first ??= run;
    run.prepare!(node);
    const unlisten = listen(node, 'ended', (event) => {
      unlisten();
      this.free(run);
      if (run !== this.runs.at(-1)) return;
      // For those who listen to the directive as a node.
      if (run !== this.first) directive.dispatchEvent(new (event.constructor as typeof Event)('ended'));
      this.onEnd(event);
    });
    Native.prototype.start.call(node, run.when, ...run.range);
    if (run.stopsAt < Infinity) stopAt(node, run.stopsAt);
  }

  private copyFor(run: Run, Native: Type<Source>): Source {
    const self = this.directive as unknown as Source;
    const {context} = self;
    const {props = {}, params} = this.directive.ɵhost.spec;
    // The type 'custom' comes with its wave, and cannot be asked for.
    const settings = Object.keys(props)
      .map((name) => [name, self[name]])
      .filter(([, value]) => value !== 'custom');
    const node = new Native(context, Object.fromEntries(settings));
    run.writers = {};
    for (const name in params) {
      const record = recordOf(context, self[name]);
      record.onChange ??= (from) => this.rewrite(name, record.timeline, from);
      const start = Math.max(run.when, context.currentTime);
      // Some engines read a param at the start of the block in which the source starts.
      node[name].value = record.timeline.valueAt(start);
      const writer = (run.writers[name] = new ParamWriter(context, node[name], record.timeline));
      writer.until = run.stopsAt;
      writer.write(start);
      plugReceiver(self[name], node[name], true);
    }
    plugSender(self, node, true);
    return node;
  }

  /** Passes a change of automation on to the copies that can still hear of it. */
  private rewrite(name: string, timeline: Timeline, from: Seconds): void {
    const {runs} = this;
    for (let index = this.made - 1; runs[index]?.stopsAt >= from; index--) {
      runs[index].writers?.[name].write(Math.max(from, runs[index].when));
    }
    // Events would pile up on the directive's own node, which hears none after its end.
    const isPastFirst = timeline.points[timeline.indexAfter(from, true) - 1].time > this.first!.stopsAt;
    if (isPastFirst) AudioParam.prototype.cancelScheduledValues.call(this.directive[name as never], from);
  }

  /** A run that has stopped stays so. */
  private stopRun(run: Run | undefined, when: Seconds): void {
    if (!run || run.stopsAt === when || run.stopsAt <= this.directive.context.currentTime) return;
    const before = run.stopsAt;
    run.stopsAt = when;
    if (run.node) stopAt(run.node, when);
    for (const writer of Object.values(run.writers ?? {})) {
      writer.until = when;
      if (when > before) writer.write(Math.max(before, run.when));
    }
  }

  private cancelLast(): void {
    const run = this.runs.pop()!;
    this.made = Math.min(this.made, this.runs.length);
    this.stopRun(run, this.directive.context.currentTime);
    // A copy is unplugged as well, since node-web-audio-api takes only a source's first stop.
    this.free(run);
  }

  private free(run: Run): void {
    const self = this.directive as unknown as Source;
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
