import type {OutputRef} from '@angular/core';
import {
  Autoplay,
  Cable,
  cablesOf,
  type ChannelSetters,
  warnIfUnconnected,
  isInert,
  LazyOutput,
  nodeClass,
  type NodeDirective,
  type NodeSpec,
  type Seconds,
} from 'ngx-audio-graph/internal';
import {startRecording} from './recorded-param';
import {type PrepareNode, SourceRuns} from './source-runs';

/** What the three scheduled sources add to their native class. */
export interface SourceDirective extends NodeDirective, ChannelSetters {
  /** Emits when the source falls silent, but not for a sound that a new `start()` replaced. */
  readonly ended: OutputRef<Event>;
  /** Stops at a time on the context's clock, or now. It also cancels the starts that are planned for then or later. */
  stop(when?: Seconds): void;
  readonly ɵruns: SourceRuns;
  readonly ɵautoplay: Autoplay;
  /** What a run that is asked for now gets. With nothing, it waits for `ɵruns.resolvePending`. */
  ɵprepare(): PrepareNode | undefined;
}

/** Thrown before anything changes, as the native methods do. */
function checkTimes(times: readonly (Seconds | undefined)[]): void {
  if (times.some((time = 0) => !(time >= 0 && time < Infinity)))
    throw new RangeError(`A time must be 0 or more, not ${times}.`);
}

/** The base of a source that can start again. */
export function sourceClass<T extends AudioScheduledSourceNode>(spec: NodeSpec): new () => T & SourceDirective {
  class Source extends nodeClass<AudioScheduledSourceNode>(spec) implements SourceDirective {
    readonly ended = new LazyOutput<Event>(this.ɵhost.destroyRef);
    readonly ɵruns = new SourceRuns(this, (event) => this.ended.emit(event));
    /** Held, because WebKit would drop a param's script object, and its record with it. */
    readonly ɵparams: AudioParam[] = Object.keys(spec.params ?? {}).map((name) => this[name as never]);
    readonly ɵautoplay = new Autoplay({
      play: () => this.start(this.ɵhost.onsetIn(this.context)),
      stop: () => this.stop(),
    });

    constructor() {
      super();
      this.ɵhost.playsAs = 'source';
      if (isInert(this)) return;
      for (const param of this.ɵparams) startRecording(this.context, param);
      this.ɵhost.destroyRef.onDestroy(() => this.ɵruns.close());
      this.ɵhost.onset?.addSource(this);
    }

    ɵprepare(): PrepareNode | undefined {
      return () => undefined;
    }

    override start(when: Seconds = 0, ...range: Seconds[]): void {
      checkTimes([when, ...range]);
      if (ngDevMode) warnIfUnconnected(this);
      if (!isInert(this) && !this.ɵhost.destroyRef.destroyed) this.ɵruns.start(when, range, this.ɵprepare());
    }

    override stop(when: Seconds = 0): void {
      checkTimes([when]);
      this.ɵruns.stop(when);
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
  }

  // A property such as `type` or `loop` is set on every run.
  const native = Object.getPrototypeOf(Source.prototype);
  for (const name in spec.props) {
    Object.defineProperty(Source.prototype, name, {
      get(this: Source): unknown {
        return Reflect.get(native, name, this);
      },
      set(this: Source, value: unknown) {
        for (const node of [this, ...this.ɵruns.copies]) Reflect.set(native, name, value, node);
      },
    });
  }
  return Source as never;
}
