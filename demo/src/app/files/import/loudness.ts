import type {Samples} from '../../model/board/waveform';

/** The level that the loudest stretch of each sound is brought to, in dB below full scale. */
const TARGET_DB = -16;
const BLOCK_SECONDS = 0.1;
const BLOCKS_IN_STRETCH = 4;
/** Anything quieter than this would bring its noise up with it. */
const MOST_GAIN = 8;
/** The ear hears little of the lowest bass, which would otherwise count for most of a kick drum's level. */
const HIGH_PASS_HERTZ = 80;

/** The gain that makes a sound about as loud as every other, without driving its peak past full scale. */
export function levellingGain(audio: Samples): number {
  const blockLength = Math.round(BLOCK_SECONDS * audio.sampleRate);
  const energy = new Float64Array(Math.ceil(audio.length / blockLength));
  const decay = Math.exp((-2 * Math.PI * HIGH_PASS_HERTZ) / audio.sampleRate);
  let peak = 0;
  for (let channel = 0; channel < audio.numberOfChannels; channel++) {
    const samples = audio.getChannelData(channel);
    for (let index = 0, last = 0, filtered = 0; index < samples.length; index++) {
      filtered = decay * (filtered + samples[index] - last);
      last = samples[index];
      energy[Math.floor(index / blockLength)] += filtered * filtered;
      peak = Math.max(peak, Math.abs(last));
    }
  }
  const loudest = energy.reduce((most, _, block) => {
    const stretch = energy.subarray(block, block + BLOCKS_IN_STRETCH).reduce((sum, value) => sum + value);
    return Math.max(most, stretch);
  }, 0);
  const stretchLength = Math.min(audio.length, BLOCKS_IN_STRETCH * blockLength);
  const level = Math.sqrt(loudest / stretchLength / audio.numberOfChannels);
  if (!(level > 0 && Number.isFinite(level))) return 1;
  return Number(Math.min(10 ** (TARGET_DB / 20) / level, 1 / peak, MOST_GAIN).toPrecision(3));
}
