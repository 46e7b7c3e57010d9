import {waveformOf} from '../../model/board/waveform';
import {asHeard} from './as-heard';
import {Loudness} from './loudness';
import type {Piece} from './media-file';

export interface Measures {
  duration: number;
  /** What levels the sound. */
  gain: number;
  waveform: string;
}

/** Measures before their waveform is drawn, which takes an `AudioBuffer`. A worker has none. */
export type Levels = Omit<Measures, 'waveform'> & {peaks: number[]};

/** The longest that measuring keeps a press waiting, in milliseconds. */
const TURN_MS = 8;
const PIECE_LENGTH = 16_384;
/** Few enough that `waveformOf` looks at each. */
const OUTLINE_POINTS = 4800;

/** A hidden tab would hold a timer back for a second or more. */
function nextTask(): Promise<void> {
  const {port1, port2} = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

async function loudnessOf(
  pieces: Iterable<Piece> | AsyncIterable<Piece>,
  onProgress?: (seconds: number) => void,
): Promise<Loudness> {
  let loudness: Loudness | undefined;
  let turnStart = performance.now();
  for await (const {channels, sampleRate} of pieces) {
    loudness ??= new Loudness(sampleRate);
    loudness.add(asHeard(channels));
    if (performance.now() - turnStart < TURN_MS) continue;
    onProgress?.(loudness.duration);
    await nextTask();
    turnStart = performance.now();
  }
  if (!loudness?.duration) throw new Error('It decodes to nothing.');
  return loudness;
}

function outlineOf(peaks: readonly number[]): AudioBuffer {
  const outline = new AudioBuffer({length: Math.min(OUTLINE_POINTS, peaks.length), sampleRate: 48_000});
  const points = new Float32Array(outline.length);
  peaks.forEach((peak, index) => {
    const point = Math.floor((index * points.length) / peaks.length);
    points[point] = Math.max(points[point], peak);
  });
  outline.copyToChannel(points, 0);
  return outline;
}

function* piecesOf(audio: AudioBuffer): Generator<Piece> {
  const whole = Array.from({length: audio.numberOfChannels}, (_, channel) => audio.getChannelData(channel));
  for (let start = 0; start < audio.length; start += PIECE_LENGTH) {
    yield {
      channels: whole.map((samples) => samples.subarray(start, start + PIECE_LENGTH)),
      sampleRate: audio.sampleRate,
    };
  }
}

export async function measureBuffer(audio: AudioBuffer): Promise<Measures> {
  const loudness = await loudnessOf(piecesOf(audio));
  return {duration: audio.duration, gain: loudness.levellingGain(), waveform: waveformOf(audio)};
}

/** Holds one piece at a time. It works in a worker too. */
export async function levelsOf(pieces: AsyncIterable<Piece>, onProgress?: (seconds: number) => void): Promise<Levels> {
  const loudness = await loudnessOf(pieces, onProgress);
  return {duration: loudness.duration, gain: loudness.levellingGain(), peaks: loudness.peaks};
}

export function measuresOf({duration, gain, peaks}: Levels): Measures {
  return {duration, gain, waveform: waveformOf(outlineOf(peaks))};
}
