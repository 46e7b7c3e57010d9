import type {Seconds} from 'ngx-audio-graph';
import type {Limits} from '../common/limits';

export interface ReverbSettings {
  /** How long the room rings, up to 30 s: 2 by default. */
  readonly duration?: Seconds;
  /** How steeply it fades: 0 not at all, 1 in a straight line. 3 by default. */
  readonly decay?: number;
  /** Swells instead of fading. */
  readonly reverse?: boolean;
  /** 0.3 by default. */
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
