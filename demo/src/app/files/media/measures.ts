import {waveformOf} from '../../model/board/waveform';
import {type Levels, levelsOf} from './levels';
import type {Piece} from './media-file';

export interface Measures extends Omit<Levels, 'peaks'> {
  waveform: string;
}

const PIECE_LENGTH = 16_384;
/** Few enough that `waveformOf` looks at each. */
const OUTLINE_POINTS = 4800;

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
  const {gain} = await levelsOf(piecesOf(audio));
  return {duration: audio.duration, gain, waveform: waveformOf(audio)};
}

export function measuresOf({duration, gain, peaks}: Levels): Measures {
  return {duration, gain, waveform: waveformOf(outlineOf(peaks))};
}
