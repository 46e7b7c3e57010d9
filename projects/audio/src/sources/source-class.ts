import {booleanAttribute, type OutputRef, type SimpleChanges, type Type} from '@angular/core';
import {isLive} from '../context/clock';
import {LazyOutput} from '../directive/lazy-output';
import {type NodeDirective, nodeClass} from '../directive/node-class';
import {copyAutomation} from '../params/automate';
import type {NodeSpec} from '../platform/node-specs';
import {globalClass, isInert, PARAM_METHODS} from '../platform/stand-ins';
import {listen} from '../platform/zone';
import type {Seconds} from '../units';
import {Cable, cablesOf, setReceivers, setSenders} from '../wiring/wiring';
import {mirror} from './mirror';
import {stopAt} from './stop-at';

/** What the three scheduled sources add to their native class. */
export interface SourceDirective extends NodeDirective {
  /** Emits when the source falls silent. A run that a new `start()` replaces does not count. */
  readonly ended: OutputRef<Event>;
  /** The runs that may still sound, and the latest. */
  readonly ɵruns: ReadonlyMap<AudioScheduledSourceNode, Seconds>;
  /** Whether it has ever been started. */
  readonly ɵstarted: boolean;
  /** Gives a run what is not a plain property. */
  ɵprepare?(run: AudioScheduledSourceNode): void;
  /** Starts or stops if `autoplay` has changed. Call it last, so that the other inputs are in place. */
  ɵautoplay(changes: SimpleChanges): void;
}

type Source = AudioScheduledSourceNode & Record<string, AudioParam>;

/** Thrown before anything changes, where the native error would come after a run was replaced. */
export function checkTimes(times: readonly (Seconds | undefined)[]): void {
  if (times.some((time = 0) => !(time >= 0 && time < Infinity)))
    throw new RangeError(`A time must be 0 or more, not ${times}.`);
}

/**
 * The base of a source that can start again. A native source plays once, so the directive is only its first run;
 * later runs are new nodes that take over its connections, params and modulation.
 */
export function sourceClass<T extends AudioScheduledSourceNode>(spec: NodeSpec): new () => T & SourceDirective {
  const Native = globalClass<Type<Source>>(spec.name)!;
  const params = Object.keys(spec.params!);
  const props = Object.keys(spec.props ?? {});

  return class extends nodeClass<AudioScheduledSourceNode>(spec) implements SourceDirective {
    readonly ended = new LazyOutput<Event>();
    ɵstarted = false;
    /** Those that may still sound and the latest, oldest first, each with its stop time: -1 once it has ended. */
    readonly ɵruns = new Map<Source, Seconds>();
    private ɵlatest = this as unknown as Source;

    constructor() {
      super();
      this.ɵhost.destroyRef.onDestroy(() => {
        this.ended.close();
        this.stop();
      });
    }

    ɵautoplay({autoplayInput: change}: SimpleChanges): void {
      const wanted = booleanAttribute(change?.currentValue);
      if (wanted === booleanAttribute(change?.previousValue)) return;
      if (wanted) this.start();
      else this.stop();
    }

    override start(when: Seconds = 0, ...range: Seconds[]): void {
      checkTimes([when, ...range]);
      when ||= this.context.currentTime;
      if (isInert(this) || this.ɵhost.destroyRef.destroyed) return;
      for (const [other, stopsAt] of this.ɵruns) if (when < stopsAt) this.ɵstop(other, when);
      const run = this.ɵstarted ? this.ɵnextRun() : this.ɵlatest;
      (this as SourceDirective).ɵprepare?.(run);
      this.ɵruns.set(run, Infinity);
      if (this.ɵstarted) this.ɵrewire();
      this.ɵstarted = true;

      const unlisten = listen(run, 'ended', (event) => {
        unlisten();
        this.ɵruns.set(run, -1);
        if (run !== this.ɵlatest) return this.ɵrewire();
        // For those who listen to the node itself.
        if (run !== (this as object)) this.dispatchEvent(new (event.constructor as typeof Event)('ended'));
        this.ended.emit(event);
      });
      Native.prototype.start.call(run, when, ...range);
    }

    override stop(when: Seconds = 0): void {
      checkTimes([when]);
      when ||= this.context.currentTime;
      for (const [run, stopsAt] of this.ɵruns) if (run === this.ɵlatest || when < stopsAt) this.ɵstop(run, when);
    }

    // Connections made by hand go on record too, so that later runs have them.
    override connect<N extends AudioNode>(to: N | AudioParam, output = 0, input = 0): N {
      new Cable().move({from: this, to, output, input});
      return to as N;
    }

    override disconnect(what?: AudioNode | AudioParam | number, output?: number, input?: number): void {
      const [to, from] = typeof what === 'number' ? [undefined, what] : [what, output];
      for (const cable of cablesOf(this)) {
        const matches =
          cable.to === (to ?? cable.to) &&
          cable.output === (from ?? cable.output) &&
          cable.input === (input ?? cable.input);
        if (matches) cable.unplug();
      }
    }

    private ɵstop(run: Source, when: Seconds): void {
      if (this.ɵruns.get(run) === -1) return;
      stopAt(run, when);
      this.ɵruns.set(run, Math.max(when, this.context.currentTime));
    }

    private ɵnextRun(): Source {
      const self = this as unknown as Source;
      if (this.ɵlatest === self) {
        // The directive and its params keep their identity, and speak for the runs from now on.
        const runs = (): Source[] => [...this.ɵruns.keys()];
        mirror(self, props, Native.prototype, runs);
        for (const name of params) {
          mirror(self[name], ['value', ...PARAM_METHODS], AudioParam.prototype, () => runs().map((run) => run[name]));
        }
      }
      // The type 'custom' comes with its wave, and cannot be asked for.
      const settings = props.map((name) => [name, self[name]]).filter(([, value]) => value !== 'custom');
      const run = new Native(this.context, Object.fromEntries(settings));
      for (const name of params) copyAutomation(this.context, self[name], run[name]);
      return (this.ɵlatest = run);
    }

    private ɵrewire(): void {
      // A run that nothing pulls may never say that it has ended.
      const past = isLive(this.context) ? this.context.currentTime : 0;
      for (const [run, stopsAt] of this.ɵruns) {
        if (run !== this.ɵlatest && stopsAt < past) this.ɵruns.delete(run);
      }
      if (this.ɵhost.destroyRef.destroyed) return;
      const runs = [...this.ɵruns.keys()];
      setSenders(this, runs);
      for (const name of params)
        setReceivers(
          (this as unknown as Source)[name],
          runs.map((run) => run[name]),
        );
    }
  } as never;
}
