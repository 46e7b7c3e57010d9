import type {Seconds} from 'ngx-audio-graph';
import {
  atAudioTime,
  automate,
  countSound,
  DECLICK,
  Plan,
  positionAt,
  type SegmentPlan,
  type SegmentSource,
  soon,
  TimeQueue,
  type VoiceAudio,
} from 'ngx-audio-graph/internal';

/** A clip with its place in the sequence. */
export interface SequencePart {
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
function levelOf({audio, volume, fadeIn, fadeOut}: SequencePart, position: Seconds): number {
  const side = (gone: Seconds, length: Seconds): number =>
    gone >= length ? 1 : Math.sin((Math.max(0, gone / length) * Math.PI) / 2);
  return volume * (fadeIn ? side(position, fadeIn) : 1) * (fadeOut ? side(audio.duration - position, fadeOut) : 1);
}

/** Plays one segment of a sequence. The nodes of each part are made shortly before it is due. */
export class SequenceSource implements SegmentSource {
  private readonly context: BaseAudioContext;
  private readonly plan: Plan;
  private readonly waiting = new TimeQueue<SequencePart>();
  private readonly sounding = new Map<SequencePart, {source: SegmentSource; gain?: GainNode}>();
  private stopsAt: Seconds = Infinity;
  /** What each round of a loop plays. */
  private readonly round: readonly SequencePart[];
  /** How many rounds of a loop have been laid out. */
  private rounds = 1;
  private alarm?: {time: Seconds; cancel: () => void};

  /** @param length Of the whole sequence: Infinity while more is to come. */
  constructor(
    private readonly segment: SegmentPlan,
    parts: readonly SequencePart[],
    private readonly length: () => Seconds,
  ) {
    this.context = segment.output.context;
    this.plan = new Plan(this.context, (horizon) => this.makeDue(horizon));
    this.round = segment.loop ? [...parts] : [];
    for (const part of parts) this.enqueue(part);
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
  add(part: SequencePart, before?: SequencePart): void {
    // The rounds of a loop keep their length: a new segment takes over.
    if (this.roundLength < Infinity) return;
    this.enqueue(part);
    const gain = before && this.sounding.get(before)?.gain;
    if (gain) this.fadeOut(before, gain);
  }

  update(): void {
    this.plan.update();
  }

  private get roundLength(): Seconds {
    return this.segment.loop?.[1] ?? Infinity;
  }

  private enqueue(part: SequencePart): void {
    if (part.time + part.audio.duration > this.segment.position) this.waiting.add(part);
  }

  private timeOf(place: Seconds): Seconds {
    const {time, position, rate} = this.segment;
    return time + (place - position) / rate;
  }

  /** How much of a part has gone by. */
  private goneOf(part: SequencePart): Seconds {
    return Math.max(0, this.at(this.context.currentTime) - part.time);
  }

  private makeDue(horizon: () => Seconds): Seconds {
    const {waiting, stopsAt, plan} = this;
    const nextPart = (): Seconds => (waiting.first ? this.timeOf(waiting.first.time) : Infinity);
    const nextRound = (): Seconds => this.timeOf(this.rounds * this.roundLength);
    const next = (): Seconds => Math.min(nextPart(), nextRound());
    while (next() < Math.min(horizon(), stopsAt)) {
      if (nextPart() < nextRound()) {
        if (plan.admit(nextPart())) this.start(waiting.first!);
        waiting.removeFirst();
      } else if (plan.admit(nextRound())) {
        this.addRound();
      } else {
        // Rounds may be too short even to be left out one by one.
        this.skipRounds(horizon());
        break;
      }
    }

    const end = this.segment.loop ? stopsAt : Math.min(stopsAt, this.timeOf(this.length()));
    if (this.alarm?.time !== end) {
      this.alarm?.cancel();
      this.alarm =
        end < horizon() ? {time: end, cancel: atAudioTime(this.context, end, () => this.finish())} : undefined;
    }
    const due = next();
    return Math.min(due < stopsAt ? due : Infinity, this.alarm ? Infinity : end);
  }

  /** Lays out the next round of a loop. */
  private addRound(): void {
    this.skipRounds(this.context.currentTime);
    const start = this.rounds++ * this.roundLength;
    for (const part of this.round) this.enqueue({...part, time: part.time + start});
  }

  /** Leaves out the rounds that are over by a time. */
  private skipRounds(time: Seconds): void {
    this.rounds = Math.max(this.rounds, Math.floor(this.at(time) / this.roundLength));
  }

  private start(part: SequencePart): void {
    const {segment, context} = this;
    // One that is made after its time, as after a freeze, joins in mid-wave.
    const isLate = this.at(context.currentTime) > Math.max(part.time, segment.position);
    const position = isLate ? this.at(soon(context)) - part.time : this.goneOf(part);
    const length = part.audio.duration - position;
    if (length <= 0) return;
    countSound(context);
    const time = this.timeOf(part.time + position);
    const opening = isLate ? this.openingAt(time) : undefined;
    const output = opening ?? segment.output;
    // The last part may yet get a fade-out.
    const isPlain = part.volume === 1 && !part.fadeIn && part.fadeOut === 0;
    const gain = isPlain ? undefined : new GainNode(context, {gain: levelOf(part, position)});
    if (gain) {
      gain.connect(output);
      this.curve(part, gain, position, part.fadeIn);
      this.fadeOut(part, gain);
    }
    const onEnd = (): void => {
      gain?.disconnect();
      opening?.disconnect();
      this.sounding.delete(part);
    };
    const source = part.audio.play({
      ...segment,
      output: gain ?? output,
      loop: undefined,
      time,
      position,
      length,
      onEnd,
    });
    if (this.stopsAt < Infinity) source.stop(this.stopsAt);
    this.sounding.set(part, {source, gain});
  }

  private openingAt(time: Seconds): GainNode {
    const opening = new GainNode(this.context, {gain: 0});
    automate(this.context, opening.gain, {value: 1, duration: DECLICK, mode: 'linear'}, time);
    opening.connect(this.segment.output);
    return opening;
  }

  private fadeOut(part: SequencePart, gain: GainNode): void {
    const {duration} = part.audio;
    this.curve(part, gain, Math.max(duration - (part.fadeOut ?? 0), this.goneOf(part)), duration);
  }

  private curve(part: SequencePart, gain: GainNode, from: Seconds, to: Seconds): void {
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
