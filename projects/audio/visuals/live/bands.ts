import type {Hertz} from 'ngx-audio-graph';

/** Bands are centred on 1 kHz and its octaves, as on a graphic equaliser, from 31 Hz to 16 kHz. */
const LOWEST: Hertz = 31.25;
const OCTAVES = 9;
/** How much of a full-scale sine's power an analyser's bins add up to: a quarter, times that of its Blackman window. */
const FULL_SCALE = 0.3046 / 4;

export function bandCount(perOctave: number): number {
  return OCTAVES * perOctave + 1;
}

/**
 * The level of each band, where a full-scale sine is 0 dB.
 * @param bins As `getFloatFrequencyData` gives them.
 */
export function bandLevels(bins: Float32Array, sampleRate: Hertz, perOctave: number): number[] {
  const binWidth = sampleRate / 2 / bins.length;
  // Bin n reaches from n to n + 1 here.
  const edgeBelow = (band: number): number => (LOWEST * 2 ** ((band - 0.5) / perOctave)) / binWidth + 0.5;
  return Array.from({length: bandCount(perOctave)}, (_, band) => {
    const [from, to] = [edgeBelow(band), Math.min(bins.length, edgeBelow(band + 1))];
    let power = 0;
    // A low band is narrower than a bin, and gets its share of it.
    for (let bin = Math.floor(from); bin < to; bin++) {
      power += Math.exp((bins[bin] * Math.LN10) / 10) * (Math.min(to, bin + 1) - Math.max(from, bin));
    }
    return 10 * Math.log10(power / FULL_SCALE || 0);
  });
}
