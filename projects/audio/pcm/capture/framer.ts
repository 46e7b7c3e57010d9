import type {Hertz} from 'ngx-audio-graph';
import {Resampler} from '../samples/resampler';
import {SampleQueue} from '../samples/sample-queue';

export interface FrameFormat {
  readonly sampleRate: Hertz;
  readonly channels: number;
  /** How many samples of each channel a frame has. */
  readonly length: number;
}

function interleave(channels: readonly Float32Array[]): Float32Array<ArrayBuffer> {
  const count = channels.length;
  return new Float32Array(count * channels[0].length).map((_, at) => channels[at % count][Math.floor(at / count)]);
}

/** Resamples a signal, and cuts it into frames of one length. */
export class Framer {
  readonly #queue: SampleQueue;
  readonly #resampler: Resampler;
  #framesMade = 0;

  constructor(
    inputRate: Hertz,
    private readonly format: FrameFormat,
    private readonly onFrame: (samples: Float32Array<ArrayBuffer>) => void,
  ) {
    this.#queue = new SampleQueue(format.channels);
    this.#resampler = new Resampler(this.#queue, inputRate / format.sampleRate);
  }

  add(channels: readonly Float32Array[]): void {
    this.#queue.push(interleave(channels));
    while (this.#resampler.countFrom(this.#next, false) >= this.format.length) this.#emit();
  }

  /** Emits what is left, filled up with silence. */
  flush(): void {
    while (this.#resampler.countFrom(this.#next, true)) this.#emit();
  }

  /** Where in the input the next frame starts. */
  get #next(): number {
    return this.#framesMade * this.format.length * this.#resampler.step;
  }

  #emit(): void {
    const {channels, length} = this.format;
    const samples = Array.from({length: channels}, (_, channel) => this.#resampler.read(channel, this.#next, length));
    this.#framesMade++;
    this.#queue.forgetBefore(this.#next - this.#resampler.reach);
    this.onFrame(interleave(samples));
  }
}
