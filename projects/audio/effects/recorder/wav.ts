import type {Hertz} from 'ngx-audio-graph';

export interface WavOptions {
  /** 16-bit integers by default, which clip at full scale. 32 stores the floats as they are. */
  readonly bitDepth?: 16 | 32;
}

export interface WavFormat extends Required<WavOptions> {
  readonly channels: number;
  readonly sampleRate: Hertz;
}

const HEADER_BYTES = 44;
const INTEGER = 1;
const FLOAT = 3;

/** The samples of each channel in turn, frame by frame. */
export function interleave(channels: readonly Float32Array[], bitDepth: 16 | 32): ArrayBuffer {
  const width = bitDepth / 8;
  const step = channels.length * width;
  const view = new DataView(new ArrayBuffer(channels[0].length * step));
  channels.forEach((samples, channel) => {
    for (let frame = 0, at = channel * width; frame < samples.length; frame++, at += step) {
      if (bitDepth === 32) view.setFloat32(at, samples[frame], true);
      else view.setInt16(at, Math.max(-32768, Math.min(32767, Math.round(samples[frame] * 32768))), true);
    }
  });
  return view.buffer;
}

/** Puts a header before interleaved samples. */
export function wavFile(samples: Blob, {channels, sampleRate, bitDepth}: WavFormat): Blob {
  const header = new DataView(new ArrayBuffer(HEADER_BYTES));
  const text = (at: number, word: string): void =>
    [...word].forEach((letter, index) => header.setUint8(at + index, letter.charCodeAt(0)));
  // Beyond 4 GB, the largest size tells a reader to go on to the end of the file.
  const size = (at: number, bytes: number): void => header.setUint32(at, Math.min(bytes, 0xffffffff), true);
  const frameBytes = (channels * bitDepth) / 8;

  text(0, 'RIFF');
  size(4, HEADER_BYTES - 8 + samples.size);
  text(8, 'WAVEfmt ');
  size(16, 16);
  header.setUint16(20, bitDepth === 32 ? FLOAT : INTEGER, true);
  header.setUint16(22, channels, true);
  header.setUint32(24, sampleRate, true);
  header.setUint32(28, sampleRate * frameBytes, true);
  header.setUint16(32, frameBytes, true);
  header.setUint16(34, bitDepth, true);
  text(36, 'data');
  size(40, samples.size);
  return new Blob([header.buffer, samples], {type: 'audio/wav'});
}

/**
 * A WAV file of a buffer, with its channels and sample rate.
 *
 * @example
 * link.href = URL.createObjectURL(encodeWav(await context.startRendering()));
 */
export function encodeWav(buffer: AudioBuffer, {bitDepth = 16}: WavOptions = {}): Blob {
  if (bitDepth !== 16 && bitDepth !== 32) throw new Error(`encodeWav: bitDepth cannot be ${bitDepth}. Use 16 or 32.`);
  const {numberOfChannels: channels, sampleRate} = buffer;
  const samples = Array.from({length: channels}, (_, channel) => buffer.getChannelData(channel));
  return wavFile(new Blob([interleave(samples, bitDepth)]), {channels, sampleRate, bitDepth});
}
