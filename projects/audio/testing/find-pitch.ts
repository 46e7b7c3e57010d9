import type {Hertz} from 'ngx-audio-graph';

const LOWEST: Hertz = 20;
/** A lag is a period if the signal differs from its shifted self by less than this part of the usual. */
const ALIKE = 0.15;

/** The fundamental, by the difference function of de Cheveigné and Kawahara's YIN. NaN where there is none. */
export function findPitch(all: Float32Array, sampleRate: Hertz): Hertz {
  const samples = all.subarray(
    Math.max(
      0,
      all.findIndex((sample) => Math.abs(sample) > 1e-5),
    ),
  );
  const longest = Math.min(Math.ceil(sampleRate / LOWEST), Math.floor(samples.length / 2) - 1);
  const width = Math.min(samples.length - longest - 2, 3 * longest);
  const difference = (lag: number): number => {
    let sum = 0;
    for (let index = 0; index < width; index++) sum += (samples[index] - samples[index + lag]) ** 2;
    return sum;
  };
  /** The bottom of the dip around a lag, between samples. */
  const bottom = (near: number): number => {
    let lag = Math.round(near);
    while (lag < longest && difference(lag + 1) < difference(lag)) lag++;
    while (lag > 2 && difference(lag - 1) < difference(lag)) lag--;
    const [before, here, after] = [lag - 1, lag, lag + 1].map(difference);
    return lag + ((before - after) / (2 * (before - 2 * here + after)) || 0);
  };

  for (let lag = 1, total = 0, before = 0, here = difference(1); lag <= longest; lag++) {
    const after = difference(lag + 1);
    total += here;
    // The dip of a high, bright note is so narrow that it can lie between two samples.
    const least =
      here < before && here < after ? here - (before - after) ** 2 / (8 * (before - 2 * here + after)) : here;
    [before, here] = [here, after];
    if (least * lag >= ALIKE * total) continue;
    // Measuring across more periods divides the error.
    let period = bottom(lag);
    for (let count = 2; count * period < longest - 2; count *= 2) period = bottom(count * period) / count;
    return sampleRate / period;
  }
  return NaN;
}
