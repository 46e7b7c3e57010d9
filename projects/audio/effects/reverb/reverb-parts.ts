import type {Seconds} from 'ngx-audio-graph';
import type {Limits} from '../common/limits';

/** The reverb of a generated tone. The settings are those of `waReverb`. */
export interface ReverbSettings {
  /** How long the room rings, from 0.01 to 30 s. @defaultValue 2 */
  readonly duration?: Seconds;
  /** How steeply the room fades, from 0 to 100. 0 does not fade, and 1 fades in a straight line. @defaultValue 3 */
  readonly decay?: number;
  /** Swells instead of fading. @defaultValue false */
  readonly reverse?: boolean;
  /** From 0, the tone alone, to 1, the reverb alone. @defaultValue 0.3 */
  readonly mix?: number;
}

export interface ReverbParts {
  readonly input: ConvolverNode;
  readonly output: ConvolverNode;
}

export const REVERB_DEFAULTS: Required<ReverbSettings> = {duration: 2, decay: 3, reverse: false, mix: 0.3};
export const REVERB_LIMITS = {
  duration: [0.01, 30],
  decay: [0, 100],
  mix: [0, 1],
} as const satisfies Record<string, Limits>;

/** It is silent until it is given an impulse. */
export function reverbParts(context: BaseAudioContext): ReverbParts {
  // Always stereo, so that the tail survives a change between mono and stereo sounds.
  const convolver = new ConvolverNode(context, {
    disableNormalization: true,
    channelCount: 2,
    channelCountMode: 'explicit',
  });
  return {input: convolver, output: convolver};
}
