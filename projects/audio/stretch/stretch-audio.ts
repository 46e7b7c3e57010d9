import type {Seconds} from 'ngx-audio-graph';
import {
  afterPlanning,
  automate,
  type BufferAudio,
  DECLICK,
  outsideZone,
  planAlarm,
  positionAt,
  positionInClip,
  type SegmentPlan,
  type SegmentSource,
  soon,
  type VoiceAudio,
} from 'ngx-audio-graph/internal';
import type {EngineChange} from './engine/load-engine';
import type {NodePool} from './engine/node-pool';
import {type Excerpt, LOOP_TAIL, type StretchNode} from './engine/stretch-node';

/** What a voice needs of its `waStretch`. */
export interface StretchSettings {
  readonly semitones: number;
  /** False while the directive is off, or has not loaded. */
  isOnFor(buffer: AudioBuffer): boolean;
}

/** A segment that the engine plays. */
interface Part {
  readonly plan: SegmentPlan;
  readonly semitones: number;
  /** When the engine takes it up. */
  readonly from: Seconds;
  endsAt: Seconds;
}

/** The engine overlaps frames of 120 ms. It needs this long from an order to its full sound. */
const WARM_UP: Seconds = 0.12;
/** After a jump that it knew of in time, the old place is heard for this long. */
const SMEAR: Seconds = 0.045;
const CROSSFADE: Seconds = 0.02;

export function excerptOf({buffer, start, duration}: BufferAudio, loop?: SegmentPlan['loop']): Excerpt {
  const frameAt = (position: Seconds): number => Math.round((start + position) * buffer.sampleRate);
  const end = frameAt(loop?.[1] ?? duration);
  return {buffer, start: frameAt(0), end, loopStart: loop && Math.min(frameAt(loop[0]), end - 1)};
}

/**
 * Decoded audio whose rate leaves its pitch alone. All segments of a voice share one node, so that a new rate has no seam.
 * Where the engine has had no time to warm up, the plain audio is heard first: a start keeps its sample and its attack.
 */
export class StretchAudio implements VoiceAudio {
  readonly duration: Seconds;
  readonly buffer: AudioBuffer;
  readonly needsExactStart = true;
  readonly #parts = new Set<Part>();
  /** It has one while it has parts, unless another voice has taken it during their last moments. */
  #node?: StretchNode;
  /** From when the engine's sound is that of the latest part. */
  #warmAt: Seconds = 0;

  constructor(
    private readonly plain: BufferAudio,
    private readonly pool: NodePool,
    private readonly settings: StretchSettings,
    private readonly explain: (cause: unknown) => Error,
  ) {
    this.duration = plain.duration;
    this.buffer = plain.buffer;
  }

  play(plan: SegmentPlan): SegmentSource {
    if (!this.settings.isOnFor(this.buffer)) return this.plain.play(plan);
    const excerpt = excerptOf(this.plain, plan.loop);
    const isCold = !this.#node;
    try {
      this.#node ??= this.pool.take(this.buffer.numberOfChannels, excerpt, this.#releaseIfEnding);
    } catch (cause) {
      queueMicrotask(() => plan.onEnd(this.explain(cause)));
      return {at: () => plan.position, stop: () => undefined};
    }
    this.#node.load(excerpt);
    return this.#connect(this.#addPart(plan, isCold), this.#node);
  }

  get #busyUntil(): Seconds {
    const heard = [...this.#parts].filter((part) => part.plan.time < part.endsAt);
    return Math.max(-Infinity, ...heard.map(({endsAt}) => endsAt));
  }

  #addPart(plan: SegmentPlan, isCold: boolean): Part {
    const {time} = plan;
    const isFree = isCold || this.#busyUntil < time - WARM_UP;
    // With none before it, it may follow one that never started.
    if (isFree || !plan.seamless) {
      this.#warmAt = Math.max(soon(this.pool.context) + WARM_UP, isFree ? 0 : time + SMEAR);
    }
    const {semitones} = this.settings;
    const part = {plan, semitones, from: isFree ? time - WARM_UP : time, endsAt: time + plan.length / plan.rate};
    this.#parts.add(part);
    return part;
  }

  #connect(part: Part, node: StretchNode): SegmentSource {
    const {context} = this.pool;
    const {plan} = part;
    const ramp = (gain: GainNode, value: number, time: Seconds, duration: Seconds): void =>
      automate(context, gain.gain, duration ? {value, duration, mode: 'linear'} : value, time);
    // The engine rings before a start and after an end.
    const [opening, closing] = [new GainNode(context, {gain: 0}), new GainNode(context)];
    node.output.connect(opening).connect(closing).connect(plan.output);
    if (part.endsAt < Infinity) ramp(closing, 0, Math.max(plan.time, part.endsAt - DECLICK), DECLICK);

    let head: SegmentSource | undefined;
    if (this.#warmAt > plan.time) {
      const crossesAt = Math.max(plan.time, this.#warmAt - CROSSFADE);
      const output = new GainNode(context);
      output.connect(closing);
      head = this.plain.play({...plan, output, rate: 2 ** (part.semitones / 12), onEnd: () => output.disconnect()});
      head.stop(crossesAt + CROSSFADE);
      ramp(output, 0, crossesAt, CROSSFADE);
      ramp(opening, 1, crossesAt, CROSSFADE);
    } else {
      ramp(opening, 1, plan.time, 0);
    }
    const headEndsAt = this.#warmAt + CROSSFADE;

    let cancelEnd: (() => void) | undefined;
    const end = (error?: Error): void => {
      if (!this.#parts.delete(part)) return;
      cancelEnd?.();
      node.output.disconnect(opening);
      closing.disconnect();
      if (!this.#parts.size) this.#release();
      plan.onEnd(error);
    };
    const stop = (time: Seconds): void => {
      if (!this.#parts.has(part)) return;
      part.endsAt = Math.min(part.endsAt, time);
      if (time < headEndsAt - CROSSFADE) head?.stop(time);
      cancelEnd?.();
      if (part.endsAt < Infinity) cancelEnd = planAlarm(context, part.endsAt, end);
      afterPlanning(context, this.#sendSchedule);
    };
    stop(Infinity);
    outsideZone(() => node.ready.catch((cause) => end(this.explain(cause))));
    return {at: (time) => positionAt(plan, time), stop};
  }

  #release(): void {
    if (this.#node) this.pool.giveBack(this.#node);
    this.#node = undefined;
  }

  /** The engine's delay carries what is left of the sound. */
  readonly #releaseIfEnding = (): void => {
    if (this.#busyUntil <= soon(this.pool.context) + CROSSFADE) this.#release();
  };

  readonly #sendSchedule = (): void => {
    const now = this.pool.context.currentTime;
    const parts = [...this.#parts].filter(({plan, endsAt}) => endsAt > Math.max(plan.time, now));
    const changes = parts.flatMap((part, index): EngineChange[] => {
      const restsAt = part.endsAt + WARM_UP;
      const rest = restsAt < (parts[index + 1]?.from ?? Infinity) ? [{active: false, output: restsAt}] : [];
      return [this.#changeOf(part, Math.max(part.from, now)), ...rest];
    });
    this.#node?.schedule(parts[0]?.from <= now ? changes : [{active: false}, ...changes]);
  };

  #changeOf({plan, semitones}: Part, output: Seconds): EngineChange {
    const {time, position, rate, loop} = plan;
    // The engine takes all samples to be at the context's rate.
    const scale = this.buffer.sampleRate / this.pool.context.sampleRate;
    const [loopStart, loopEnd] = loop?.map((bound) => bound * scale + LOOP_TAIL / 2) ?? [0, 0];
    const reached = position + (output - time) * rate;
    // Just after a turn, it is still in the tail.
    const turn = loop && ([loopStart / scale, loopEnd / scale] as const);
    const input = positionInClip({end: Infinity, loop: turn}, reached) * scale;
    const shift = semitones + 12 * Math.log2(scale);
    return {active: true, output, input, rate: rate * scale, semitones: shift, loopStart, loopEnd};
  }
}
