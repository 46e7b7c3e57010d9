/** The level that the loudest stretch of each sound is brought to, in dB below full scale. */
const TARGET_DB = -16;
const BLOCK_SECONDS = 0.1;
const BLOCKS_IN_STRETCH = 4;
/** Anything quieter than this would bring its noise up with it. */
const MOST_GAIN = 8;
/** The ear hears little of the lowest bass, which would otherwise count for most of a kick drum's level. */
const HIGH_PASS_HERTZ = 80;

interface Filter {
  last: number;
  filtered: number;
}

/** Measures a sound piece by piece. It keeps two numbers for each tenth of a second, and none of the audio. */
export class Loudness {
  /** The highest sample of each block. */
  readonly peaks: number[] = [];
  private readonly energies: number[] = [];
  private readonly filters: Filter[] = [];
  private readonly blockLength: number;
  private length = 0;

  constructor(private readonly sampleRate: number) {
    this.blockLength = Math.round(BLOCK_SECONDS * sampleRate);
  }

  get duration(): number {
    return this.length / this.sampleRate;
  }

  /** Takes the next piece, with a channel for each speaker. */
  add(channels: readonly Float32Array[]): void {
    const [{length}] = channels;
    for (let start = 0; start < length;) {
      const end = Math.min(length, start + this.blockLength - (this.length % this.blockLength));
      const block = Math.floor(this.length / this.blockLength);
      channels.forEach((samples, channel) => {
        const {energy, peak} = this.measure(samples.subarray(start, end), channel);
        this.energies[block] = (this.energies[block] ?? 0) + energy / channels.length;
        this.peaks[block] = Math.max(this.peaks[block] ?? 0, peak);
      });
      this.length += end - start;
      start = end;
    }
  }

  /** The gain that makes the sound about as loud as every other, without driving its peak past full scale. */
  levellingGain(): number {
    const {energies} = this;
    const loudest = energies.reduce((most, _, block) => {
      const stretch = energies.slice(block, block + BLOCKS_IN_STRETCH).reduce((sum, value) => sum + value);
      return Math.max(most, stretch);
    }, 0);
    const level = Math.sqrt(loudest / Math.min(this.length, BLOCKS_IN_STRETCH * this.blockLength));
    if (!(level > 0 && Number.isFinite(level))) return 1;
    const peak = this.peaks.reduce((most, value) => Math.max(most, value));
    return Number(Math.min(10 ** (TARGET_DB / 20) / level, 1 / peak, MOST_GAIN).toPrecision(3));
  }

  private measure(samples: Float32Array, channel: number): {energy: number; peak: number} {
    const decay = Math.exp((-2 * Math.PI * HIGH_PASS_HERTZ) / this.sampleRate);
    let {last, filtered} = this.filters[channel] ?? {last: 0, filtered: 0};
    let energy = 0;
    let peak = 0;
    // eslint-disable-next-line @typescript-eslint/prefer-for-of -- An iterator is several times slower on hours of audio.
    for (let index = 0; index < samples.length; index++) {
      filtered = decay * (filtered + samples[index] - last);
      last = samples[index];
      energy += filtered * filtered;
      peak = Math.max(peak, Math.abs(last));
    }
    // In silence the filter would sink into denormal numbers and stay there, and those are very slow.
    this.filters[channel] = {last, filtered: Math.abs(filtered) < 1e-20 ? 0 : filtered};
    return {energy, peak};
  }
}
