// The one place that turns an AudioParamInput into native automation.
import {isLive, soon} from '../context/clock';
import {toNumber} from '../directive/bindings';
import type {DirectiveHost} from '../directive/directive-host';
import type {Seconds} from '../units';
import {type AudioParamInput, toMoves} from './audio-param-input';
import {type Point, Timeline} from './timeline';

/** Only params that have been automated have one. */
const timelines = /* @__PURE__ */ new WeakMap<AudioParam, Timeline>();

function schedule(param: AudioParam, points: readonly Point[]): void {
  for (const {time, value, mode} of points) {
    if (mode === 'instant') param.setValueAtTime(value, time);
    else if (mode === 'linear') param.linearRampToValueAtTime(value, time);
    else param.exponentialRampToValueAtTime(value, time);
  }
}

export function timelineOf(param: AudioParam): Timeline | undefined {
  return timelines.get(param);
}

/** The value of a param at a time that has not passed, without modulation. */
export function valueAt(param: AudioParam, time: Seconds): number {
  return timelines.get(param)?.valueAt(time) ?? param.value;
}

/**
 * Makes a param follow `input`, taking over from whatever it is doing. Throws the cure for a wrong input, before
 * anything has changed.
 *
 * @param time When to take over. By default a number is set now, and anything else as soon as can be heard whole.
 */
export function automate(
  context: BaseAudioContext,
  param: AudioParam,
  input: AudioParamInput | string,
  time?: Seconds,
): void {
  let timeline = timelines.get(param);
  const isNumber = typeof input !== 'object';
  // The cheapest way, and the only one that reads back at once. It has no time of its own.
  if (
    isNumber &&
    !timeline &&
    (isLive(context) ? !time || time <= context.currentTime : !(time ?? context.currentTime))
  ) {
    return void (param.value = toNumber(input));
  }
  const now = context.currentTime;
  if (isNumber) time ??= now;
  const moves = toMoves(input);
  if (!moves.length) return;
  time = Math.max(now, time ?? soon(context));
  if (!timeline) timelines.set(param, (timeline = new Timeline(param.value)));
  if (timeline.end.time >= time) param.cancelScheduledValues(time);
  schedule(param, timeline.replace(time, moves, now));
}

/** Applies a directive's input to a param. */
export function bindParam(
  host: DirectiveHost,
  context: BaseAudioContext,
  name: string,
  param: AudioParam,
  input: unknown,
  isFirst: boolean,
): void {
  if (input == null) return;
  // A first envelope starts with the source that was made beside it.
  try {
    automate(context, param, input as AudioParamInput, isFirst ? context.currentTime : undefined);
  } catch (cause) {
    host.refuse(name, input, cause);
  }
}

/** Gives a new param the value and the future of another. */
export function copyAutomation(context: BaseAudioContext, from: AudioParam, to: AudioParam): void {
  const time = context.currentTime;
  const value = valueAt(from, time);
  const ahead = timelines.get(from)?.points.filter((point) => point.time > time);
  to.value = value;
  if (ahead?.length) schedule(to, [{time, value, mode: 'instant'}, ...ahead]);
}
