import type {Hertz, Seconds} from 'ngx-audio-graph';
import type {Limits} from '../common/limits';
import type {EffectParts} from '../effect/effect-directive';

/** The echo of a generated tone. The settings are those of `waEcho`. */
export interface EchoSettings {
  /** The time between repeats, from 0 to 5 s. @defaultValue 0.3 */
  readonly delayTime?: Seconds;
  /** The level of each repeat relative to the one before, from -1 to 1. @defaultValue 0.4 */
  readonly feedback?: number;
  /** The cutoff of a low-pass filter that dulls each repeat: 10 Hz or more. @defaultValue No filter */
  readonly filter?: Hertz;
  /** From 0, the tone alone, to 1, the echo alone. @defaultValue 0.35 */
  readonly mix?: number;
}

export const ECHO_DEFAULTS = {delayTime: 0.3, feedback: 0.4, mix: 0.35};
export const ECHO_LIMITS = {
  delayTime: [0, 5],
  feedback: [-1, 1],
  filter: [10, Infinity],
  mix: [0, 1],
} as const satisfies Record<string, Limits>;

/** A low-pass with this Q, in decibels, has no peak, which feedback would build up. */
const NO_PEAK = -3.0103;

export function echoParts(context: BaseAudioContext, settings: EchoSettings = {}): EffectParts {
  const nyquist = context.sampleRate / 2;
  // A low-pass at the highest frequency that there is passes everything.
  const {delayTime = ECHO_DEFAULTS.delayTime, feedback = ECHO_DEFAULTS.feedback, filter = nyquist} = settings;
  // Always stereo: a delay forgets what it holds when a sound with more channels arrives.
  const delay = new DelayNode(context, {
    delayTime,
    maxDelayTime: ECHO_LIMITS.delayTime[1],
    channelCount: 2,
    channelCountMode: 'explicit',
  });
  const lowPass = new BiquadFilterNode(context, {frequency: Math.min(filter, nyquist), Q: NO_PEAK});
  const feedbackGain = new GainNode(context, {gain: feedback});
  delay.connect(lowPass).connect(feedbackGain).connect(delay);
  return {
    input: delay,
    output: lowPass,
    params: {delayTime: delay.delayTime, feedback: feedbackGain.gain, filter: lowPass.frequency},
    destroy: () => feedbackGain.disconnect(),
  };
}

/** How long the repeats take to fall by 60 dB. */
export function echoTail({
  delayTime = ECHO_DEFAULTS.delayTime,
  feedback = ECHO_DEFAULTS.feedback,
}: EchoSettings): Seconds {
  if (Math.abs(feedback) === 1) return Infinity;
  return delayTime * (1 + Math.ceil(Math.log(0.001) / Math.log(Math.abs(feedback))));
}
