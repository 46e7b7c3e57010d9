import type {Seconds} from '../units';
import type {AudioParamAutomation, AudioParamAutomationMode} from './audio-param-input';

/** An exponential ramp cannot reach zero, so it goes to 70 dB below its other end. */
const FLOOR = 3e-4;

/** One native automation event: the value is reached at `time`, by way of `mode`. */
export interface Point {
  readonly time: Seconds;
  readonly value: number;
  readonly mode: AudioParamAutomationMode;
}

function between(from: Point, to: Point | undefined, time: Seconds): number {
  if (!to || to.mode === 'instant' || time <= from.time) return from.value;
  const part = (time - from.time) / (to.time - from.time);
  return to.mode === 'linear'
    ? from.value + (to.value - from.value) * part
    : from.value * (to.value / from.value) ** part;
}

/**
 * All that is scheduled on one param, as arithmetic. Browsers cannot be asked: `param.value` lags or stands still,
 * and Firefox has no `cancelAndHoldAtTime`.
 */
export class Timeline {
  /** In order of time, and never empty. */
  points: Point[];

  constructor(value: number) {
    this.points = [{time: -1, value, mode: 'instant'}];
  }

  get end(): Point {
    return this.points[this.points.length - 1];
  }

  valueAt(time: Seconds): number {
    const next = this.points.findIndex((point, index) => index && point.time > time);
    return next < 0 ? this.end.value : between(this.points[next - 1], this.points[next], time);
  }

  /**
   * Drops what was to happen from `time` on, and continues with `moves` from the value at that moment.
   * @param now What lies before this is forgotten.
   * @returns The events to schedule after `cancelScheduledValues(time)`.
   */
  replace(time: Seconds, moves: readonly AudioParamAutomation[], now = time): Point[] {
    const {points} = this;
    const added: Point[] = [];
    let value = this.valueAt(time);

    const cut = points.findIndex((point, index) => index && point.time >= time);
    if (cut > 0) {
      // Cancelling removes a ramp in progress whole, so its first part is put back.
      const [next] = points.splice(cut);
      if (next.mode !== 'instant') added.push({time, value: between(this.end, next, time), mode: next.mode});
    }
    const add = (to: number, mode: AudioParamAutomationMode = 'instant'): number =>
      added.push({time, value: (value = to), mode});

    // A ramp starts from the event before it, however old that is.
    if (!moves[0] || (moves[0].duration && moves[0].mode !== 'instant')) add(value);
    for (const {value: target, duration, mode} of moves) {
      const from = value || target * FLOOR;
      const to = target || value * FLOOR;
      if (mode === 'instant' || time + duration === time) {
        add(target);
        time += duration;
        if (duration) add(target);
      } else if (mode === 'exponential' && Math.fround(from) * Math.fround(to) > 0) {
        if (!value) add(from);
        time += duration;
        add(to, mode);
        if (!target) add(0);
      } else {
        time += duration;
        add(target, 'linear');
      }
    }

    while (points[1]?.time < now) points.shift();
    this.points = points.concat(added);
    return added;
  }
}
