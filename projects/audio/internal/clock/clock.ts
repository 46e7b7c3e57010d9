import type {Seconds} from '../platform/units';
import {listen} from '../platform/zone';

/** A change of level that takes this long is heard as immediate, yet does not click. */
export const DECLICK: Seconds = 0.005;

/** How many samples an engine renders at a time. */
export const BLOCK = 128;

/** What `taskTime` has answered in this task, with the channel whose message ends that. */
const taskTimes = /* @__PURE__ */ new WeakMap<BaseAudioContext, readonly [Seconds, MessageChannel]>();

/** Whether the context plays in real time. */
export function isLive(context: BaseAudioContext): context is AudioContext {
  // Not with `in`, which is several times slower on a browser's own objects.
  return !(context as Partial<OfflineAudioContext>).startRendering;
}

function isRunning(context: BaseAudioContext): context is AudioContext {
  return isLive(context) && context.state === 'running';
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
  const time = context.currentTime;
  // Firefox gives no base latency. On a busy machine its ramps came up to 32 ms late.
  return isRunning(context) ? onSample(time + (context.baseLatency || 0.04), context) : time;
}

/**
 * What `soon` was when this task first asked. Every pause, resume, seek and change of rate in a task counts from it, so
 * that their voices stay in step however long the task takes.
 */
export function taskTime(context: BaseAudioContext): Seconds {
  if (!isRunning(context) || !globalThis.MessageChannel) return soon(context);
  if (!taskTimes.has(context)) {
    // A microtask would come at the task's first `await`, and a timer up to a second late in a hidden tab.
    const channel = new MessageChannel();
    const stop = listen(channel.port1, 'message', () => {
      taskTimes.delete(context);
      stop();
      channel.port1.close();
    });
    channel.port1.start();
    channel.port2.postMessage(0);
    taskTimes.set(context, [soon(context), channel]);
  }
  return taskTimes.get(context)![0];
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
