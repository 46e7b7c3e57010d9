// How a board stores the picture of a sound.
import {type AudioSamples, peaksOf} from 'ngx-audio-graph/visuals';

export type Samples = AudioSamples;

const BARS = 48;
const TALLEST = 35;

/** The outline of a stretch of audio, in seconds: one base-36 digit for each bar, the tallest being `z`. */
export function waveformOf(audio: Samples, start = 0, end: number | null = null): string {
  const peaks = peaksOf(audio, {count: BARS, start, end: end ?? undefined});
  const highest = Math.max(...peaks);
  // The square root keeps a decaying tail visible.
  return Array.from(peaks, (peak) => Math.round(Math.sqrt(peak / highest || 0) * TALLEST).toString(36)).join('');
}

/** A stored outline as `<wa-waveform>` takes it. An empty one is silence. */
export function peaksOfWaveform(waveform: string): number[] {
  return Array.from(waveform || '0', (digit) => parseInt(digit, 36) / TALLEST);
}
