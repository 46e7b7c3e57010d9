import {isFirefoxOnLinux} from '../platform/engines';
import type {Seconds} from '../platform/units';

/** About what Firefox gives for PulseAudio. */
const USUAL_LATENCY: Seconds = 0.04;

function outputLatencyOf(context: BaseAudioContext): Seconds {
  if (!('outputLatency' in context)) return 0;
  // There, asking for it while the graph is busy can hang the page for good.
  return isFirefoxOnLinux() ? USUAL_LATENCY : (context as AudioContext).outputLatency;
}

/** The context's time of the sound that is leaving the speakers. */
export function heardTime(context: BaseAudioContext): Seconds {
  const {baseLatency = 0} = context as Partial<AudioContext>;
  return context.currentTime - baseLatency - outputLatencyOf(context);
}
