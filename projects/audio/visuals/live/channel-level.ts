import type {Seconds} from 'ngx-audio-graph';
import {decibelsOf, withFallOff} from './decibels';

/**
 * What `wa-meter` measures in one channel, in decibels, where 0 is full scale. Silence is `-Infinity`, and so is all
 * below the meter's `minDecibels`.
 */
export interface ChannelLevel {
  /** The peak, drawn as the pale bar. It rises at once, and falls by 40 dB a second. */
  readonly peak: number;
  /** The RMS level of about the last sixth of a second, drawn as the solid bar. A sine's is 3 dB below its peak. */
  readonly rms: number;
  /** The highest peak, kept for 1.5 s, and drawn as a line. */
  readonly held: number;
  /** Whether in the last 1.5 s the signal went above full scale, or was cut off at it. It is drawn as a red end. */
  readonly clipping: boolean;
}

export const SILENCE: ChannelLevel = {peak: -Infinity, rms: -Infinity, held: -Infinity, clipping: false};

const HOLD: Seconds = 1.5;
/** How near to 1 is full scale. An oscillator overshoots slightly, and 16-bit audio falls short by one step. */
const MARGIN = 0.001;

/** Turns the samples of one channel, as they come, into what a meter shows. */
export class ChannelMeter {
  private level = SILENCE;
  private sinceHeld: Seconds = 0;
  private sinceClipped: Seconds = Infinity;

  constructor(private readonly floor: number) {}

  measure(samples: Float32Array, elapsed: Seconds): ChannelLevel {
    let [largest, squares, isCutOff] = [0, 0, false];
    for (let index = 0; index < samples.length; index++) {
      const sample = samples[index] || 0;
      const magnitude = Math.abs(sample);
      if (magnitude > largest) largest = magnitude;
      squares += sample * sample;
      // A microphone never goes above full scale. It stays there.
      if (magnitude > 1 - MARGIN) isCutOff ||= sample === samples[index - 1] && sample === samples[index - 2];
    }

    const {level: last, floor} = this;
    const peak = withFallOff(last.peak, decibelsOf(largest), elapsed, floor);
    const rms = withFallOff(last.rms, decibelsOf(Math.sqrt(squares / samples.length)), elapsed, floor);
    const isHeld = peak < last.held && this.sinceHeld + elapsed < HOLD;
    this.sinceHeld = isHeld ? this.sinceHeld + elapsed : 0;
    this.sinceClipped = isCutOff || largest > 1 + MARGIN ? 0 : this.sinceClipped + elapsed;
    return (this.level = {peak, rms, held: isHeld ? last.held : peak, clipping: this.sinceClipped < HOLD});
  }
}
