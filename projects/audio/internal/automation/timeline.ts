import type {Seconds} from '../platform/units';
import type {Move} from './audio-param-input';

/** An exponential ramp cannot reach zero, so it goes to 70 dB below its other end. */
const FLOOR = 3e-4;

/** One native automation event: the value is reached at `time`, by way of `mode`. */
export interface Point {
  readonly time: Seconds;
  readonly value: number;
  readonly mode: Move['mode'];
  /** Set by `setTargetAtTime`: from here the value nears a target, until the next point. */
  readonly approach?: readonly [target: number, timeConstant: Seconds];
}

/** The value at a time between two neighbouring points. */
export function between(from: Point, to: Point | undefined, time: Seconds): number {
  const gone = time - from.time;
  if (gone <= 0) return from.value;
  if (!to || to.mode === 'instant') {
    const [target, timeConstant] = from.approach ?? [from.value, 0];
    return target + (from.value - target) * Math.exp(-gone / timeConstant);
  }
  const part = gone / (to.time - from.time);
  if (to.mode === 'linear') return from.value + (to.value - from.value) * part;
  // A native ramp that would have to leave or cross zero stands still.
  return from.value * to.value > 0 ? from.value * (to.value / from.value) ** part : from.value;
}

/**
 * All that is scheduled on one param, as arithmetic. Browsers cannot be asked: `param.value` lags or stands still,
 * and Firefox has no `cancelAndHoldAtTime`.
 */
export class Timeline {
  /** In order of time. The first counts as lying before any time, and is always there. */
  readonly points: Point[];

  constructor(value: number) {
    this.points = [{time: -1, value, mode: 'instant'}];
  }

  get end(): Point {
    return this.points[this.points.length - 1];
  }

  /** The index of the first point after a time, or with `inclusive` at or after it. */
  indexAfter(time: Seconds, inclusive = false): number {
    let [low, high] = [1, this.points.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const other = this.points[middle].time;
      if (other > time || (inclusive && other === time)) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  valueAt(time: Seconds): number {
    const next = this.indexAfter(time);
    return between(this.points[next - 1], this.points[next], time);
  }

  /** Drops the points that no longer matter from this time on. */
  forget(time: Seconds): void {
    this.points.splice(0, this.indexAfter(time, true) - 1);
  }

  /** Drops what was to happen from `time` on. A ramp that is under way then keeps its first part. */
  cut(time: Seconds): void {
    const [next] = this.points.splice(this.indexAfter(time, true));
    if (next && next.mode !== 'instant')
      this.points.push({time, value: between(this.end, next, time), mode: next.mode});
  }

  /** Drops what was to happen from `time` on, and continues with `moves` from the value at that moment. */
  replace(time: Seconds, moves: readonly Move[]): this {
    let value = this.valueAt(time);
    this.cut(time);
    const add = (to: number, mode: Move['mode'] = 'instant'): number =>
      this.points.push({time, value: (value = to), mode});

    // A ramp starts from the event before it, however old that is.
    if (!moves[0] || (moves[0].duration && moves[0].mode !== 'instant')) add(value);
    for (const {value: target, duration, mode} of moves) {
      const from = value || target * FLOOR;
      const to = target || value * FLOOR;
      if (mode === 'instant' || time + duration === time) {
        add(target);
        time += duration;
        if (duration) add(target);
      } else if (mode !== 'linear' && Math.fround(from) * Math.fround(to) > 0) {
        if (!value) add(from);
        time += duration;
        add(to, mode);
        if (!target) add(0);
      } else {
        time += duration;
        add(target, 'linear');
      }
    }
    return this;
  }
}
