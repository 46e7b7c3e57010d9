import type {Seconds} from 'ngx-audio-graph';
import {
  atAudioTime,
  automate,
  countSound,
  Plan,
  positionAt,
  type SegmentPlan,
  type SegmentSource,
  TimeQueue,
  type VoiceAudio,
} from 'ngx-audio-graph/internal';

/** A clip with its place in the sequence. */
export interface Part {
  readonly audio: VoiceAudio;
  /** In the sequence's own time. */
  readonly time: Seconds;
  readonly volume: number;
  readonly fadeIn: Seconds;
  /** Known only once the next part has come. */
  fadeOut?: Seconds;
}

const CURVE_POINTS = 33;

/** Equal power, so that unrelated clips do not dip where they cross. */
function levelOf({audio, volume, fadeIn, fadeOut}: Part, position: Seconds): number {
  const side = (gone: Seconds, length: Seconds): number =>
    gone >= length ? 1 : Math.sin((Math.max(0, gone / length) * Math.PI) / 2);
  return volume * (fadeIn ? side(position, fadeIn) : 1) * (fadeOut ? side(audio.duration - position, fadeOut) : 1);
}

/** Plays one segment of a sequence. The nodes of each part are made shortly before it is due. */
export class SequenceSource implements SegmentSource {
  private readonly context: BaseAudioContext;
  private readonly plan: Plan;
  private readonly waiting = new TimeQueue<Part>();
  private readonly sounding = new Map<Part, {source: SegmentSource; gain?: GainNode}>();
  private stopsAt: Seconds = Infinity;
  private alarm?: {time: Seconds; cancel: () => void};

  /** @param length Of the whole sequence: Infinity while more is to come. */
  constructor(
    private readonly segment: SegmentPlan,
    private readonly length: () => Seconds,
  ) {
    this.context = segment.output.context;
    this.plan = new Plan(this.context, (horizon) => this.makeDue(horizon));
  }

  at(time: Seconds): Seconds {
    return positionAt(this.segment, time);
  }

  stop(time: Seconds): void {
    this.stopsAt = time;
    for (const {source} of this.sounding.values()) source.stop(time);
    this.update();
  }

  /** @param before The part before it, whose fade-out is known from now on. */
  add(part: Part, before?: Part): void {
    if (part.time + part.audio.duration > this.segment.position) this.waiting.add(part);
    const gain = before && this.sounding.get(before)?.gain;
    if (gain) this.fadeOut(before, gain);
  }

  update(): void {
    this.plan.update();
  }

  private timeOf(place: Seconds): Seconds {
    const {time, position, rate} = this.segment;
    return time + (place - position) / rate;
  }

  /** How much of a part has gone by. */
  private goneOf(part: Part): Seconds {
    return Math.max(0, this.at(this.context.currentTime) - part.time);
  }

  private makeDue(horizon: Seconds): Seconds {
    const {waiting, stopsAt} = this;
    const next = (): Seconds => (waiting.first ? this.timeOf(waiting.first.time) : Infinity);
    while (next() < Math.min(horizon, stopsAt)) {
      this.start(waiting.first!);
      waiting.removeFirst();
    }

    const end = Math.min(stopsAt, this.timeOf(this.length()));
    if (this.alarm?.time !== end) {
      this.alarm?.cancel();
      this.alarm = end < horizon ? {time: end, cancel: atAudioTime(this.context, end, () => this.finish())} : undefined;
    }
    return Math.min(next() < stopsAt ? next() : Infinity, this.alarm ? Infinity : end);
  }

  private start(part: Part): void {
    const {segment, context} = this;
    const position = this.goneOf(part);
    const length = part.audio.duration - position;
    if (length <= 0) return;
    countSound(context);
    // The last part may yet get a fade-out.
    const isPlain = part.volume === 1 && !part.fadeIn && part.fadeOut === 0;
    const gain = isPlain ? undefined : new GainNode(context, {gain: levelOf(part, position)});
    if (gain) {
      gain.connect(segment.output);
      this.curve(part, gain, position, part.fadeIn);
      this.fadeOut(part, gain);
    }
    const onEnd = (): void => {
      gain?.disconnect();
      this.sounding.delete(part);
    };
    const time = this.timeOf(part.time + position);
    const source = part.audio.play({...segment, output: gain ?? segment.output, time, position, length, onEnd});
    if (this.stopsAt < Infinity) source.stop(this.stopsAt);
    this.sounding.set(part, {source, gain});
  }

  private fadeOut(part: Part, gain: GainNode): void {
    const {duration} = part.audio;
    this.curve(part, gain, Math.max(duration - (part.fadeOut ?? 0), this.goneOf(part)), duration);
  }

  private curve(part: Part, gain: GainNode, from: Seconds, to: Seconds): void {
    if (from >= to) return;
    const step = (to - from) / (CURVE_POINTS - 1);
    const value = Array.from({length: CURVE_POINTS}, (_, index) => levelOf(part, from + step * index));
    automate(
      this.context,
      gain.gain,
      {value, duration: (to - from) / this.segment.rate},
      this.timeOf(part.time + from),
    );
  }

  private finish(): void {
    this.plan.cancel();
    this.segment.onEnd();
  }
}
