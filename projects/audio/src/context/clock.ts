import {listen} from '../platform/zone';
import type {Seconds} from '../units';

/** Whether the context plays in real time. */
export function isLive(context: BaseAudioContext): context is AudioContext {
  return !('startRendering' in context);
}

/**
 * The earliest time that the audio thread has surely not passed. A ramp that starts at `currentTime` arrives late,
 * and is heard as a jump to its middle.
 */
export function soon(context: BaseAudioContext): Seconds {
  const running = isLive(context) && context.state === 'running';
  // Firefox gives no base latency. On a busy machine its ramps came up to 32 ms late.
  return context.currentTime + (running ? context.baseLatency || 0.04 : 0);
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
