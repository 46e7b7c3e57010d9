import {bytesAt, type Piece, PIECE_LENGTH, type SplitFile, textAt} from './pieces';

/** Integers, floats, A-law, µ-law and the extensible header: those in which each frame stands by itself. */
const PLAIN_FORMATS = [1, 3, 6, 7, 0xfffe];
/** A file has a few before its samples. */
const MOST_CHUNKS = 100;
const LARGEST_PIECE_BYTES = 2 ** 23;

function chunkOf(name: string, content: Blob): Blob {
  return new Blob([name, Uint32Array.of(content.size), content]);
}

async function piecesOf(format: Blob, samples: Blob): Promise<SplitFile | undefined> {
  if (format.size < 16) return undefined;
  const view = new DataView(await format.slice(0, 16).arrayBuffer());
  const [sampleRate, frameBytes] = [view.getUint32(4, true), view.getUint16(12, true)];
  if (!PLAIN_FORMATS.includes(view.getUint16(0, true)) || sampleRate < 3000 || !frameBytes) return undefined;
  const frames = Math.floor(samples.size / frameBytes);
  const step = Math.min(PIECE_LENGTH * sampleRate, Math.floor(LARGEST_PIECE_BYTES / frameBytes));
  const pieces: Piece[] = [];
  for (let from = 0; from < frames; from += step) {
    const to = Math.min(frames, from + step);
    const data = samples.slice(from * frameBytes, to * frameBytes);
    const file = chunkOf('RIFF', new Blob(['WAVE', chunkOf('fmt ', format), chunkOf('data', data)]));
    pieces.push({file, start: from / sampleRate, duration: (to - from) / sampleRate});
  }
  return {sampleRate, pieces};
}

/** @returns Nothing for a file that is no uncompressed WAV. */
export async function splitWav(file: Blob): Promise<SplitFile | undefined> {
  if (!/^(RIFF|RF64)....WAVE/s.test(textAt(await bytesAt(file, 0, 12), 0, 12))) return undefined;
  let format = new Blob();
  for (let at = 12, count = 0; at + 8 <= file.size && count < MOST_CHUNKS; count++) {
    const header = await bytesAt(file, at, 8);
    const [name, size] = [textAt(header, 0, 4), new DataView(header.buffer).getUint32(4, true)];
    at += 8;
    if (name === 'fmt ') format = file.slice(at, at + size + (size % 2));
    // A recording that was not closed, and a file beyond 4 GB, state no size.
    if (name === 'data') return piecesOf(format, file.slice(at, size && size < 0xffffffff ? at + size : file.size));
    at += size + (size % 2);
  }
  return undefined;
}
