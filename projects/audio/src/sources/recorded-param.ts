// A source's param belongs to its first native node. What is done to it is recorded, so that later runs can do the same.
import {between, type Point, renderedUntil, type Seconds, Timeline, toMoves} from 'ngx-audio-graph/internal';

const records = /* @__PURE__ */ new WeakMap<AudioParam, ParamRecord>();
/** For each point of a native curve, when that curve starts. */
const curveStarts = /* @__PURE__ */ new WeakMap<Point, Seconds>();
/** Far less than a sample. */
const EPSILON: Seconds = 1e-9;

/** The native automation of one param, as a timeline. */
export class ParamRecord {
  readonly timeline: Timeline;
  /** Called with the time from which the timeline has changed. It is set once a second run is planned. */
  onChange?: (from: Seconds) => void;
  /** What the `value` setter last asked for. */
  lastSet?: Point;

  constructor(
    private readonly context: BaseAudioContext,
    value: number,
  ) {
    this.timeline = new Timeline(value);
  }

  add(point: Point): void {
    const {timeline} = this;
    const {points} = timeline;
    const now = renderedUntil(this.context);
    const time = Math.max(point.time, now);
    timeline.forget(now);
    const isRamp = point.mode !== 'instant';
    // A ramp with no event before it starts when it is asked for.
    if (isRamp && points[timeline.indexAfter(time) - 1].time < 0)
      this.add({...points[0], time: this.context.currentTime});
    let index = timeline.indexAfter(time);
    // Values that are set while the clock stands still would pile up.
    const replaces =
      !isRamp && !point.approach && points[index - 1].time === time && points[index - 1].mode === 'instant';
    if (replaces && index > 1) points.splice(--index, 1);
    points.splice(index, 0, {...point, time});
    // An approach starts from wherever the points before it have brought the value.
    for (let next = point.approach ? index : index + 1; points[next]?.approach; next++) {
      points[next] = {...points[next], value: between(points[next - 1], undefined, points[next].time)};
    }
    this.onChange?.(isRamp || points[index + 1] ? points[index - 1].time : time);
  }

  setValue(value: number): void {
    this.add((this.lastSet = {time: this.context.currentTime, value, mode: 'instant'}));
  }

  addCurve(values: ArrayLike<number>, start: Seconds, duration: Seconds): void {
    const {points} = this.timeline;
    const time = Math.max(start, renderedUntil(this.context));
    const curve = new Timeline(0).replace(time, toMoves({value: values, duration})).points.slice(1);
    for (const point of curve) curveStarts.set(point, time);
    for (const point of [...curve, ...points.splice(this.timeline.indexAfter(time))]) points.push(point);
    this.onChange?.(time);
  }

  /** The start of the curve that is under way at a time, or else that time. */
  startOfCurveAt(time: Seconds): Seconds {
    const {timeline} = this;
    return Math.min(time, curveStarts.get(timeline.points[timeline.indexAfter(time)]) ?? time);
  }

  /** When the last event before a time begins. A curve is one event. */
  startOfEventBefore(time: Seconds): Seconds {
    const {timeline} = this;
    const point = timeline.points[timeline.indexAfter(time, true) - 1];
    return curveStarts.get(point) ?? point.time;
  }

  /** @param hold Whether what is under way at that time keeps the value that it has reached. */
  cancel(time: Seconds, hold: boolean): void {
    const {timeline} = this;
    time = Math.max(time, renderedUntil(this.context));
    if (hold) timeline.replace(time, []);
    else timeline.points.splice(timeline.indexAfter(time, true));
    this.onChange?.(Math.min(time, timeline.end.time));
  }

  valueNow(): number {
    return this.timeline.valueAt(this.context.currentTime);
  }
}

type RecordCall = (record: ParamRecord, ...args: never[]) => void;

const RECORD_CALLS: Record<string, RecordCall> = {
  setValueAtTime: (record, value: number, time: Seconds) => record.add({time, value, mode: 'instant'}),
  linearRampToValueAtTime: (record, value: number, time: Seconds) => record.add({time, value, mode: 'linear'}),
  exponentialRampToValueAtTime: (record, value: number, time: Seconds) =>
    record.add({time, value, mode: 'exponential'}),
  setTargetAtTime: (record, target: number, time: Seconds, timeConstant: Seconds) =>
    record.add({time, value: 0, mode: 'instant', approach: [target, timeConstant]}),
  setValueCurveAtTime: (record, values: number[], time: Seconds, duration: Seconds) =>
    record.addCurve(values, time, duration),
  cancelScheduledValues: (record, time: Seconds) => record.cancel(time, false),
  cancelAndHoldAtTime: (record, time: Seconds) => record.cancel(time, true),
};

/** One for each context, which a param cannot be asked for. */
const prototypes = /* @__PURE__ */ new WeakMap<BaseAudioContext, object>();

/** Made when it is first needed: most params only ever get a plain value. */
export function recordOf(context: BaseAudioContext, param: AudioParam): ParamRecord {
  let record = records.get(param);
  if (!record) records.set(param, (record = new ParamRecord(context, param.value)));
  return record;
}

function recordingPrototype(context: BaseAudioContext): object {
  const native = AudioParam.prototype;
  const prototype = Object.create(native, {
    value: {
      get(this: AudioParam): number {
        const record = records.get(this);
        return record?.onChange ? record.valueNow() : Reflect.get(native, 'value', this);
      },
      set(this: AudioParam, value: number) {
        Reflect.set(native, 'value', value, this);
        records.get(this)?.setValue(Number(value));
      },
    },
  });
  for (const name in RECORD_CALLS) {
    if (!(name in native)) continue;
    prototype[name] = function (this: AudioParam, ...args: never[]): AudioParam {
      const record = recordOf(context, this);
      // The native call comes first, and throws for what is wrong.
      Reflect.apply(native[name as never], this, args);
      // As the native method does, it takes text for a number.
      RECORD_CALLS[name](record, ...(args.map((arg) => (typeof arg === 'object' ? arg : Number(arg))) as never[]));
      return this;
    };
  }
  normalizeCancel(context, prototype);
  return prototype;
}

/** Browsers cancel differently. Here a cancel removes all of a running curve, and keeps a `value` that was just set. */
function normalizeCancel(context: BaseAudioContext, prototype: AudioParam): void {
  const {cancelScheduledValues, setValueCurveAtTime} = prototype;
  prototype.cancelScheduledValues = function (time: Seconds): AudioParam {
    const record = recordOf(context, this);
    const {lastSet} = record;
    cancelScheduledValues.call(this, record.startOfCurveAt(time));
    if (lastSet?.time === context.currentTime && time <= lastSet.time) this.value = lastSet.value;
    return this;
  };
  // Slightly shorter, because Chromium would lose a curve to a cancel at its very end.
  prototype.setValueCurveAtTime = function (values: number[], time: Seconds, duration: Seconds): AudioParam {
    return setValueCurveAtTime.call(this, values, time, duration > EPSILON ? duration - EPSILON : duration);
  };
}

/** Records all that is done to a param from now on. */
export function startRecording(context: BaseAudioContext, param: AudioParam): void {
  if (!prototypes.has(context)) prototypes.set(context, recordingPrototype(context));
  Object.setPrototypeOf(param, prototypes.get(context)!);
}
