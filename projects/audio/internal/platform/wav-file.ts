import type {Hertz} from './units';

export interface WavFormat {
  readonly bitDepth: 16 | 32;
  readonly channels: number;
  readonly sampleRate: Hertz;
}

const HEADER_BYTES = 44;
const INTEGER = 1;
const FLOAT = 3;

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
