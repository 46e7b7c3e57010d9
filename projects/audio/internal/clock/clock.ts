import type {Seconds} from '../platform/units';
import {listen} from '../platform/zone';

/** A change of level that takes this long is heard as immediate, yet does not click. */
export const DECLICK: Seconds = 0.005;

/** How many samples an engine renders at a time. */
export const BLOCK = 128;

/** What `soon` has answered during `atOneMoment`. */
let heldTimes: Map<BaseAudioContext, Seconds> | undefined;

/** Whether the context plays in real time. */
export function isLive(context: BaseAudioContext): context is AudioContext {
  // Not with `in`, which is several times slower on a browser's own objects.
  return !(context as Partial<OfflineAudioContext>).startRendering;
}

/** The time of the nearest sample. Between two, an engine would blur every sample with its neighbour. */
export function onSample(time: Seconds, {sampleRate}: {sampleRate: number}): Seconds {
  return Math.round(time * sampleRate) / sampleRate;
}

/**
 * The earliest sample that the audio thread has surely not passed. A ramp that starts at `currentTime` arrives late,
 * and is heard as a jump to its middle.
 */
export function soon(context: BaseAudioContext): Seconds {
  let time = heldTimes?.get(context);
  if (time !== undefined) return time;
  time = context.currentTime;
  // Firefox gives no base latency. On a busy machine its ramps came up to 32 ms late.
  if (isLive(context) && context.state === 'running') time = onSample(time + (context.baseLatency || 0.04), context);
  heldTimes?.set(context, time);
  return time;
}

/** Keeps `soon` still for the length of some work, so that what it pauses or starts stays in step. */
export function atOneMoment(work: () => void): void {
  const outer = heldTimes;
  heldTimes ??= new Map();
  try {
    work();
  } finally {
    heldTimes = outer;
  }
}

/**
 * A timer on the audio clock: a hidden tab does not slow it, and it rests while the context does.
 * @returns What cancels it.
 */
export function atAudioTime(context: BaseAudioContext, time: Seconds, callback: () => void): () => void {
  const alarm = new ConstantSourceNode(context, {offset: 0});
  const cancel = (): void => {
    unlisten();
    alarm.disconnect();
  };
  const unlisten = listen(alarm, 'ended', () => {
    cancel();
    callback();
  });
  // Only what reaches the destination is sure to be processed.
  alarm.connect(context.destination);
  alarm.start();
  alarm.stop(Math.max(0, time));
  return cancel;
}
