// A windowed sinc. Each output sample depends only on its place in the stream, so it makes no difference where one
// chunk ends and the next begins.
import type {SampleQueue} from './sample-queue';

/** How far the filter reaches to each side, in samples of the lower rate. */
const REACH = 32;
/** As a part of half the lower rate. The filter is flat up to 0.83 of that, and 74 dB down from there on. */
const CUTOFF = 0.914;
/** The filter is worked out for this many places between two samples, and interpolated between those. */
const PHASES = 128;
/** Beyond this step the filter grows no longer, which would hold up the page. */
const LARGEST_FILTERED_STEP = 64;

function kernelAt(distance: number): number {
  if (Math.abs(distance) >= REACH) return 0;
  const angle = Math.PI * distance;
  const blackman = 0.42 + 0.5 * Math.cos(angle / REACH) + 0.08 * Math.cos((2 * angle) / REACH);
  return blackman * (angle ? Math.sin(CUTOFF * angle) / angle : CUTOFF);
}

interface Filter {
  /** How many times wider it is than one that keeps all the input's frequencies. */
  readonly stretch: number;
  /** The weights for each phase, one row after another. */
  readonly weights: Float32Array;
  readonly phases: number;
}

/** Each voice of a player needs the same one. */
let lastFilter: Filter | undefined;

function filterFor(stretch: number, reach: number): Filter {
  if (lastFilter?.stretch === stretch) return lastFilter;
  const [taps, phases] = [2 * reach, Math.ceil(PHASES / stretch)];
  const weights = new Float32Array((phases + 1) * taps).map((_, index) => {
    const distance = (index % taps) - (reach - 1) - Math.floor(index / taps) / phases;
    return kernelAt(distance / stretch) / stretch;
  });
  return (lastFilter = {stretch, weights, phases});
}

/** Reads a stream at another rate. */
export class Resampler {
  /** How many frames of the input it needs beyond the place of an output sample. */
  readonly reach: number = 0;
  readonly #filter?: Filter;

  /** @param step How many frames of the input go by for each of the output. At 1, samples are copied unchanged. */
  constructor(
    private readonly input: SampleQueue,
    readonly step: number,
  ) {
    if (step === 1) return;
    const stretch = Math.min(Math.max(1, step), LARGEST_FILTERED_STEP);
    this.reach = Math.ceil(REACH * stretch);
    this.#filter = filterFor(stretch, this.reach);
  }

  /** How many samples can be read from a frame on. @param isComplete Whether the input has ended. */
  countFrom(frame: number, isComplete: boolean): number {
    const left = this.input.end - frame - (isComplete ? 0 : this.reach);
    return Math.max(0, isComplete ? Math.ceil(left / this.step - 1e-6) : Math.floor(left / this.step));
  }

  /** One channel, from a frame on, which need not be whole. What the input does not have is silence. */
  read(channel: number, frame: number, count: number): Float32Array<ArrayBuffer> {
    const {step, reach} = this;
    const {samples, channels, first, end} = this.input;
    const output = new Float32Array(count);
    if (!this.#filter)
      return output.map((_, at) => samples[(Math.round(frame) - first + at) * channels + channel] ?? 0);

    const {weights, phases} = this.#filter;
    const taps = 2 * reach;
    for (let at = 0; at < count; at++) {
      const place = frame + at * step;
      const whole = Math.floor(place);
      const phase = (place - whole) * phases;
      const row = Math.floor(phase) * taps;
      const from = whole - reach + 1;
      const lastTap = Math.min(taps, end - from);
      let [before, after] = [0, 0];
      for (let tap = Math.max(0, first - from); tap < lastTap; tap++) {
        const sample = samples[(from + tap - first) * channels + channel];
        before += sample * weights[row + tap];
        after += sample * weights[row + taps + tap];
      }
      output[at] = before + (after - before) * (phase % 1);
    }
    return output;
  }
}
