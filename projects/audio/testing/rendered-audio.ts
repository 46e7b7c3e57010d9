import type {Hertz, Seconds} from 'ngx-audio-graph';
import {findPitch} from './find-pitch';

/** The samples that `renderAudio` gives, with the measurements that a test needs. */
export class RenderedAudio {
  private constructor(
    /** The samples of each channel: 0 is left. */
    readonly channels: readonly Float32Array[],
    /** How many samples of a channel make a second. */
    readonly sampleRate: Hertz,
  ) {}

  /** Measures a buffer from anywhere. */
  static from(buffer: AudioBuffer): RenderedAudio {
    // Copies: an engine outside the browser may free the memory with the buffer.
    const channels = Array.from({length: buffer.numberOfChannels}, (_, index) => buffer.getChannelData(index).slice());
    return new RenderedAudio(channels, buffer.sampleRate);
  }

  /** The first channel. */
  get samples(): Float32Array {
    return this.channels[0];
  }

  /** The length of this audio: of the slice, after `slice()`. */
  get duration(): Seconds {
    return this.samples.length / this.sampleRate;
  }

  /** One channel alone: 0 is left, 1 is right. It throws for a channel that is not there. */
  channel(index: number): RenderedAudio {
    if (!this.channels[index]) throw new RangeError(`There is no channel ${index} among ${this.channels.length}.`);
    return new RenderedAudio([this.channels[index]], this.sampleRate);
  }

  /** A stretch of time, up to the end if `to` is left out. An empty one throws, because it would pass for silence. */
  slice(from: Seconds, to: Seconds = this.duration): RenderedAudio {
    const [start, end] = [from, to].map((time) => Math.round(time * this.sampleRate));
    if (!(start >= 0 && start < Math.min(end, this.samples.length))) {
      throw new RangeError(`There are no samples from ${from} s to ${to} s in ${this.duration} s of audio.`);
    }
    return new RenderedAudio(
      this.channels.map((channel) => channel.subarray(start, end)),
      this.sampleRate,
    );
  }

  /** The sample of the first channel that is nearest to a time. */
  at(time: Seconds): number {
    return this.slice(time).samples[0];
  }

  /** The root mean square of all channels: 0.707 for a full sine. */
  level(): number {
    let sum = 0;
    for (const channel of this.channels) for (const sample of channel) sum += sample * sample;
    return Math.sqrt(sum / (this.samples.length * this.channels.length));
  }

  /** The largest absolute value of any sample, in any channel. */
  peak(): number {
    let peak = 0;
    for (const channel of this.channels) for (const sample of channel) peak = Math.max(peak, Math.abs(sample));
    return peak;
  }

  /** The fundamental at the start of the loudest channel, from 20 Hz up. It is `NaN` for silence and noise. */
  pitch(): Hertz {
    const levels = this.channels.map((_, index) => this.channel(index).level());
    return findPitch(this.channels[levels.indexOf(Math.max(...levels))], this.sampleRate);
  }
}
