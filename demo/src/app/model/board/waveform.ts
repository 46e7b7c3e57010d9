export type Samples = Pick<AudioBuffer, 'length' | 'numberOfChannels' | 'sampleRate' | 'getChannelData'>;

const BARS = 48;
/** A picture needs no more, and a long file then costs as little as a short one. */
const SAMPLES_A_BAR = 256;
const TALLEST = 35;

/** The outline of a stretch of audio, in seconds: one base-36 digit for each bar, the tallest being `z`. */
export function waveformOf(audio: Samples, start = 0, end: number | null = null): string {
  const first = Math.min(audio.length, start * audio.sampleRate);
  const barLength = (Math.min(audio.length, (end ?? Infinity) * audio.sampleRate) - first) / BARS;
  const step = Math.max(1, Math.floor(barLength / SAMPLES_A_BAR));
  const peaks = new Array<number>(BARS).fill(0);
  for (let channel = 0; channel < audio.numberOfChannels; channel++) {
    const samples = audio.getChannelData(channel);
    peaks.forEach((_, bar) => {
      const from = Math.floor(first + bar * barLength);
      for (let index = from; index < from + barLength; index += step) {
        peaks[bar] = Math.max(peaks[bar], Math.abs(samples[index]) || 0);
      }
    });
  }
  const highest = Math.max(...peaks);
  // The square root keeps a decaying tail visible.
  return peaks.map((peak) => Math.round(Math.sqrt(peak / highest || 0) * TALLEST).toString(36)).join('');
}

/** An SVG path of vertical strokes in a box 100 wide and 40 high. */
export function waveformPath(waveform: string): string {
  return Array.from(waveform, (digit, bar) => {
    const height = parseInt(digit, 36) + 2;
    return `M${(((bar + 0.5) * 100) / waveform.length).toFixed(1)} ${20 - height / 2}v${height}`;
  }).join('');
}
