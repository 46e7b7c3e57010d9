// The one place that turns an AudioParamInput into native automation.
import {isLive, soon} from '../clock/clock';
import {toNumber} from '../platform/numbers';
import type {Seconds} from '../platform/units';
import {type AudioParamInput, type Move, toMoves} from './audio-param-input';
import {keepAlive} from './keep-alive';
import {ParamWriter, renderedUntil} from './param-writer';
import {Timeline} from './timeline';

/** Only params that have been automated have one. */
const writers = /* @__PURE__ */ new WeakMap<AudioParam, ParamWriter>();

export function timelineOf(param: AudioParam): Timeline | undefined {
  return writers.get(param)?.timeline;
}

/** The value of a param at a time that has not passed, without modulation. */
export function valueAt(param: AudioParam, time: Seconds): number {
  return timelineOf(param)?.valueAt(time) ?? param.value;
}

/**
 * Makes a param follow `input`, taking over from whatever it is doing. @throws For a wrong input, before
 * anything has changed.
 *
 * @param time When to take over. By default a number is set now, and anything else as soon as can be heard whole.
 */
export function automate(
  context: BaseAudioContext,
  param: AudioParam,
  input: AudioParamInput | string | Move | readonly (Move | number)[],
  time?: Seconds,
): void {
  let writer = writers.get(param);
  const isNumber = typeof input !== 'object';
  // The cheapest way, and the only one that reads back at once. It has no time of its own.
  if (
    isNumber &&
    !writer &&
    (isLive(context) ? !time || time <= context.currentTime : !(time ?? context.currentTime))
  ) {
    return void (param.value = toNumber(input));
  }
  const now = context.currentTime;
  const moves = toMoves(input);
  if (!moves.length) return;
  if (!writer) writers.set(param, (writer = new ParamWriter(context, param, new Timeline(param.value))));
  time = writer.freeFrom(Math.max(now, time ?? (isNumber ? now : soon(context))));
  writer.timeline.replace(time, moves).forget(renderedUntil(context));
  writer.write(time);
  keepAlive(context, writer);
}

/** Gives up what is still to be written to a param that is no longer heard. */
export function stopAutomating(param: AudioParam): void {
  writers.get(param)?.close();
}
