import {RATE, type Stereo} from './renders';

/** FluidSynth's level at its default gain, against the library's, in decibels: 0.2 × 0.707 × 1.19 against 0.25. */
export const LEVEL_GAP = -3.45;

const cut = (samples: Float32Array, from: number, to: number): Float32Array => samples.subarray(Math.round(from * RATE), Math.round(to * RATE));

/** In decibels. */
export function levelOf(sides: readonly Float32Array[], from: number, to: number): number {
  const energy = sides.reduce((total, side) => total + cut(side, from, to).reduce((sum, value) => sum + value * value, 0), 0);
  return 10 * Math.log10(energy / ((to - from) * RATE * sides.length) + 1e-20);
}

/** Gives the power of a stretch at any frequency, by Goertzel's method. */
function spectrumOf([left, right]: Stereo, from: number, to: number): (hertz: number) => number {
  const other = cut(right, from, to);
  const windowed = cut(left, from, to).map((value, frame, {length}) => (value + other[frame]) * Math.sin((Math.PI * frame) / length) ** 2);
  return (hertz) => {
    const factor = 2 * Math.cos((2 * Math.PI * hertz) / RATE);
    let last = 0;
    let before = 0;
    for (let frame = 0; frame < windowed.length; frame++) {
      const next = windowed[frame] + factor * last - before;
      before = last;
      last = next;
    }
    return last * last + before * before - factor * last * before;
  };
}

/** In cents above `hertz`: where the power is highest, within `reach` of `centre`. */
function peakNear(power: (hertz: number) => number, hertz: number, centre: number, reach: number, step: number): number {
  let [best, most] = [centre, -Infinity];
  for (let cents = centre - reach; cents <= centre + reach; cents += step) {
    const here = power(hertz * 2 ** (cents / 1200));
    if (here > most) [best, most] = [cents, here];
  }
  return best;
}

/** How many cents our render is above theirs, at the strongest partial within three octaves of a frequency. */
export function centsApart(ours: Stereo, theirs: Stereo, hertz: number, from: number, to: number): number {
  const [our, their] = [ours, theirs].map((render) => spectrumOf(render, from, to));
  const partial = peakNear(their, hertz, 1200, 2400, 10);
  const [high, low] = [our, their].map((power) => peakNear(power, hertz, peakNear(power, hertz, partial, 120, 2), 2, 0.1));
  return high - low;
}
