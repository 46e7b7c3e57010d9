import {clamp} from 'ngx-audio-graph/internal';

/** The box that a trace is drawn in is this wide, and goes from -100 to 100. */
const WIDTH = 1000;
/** Each gives a point, or its lowest and highest where it has many samples. */
const MOST_COLUMNS = 512;
/** 60 dB below full scale. */
const NEARLY_SILENT = 0.001;

export const FLAT_TRACE = `M0 0H${WIDTH}`;

/**
 * Where the latest stretch of this length starts that begins by rising through zero, between two samples. A steady tone
 * then stands still. With no such stretch, it is the latest.
 */
function startOf(samples: Float32Array, length: number): number {
  const latest = samples.length - length - 1;
  for (let index = latest; index > Math.max(0, latest - length); index--) {
    const [before, after] = [samples[index - 1], samples[index]];
    if (before < 0 && after >= 0) return index - after / (after - before);
  }
  return latest;
}

/** An SVG path of the end of some samples. @param length How many samples it spans. */
export function tracePath(samples: Float32Array, length: number): string {
  if (!samples.some((sample) => Math.abs(sample) > NEARLY_SILENT)) return FLAT_TRACE;
  const start = startOf(samples, length);
  const step = Math.ceil(length / MOST_COLUMNS);
  const points: string[] = [];
  const add = (index: number): unknown =>
    points.push(
      `${(((index - start) * WIDTH) / length).toFixed(1)} ${(clamp(-samples[index] || 0, -1) * 100).toFixed(1)}`,
    );
  for (let from = Math.floor(start); from < Math.min(samples.length, start + length + 1); from += step) {
    let [lowest, highest] = [from, from];
    for (let index = from; index < from + step; index++) {
      if (samples[index] < samples[lowest]) lowest = index;
      if (samples[index] > samples[highest]) highest = index;
    }
    add(Math.min(lowest, highest));
    if (lowest !== highest) add(Math.max(lowest, highest));
  }
  return `M${points.join('L')}`;
}
