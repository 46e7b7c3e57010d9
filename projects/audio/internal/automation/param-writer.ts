// Firefox takes quadratic time over the events of one param. So a long timeline is handed over as it comes due, and
// evenly spaced points as a native curve, which is one event.
import {isLive, soon} from '../clock/clock';
import {Plan} from '../clock/scheduler';
import {isInert} from '../platform/stand-ins';
import type {Seconds} from '../platform/units';
import {between, type Point, type Timeline} from './timeline';

/** A timeline with no more points left than this is written at once. */
const FEW = 64;
/** Firefox cannot cancel a curve that has begun, so in real time a curve is no longer than a change can wait. */
const LONGEST_LIVE_CURVE: Seconds = 0.01;

/** The time up to which a context has rendered. One that cannot pause renders only after all has been scheduled. */
export function renderedUntil(context: BaseAudioContext): Seconds {
  return 'suspend' in context ? context.currentTime : 0;
}

function writePoint(param: AudioParam, {time, value, mode, approach}: Point): void {
  if (mode === 'linear') param.linearRampToValueAtTime(value, time);
  else if (mode === 'exponential') param.exponentialRampToValueAtTime(value, time);
  else param.setValueAtTime(value, time);
  if (approach) param.setTargetAtTime(approach[0], time, approach[1]);
}

/** Writes the way to a point of a decay, which is an approach to 0. @param start Between the two points. */
function writeDecay(param: AudioParam, from: Point, to: Point, start: Seconds): void {
  if (start >= to.time || to.value >= from.value) return;
  // An approach would start from the last sample of a ramp, which is short of its end.
  param.setValueAtTime(between(from, to, start), start);
  param.setTargetAtTime(0, start, (to.time - from.time) / Math.log(from.value / to.value));
}

/** The index of the last of the points from `first` on that straight lines join at even spacing. */
function endOfEvenRow(points: readonly Point[], first: number, until: Seconds): number {
  const gap = points[first + 1]?.time - points[first].time;
  const isEven = (index: number): boolean =>
    points[index]?.mode === 'linear' &&
    points[index].time <= until &&
    Math.abs(points[index].time - points[index - 1].time - gap) < gap / 1e4;
  let last = first;
  while (isEven(last + 1)) last++;
  return last;
}

/** Makes a native param follow a timeline. */
export class ParamWriter {
  /** Nothing is heard of the param after this. */
  until: Seconds = Infinity;
  /** The time of the last point that has been written. */
  #writtenUntil: Seconds = -1;
  #curves: [start: Seconds, end: Seconds][] = [];
  #plan?: Plan;

  constructor(
    private readonly context: BaseAudioContext,
    private readonly param: AudioParam,
    readonly timeline: Timeline,
  ) {}

  /** The first moment from `time` on at which the param can be changed. */
  freeFrom(time: Seconds): Seconds {
    const curve = this.#curveAt(time);
    return curve && isLive(this.context) && curve[0] < soon(this.context) ? curve[1] : time;
  }

  /** Call it when the timeline has changed from this time on. */
  write(time: Seconds): void {
    const {context, param, timeline} = this;
    const now = renderedUntil(context);
    let from = this.freeFrom(Math.max(time, now));
    // A curve can only be cancelled whole.
    from = this.#curveAt(from)?.[0] ?? from;
    if (from <= this.#writtenUntil) param.cancelScheduledValues(from);
    // What was still waiting for its turn, before the change, goes first.
    else if (this.#plan) return this.#plan.updateNow();
    this.#curves = this.#curves.filter(([start, end]) => start < from && end > now);
    from = Math.max(from, now);

    // Cancelling removes a ramp that is under way, so its first part is put back.
    const index = timeline.indexAfter(from, true);
    const [last, next] = [timeline.points[index - 1], timeline.points[index] as Point | undefined];
    if (next?.time !== from) {
      const value = between(last, next, from);
      const mode = (value && next?.mode) || 'instant';
      writePoint(param, {time: from, value, mode, approach: mode === 'instant' ? last.approach : undefined});
    }
    this.#writtenUntil = from;
    this.#writeFrom(index);
  }

  /** Writes nothing more. */
  close(): void {
    this.#plan?.cancel();
  }

  #writeFrom(index: number): void {
    const {timeline} = this;
    this.close();
    this.#plan = undefined;
    const count = timeline.indexAfter(this.until) - index;
    if (count <= FEW || isInert(this.param)) return void this.#writePoints(index, this.until, false);

    let first: number | undefined = index;
    this.#plan = new Plan(this.context, (horizonNow) => {
      const horizon = horizonNow();
      // After a freeze, what has passed is left out.
      const next = first ?? timeline.indexAfter(Math.max(this.#writtenUntil, renderedUntil(this.context)));
      first = undefined;
      const isDone = this.#writePoints(next, Math.min(horizon, this.until), true);
      return isDone || this.#writtenUntil > this.until ? Infinity : Math.max(horizon, this.#writtenUntil);
    });
    this.#plan.updateNow();
  }

  /** Writes the points up to a time, and the ramp that leads past it. @returns Whether that was all of them. */
  #writePoints(index: number, until: Seconds, asCurves: boolean): boolean {
    const {points} = this.timeline;
    for (; index < points.length; index++) {
      const {time, mode} = points[index];
      if (this.#writtenUntil > until && time > this.#writtenUntil) return false;
      try {
        if (mode === 'ɵdecay') writeDecay(this.param, points[index - 1], points[index], this.#writtenUntil);
        writePoint(this.param, points[index]);
        if (asCurves) index = this.#writeCurve(index);
      } catch (error) {
        // A browser puts off a curve whose start it has just passed, and refuses the events that then lie within it.
        if ((error as Error).name !== 'NotSupportedError' || !this.#curves.length) throw error;
      }
      this.#writtenUntil = points[index].time;
    }
    return true;
  }

  /** Writes the points from this one on as a curve, if they are evenly spaced. @returns The last one written. */
  #writeCurve(first: number): number {
    const {context} = this;
    const {points} = this.timeline;
    const {time} = points[first];
    const live = isLive(context);
    if (live && time < soon(context) + LONGEST_LIVE_CURVE) return first;
    const last = endOfEvenRow(points, first, live ? time + LONGEST_LIVE_CURVE : Infinity);
    if (last <= first + 2) return first;
    const values = Float32Array.from(points.slice(first, last + 1), ({value}) => value);
    const end = points[last].time;
    // A hair short, because an event may not lie within a curve, and the next may be at its very end.
    this.param.setValueCurveAtTime(values, time, end - time - 1e-9);
    this.#curves.push([time, end]);
    return last;
  }

  #curveAt(time: Seconds): [start: Seconds, end: Seconds] | undefined {
    return this.#curves.find(([start, end]) => start < time && time < end);
  }
}
