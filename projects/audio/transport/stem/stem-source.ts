import type {Seconds} from 'ngx-audio-graph';
import {
  DECLICK,
  onSample,
  Plan,
  planAlarm,
  positionInClip,
  Segment,
  type SegmentPlan,
  type SegmentSource,
  soon,
  type VoiceAudio,
} from 'ngx-audio-graph/internal';
import {positionIn, type Span, type StemTimeline} from './stem-timeline';

/** Plays a stem's file where its timeline says, whatever position and rate its voice has. Each span is a segment. */
export class StemSource implements SegmentSource {
  readonly #context: BaseAudioContext;
  readonly #loop: SegmentPlan['loop'];
  readonly #schedule: Plan;
  /** Those that have not ended, oldest first. Each with the time from which it fades out or has run out. */
  readonly #segments = new Map<Segment, Seconds>();
  readonly #closed = new WeakSet<Segment>();
  /** When the next span begins. */
  #cursor: Seconds;
  #isFirst = true;
  #stopsAt: Seconds = Infinity;
  #cancelEnd?: () => void;

  constructor(
    private readonly audio: VoiceAudio,
    private readonly timeline: StemTimeline,
    private readonly plan: SegmentPlan,
  ) {
    this.#context = plan.output.context;
    const [start, end] = plan.loop ?? [];
    if (end) this.#loop = [start! < audio.duration ? start! : 0, Math.min(end, audio.duration)];
    this.#cursor = plan.time;
    this.#schedule = new Plan(this.#context, (horizon) => this.#makeDue(horizon));
    this.#schedule.updateNow();
  }

  at(time: Seconds): Seconds {
    const span = this.timeline.spanAt(time);
    return span ? this.#inFile(positionIn(span, Math.max(time, span.time))) : 0;
  }

  stop(time: Seconds, error?: Error): void {
    this.#stopsAt = time;
    for (const segment of this.#segments.keys()) segment.stopAt(time);
    if (this.#cursor >= time) this.#schedule.cancel();
    this.#cancelEnd?.();
    this.#cancelEnd = planAlarm(this.#context, time, () => this.plan.onEnd(error));
  }

  /** Call it when the timeline has changed from a time on. */
  replan(time: Seconds): void {
    this.#cursor = Math.min(this.#cursor, Math.max(time, this.plan.time));
    this.#schedule.updateNow();
  }

  #makeDue(horizon: () => Seconds): Seconds {
    while (this.#cursor < Math.min(horizon(), this.#stopsAt)) {
      // After a freeze of the page, it joins where the song has come to.
      const earliest = Math.max(this.#cursor, soon(this.#context));
      const span = this.timeline.spanAt(earliest);
      if (span) this.#switchTo(span, Math.max(earliest, span.time));
      this.#cursor = span?.endsAt ?? Infinity;
    }
    return this.#cursor < this.#stopsAt ? this.#cursor : Infinity;
  }

  /** Crosses over just before the time where it can, so that the new span is whole from its first sample. */
  #switchTo(span: Span, time: Seconds): void {
    const context = this.#context;
    let from = Math.max(onSample(time - DECLICK, context), soon(context));
    const [last] = [...this.#segments].findLast(([{startsAt}, endsAt]) => startsAt < from && endsAt >= from) ?? [];
    // One crossing at a time: two that overlap would add up to more than the whole.
    if (last?.startsMidWave) from = Math.max(from, onSample(last.startsAt + DECLICK, context));
    for (const [segment, endsAt] of this.#segments) this.#close(segment, endsAt, from, time);

    let position = positionIn(span, time);
    // The end of a loop leads into its start.
    if (last && this.#loop?.[0] === 0 && !position) position = this.#loop[1];
    const startsAt = last && position ? Math.max(from, onSample(time - position / span.rate, context)) : time;
    position = this.#inFile(Math.max(0, position + (startsAt - time) * span.rate));
    if (span.rate && position < this.audio.duration) this.#start(startsAt, position, span.rate, !!last && span.goesOn);
    this.#isFirst = false;
  }

  #close(segment: Segment, endsAt: Seconds, from: Seconds, time: Seconds): void {
    // A file that ends just where the song's loop turns is not faded, and so goes round with no seam.
    const runsOut =
      !this.#closed.has(segment) && endsAt < time + 1.5 / this.#context.sampleRate && segment.startsAt < from;
    if (runsOut || endsAt <= from) return;
    this.#closed.add(segment);
    segment.close(from);
    segment.shape([], soon(this.#context));
    this.#segments.set(segment, from);
  }

  #start(time: Seconds, position: Seconds, rate: number, goesOn: boolean): void {
    const {audio, plan} = this;
    // The voice fades its own start in after a pause, and crosses over at a change of its own.
    const isRamped = this.#isFirst && plan.isContinued && time === plan.time;
    const segment = new Segment(plan.output, undefined, time, rate, position > 0 && !isRamped, {pan: 0});
    const length = this.#loop ? Infinity : audio.duration - position;
    segment.shape([], this.#context.currentTime);
    this.#segments.set(segment, time + length / rate);
    segment.source = audio.play({
      ...plan,
      output: segment.gain,
      time,
      position,
      length,
      rate,
      loop: this.#loop,
      seamless: this.#isFirst ? plan.seamless : goesOn,
      onEnd: (error) => {
        segment.free();
        this.#segments.delete(segment);
        if (error) this.stop(Math.min(this.#stopsAt, soon(this.#context)), error);
      },
    });
    segment.stopAt(this.#stopsAt);
  }

  #inFile(position: Seconds): Seconds {
    return positionInClip({end: this.#loop ? Infinity : this.audio.duration, loop: this.#loop}, position);
  }
}
