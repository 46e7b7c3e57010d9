import type {Seconds} from 'ngx-audio-graph';

/** An `AudioBuffer`, or as much of one as is needed to read its samples. */
export type AudioSamples = Pick<AudioBuffer, 'length' | 'numberOfChannels' | 'sampleRate' | 'getChannelData'>;

/** Which part of the audio `peaksOf` reads, and how finely. */
export interface PeaksOptions {
  /** How many slices. One for each 3 px of a waveform's width, times its zoom, is enough. @defaultValue 1000 */
  readonly count?: number;
  /** Where the first slice starts. @defaultValue 0 */
  readonly start?: Seconds;
  /** Where the last slice ends. @defaultValue The end of the audio */
  readonly end?: Seconds;
}

export function channelsOf(audio: AudioSamples): Float32Array[] {
  return Array.from({length: audio.numberOfChannels}, (_, channel) => audio.getChannelData(channel));
}

/** The largest magnitude from one frame up to another. A stretch that is shorter than a frame has the frame that it is in. */
export function peakBetween(channels: readonly Float32Array[], from: number, to: number): number {
  let peak = 0;
  const first = Math.floor(from);
  for (const samples of channels) {
    const end = Math.min(samples.length, Math.max(first + 1, Math.floor(to)));
    for (let frame = first; frame < end; frame++) {
      const magnitude = Math.abs(samples[frame]);
      if (magnitude > peak) peak = magnitude;
    }
  }
  return peak;
}

/**
 * Cuts audio into equal slices, and gives the largest magnitude of each, over all channels, from 0 to 1. Store them
 * with a long file, for the `peaks` of `wa-waveform`.
 *
 * @throws If `audio` is not decoded audio, `count` is not a whole number above 0, or a time is below 0.
 * @example
 * async function peaksOfFile(loader: AudioBufferService, file: File): Promise<number[]> {
 *   return Array.from(peaksOf(await loader.fetch(file), {count: 500}));
 * }
 */
export function peaksOf(
  audio: AudioSamples,
  {count = 1000, start = 0, end = Infinity}: PeaksOptions = {},
): Float32Array {
  if (!audio?.getChannelData) throw new TypeError('peaksOf: give it an AudioBuffer. AudioBufferService loads one.');
  if (!Number.isInteger(count) || count < 1) {
    throw new RangeError(`peaksOf: count cannot be ${count}. Use a whole number above 0.`);
  }
  if (!(start >= 0 && end >= 0)) throw new RangeError(`peaksOf: cannot take ${start} to ${end}. Use 0 or more.`);
  const [first, last] = [start, end].map((time) => Math.min(audio.length, Math.round(time * audio.sampleRate)));
  const channels = last > first ? channelsOf(audio) : [];
  const frameAt = (slice: number): number => first + (slice * (last - first)) / count;
  return new Float32Array(count).map((_, slice) =>
    Math.min(1, peakBetween(channels, frameAt(slice), frameAt(slice + 1))),
  );
}
