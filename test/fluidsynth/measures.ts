import {type Pair, RATE, type Stereo} from './renders';

/** In cents and in decibels: how far apart two renders may be. */
export const [MOST_CENTS, MOST_DECIBELS] = [5, 3];
/** What is this quiet in both, in decibels, is not compared. */
export const QUIET = -80;
/** FluidSynth's level at its default gain, against the library's, in decibels. */
const LEVEL_GAP = -3.8;
/** In cents: how much of a spectrum is compared on each side of a partial, and the largest shift that is tried. */
const REACH = 100;

export const worst = (numbers: number[]): number => Math.max(0, ...numbers.map(Math.abs));

function cut(samples: Float32Array, from: number, to: number): Float32Array {
  return samples.subarray(Math.round(from * RATE), Math.round(to * RATE));
}

/** In decibels. */
export function levelOf(sides: readonly Float32Array[], from: number, to: number): number {
  let energy = 0;
  for (const side of sides) for (const value of cut(side, from, to)) energy += value * value;
  return 10 * Math.log10(energy / ((to - from) * RATE * sides.length) + 1e-20);
}

/** How much louder our level is than theirs, in decibels. Below the floor, all levels count as one. */
export function louderBy(ours: number, theirs: number, floor = QUIET): number {
  return Math.max(floor, ours + LEVEL_GAP) - Math.max(floor, theirs);
}

/** Gives the power of a stretch at any frequency, by Goertzel's method. A sine has its mean square. */
function spectrumOf([left, right]: Stereo, from: number, to: number): (hertz: number) => number {
  const other = cut(right, from, to);
  const windowed = cut(left, from, to).map(
    (value, frame, {length}) => ((value + other[frame]) * Math.sin((Math.PI * frame) / length) ** 2) / length,
  );
  return (hertz) => {
    const factor = 2 * Math.cos((2 * Math.PI * hertz) / RATE);
    let last = 0;
    let before = 0;
    for (const value of windowed) {
      const next = value + factor * last - before;
      before = last;
      last = next;
    }
    return 2 * (last * last + before * before - factor * last * before);
  };
}

/** The level in each octave from 125 Hz to 16 kHz, in decibels. */
export function octavesOf(render: Stereo, from: number, to: number): number[] {
  const power = spectrumOf(render, from, to);
  return [125, 250, 500, 1000, 2000, 4000, 8000].map((lowest) => {
    let sum = 1e-20;
    for (let hertz = lowest; hertz < 2 * lowest; hertz += 1.5 / (to - from)) sum += power(hertz);
    return 10 * Math.log10(sum);
  });
}

function range(first: number, last: number, step = 1): number[] {
  return Array.from({length: (last - first) / step + 1}, (_, index) => first + index * step);
}

/** The candidate with the highest score. */
function bestOf(candidates: number[], score: (candidate: number) => number): number {
  const scores = candidates.map(score);
  return candidates[scores.indexOf(Math.max(...scores))];
}

/**
 * How many whole cents our render is above theirs: the shift at which the spectra are most alike, around their strongest
 * partial from an octave below a frequency to three above. The peaks alone would not do, as a vibrato has several.
 */
export function centsApart({ours, theirs}: Pair, hertz: number, from: number, to: number): number {
  const [our, their] = [ours, theirs].map((render) => {
    const power = spectrumOf(render, from, to);
    return (cents: number): number => power(hertz * 2 ** (cents / 1200));
  });
  const partial = bestOf(range(-1200, 3600, 10), their);
  const theirShape = range(partial - REACH, partial + REACH).map(their);
  const ourShape = range(partial - 2 * REACH, partial + 2 * REACH).map(our);
  return bestOf(range(-REACH, REACH), (shift) => {
    const part = ourShape.slice(REACH + shift, 3 * REACH + shift + 1);
    return part.reduce((sum, power, index) => sum + power * theirShape[index], 0) / (Math.hypot(...part) || 1);
  });
}
