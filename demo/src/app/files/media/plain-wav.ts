import {findChunk, textAt, viewOf} from './encoding';

/** The widths of the fields of a format chunk, up to the end of the numbers in an extensible one. */
const FORMAT_FIELDS = [2, 2, 4, 4, 2, 2, 2, 2, 4, 2];

function swap(bytes: Uint8Array, start: number, width: number): void {
  for (let low = start, high = start + width - 1; low < high; low++, high--) {
    [bytes[low], bytes[high]] = [bytes[high], bytes[low]];
  }
}

function fromBigEndian(bytes: Uint8Array): void {
  const format = findChunk(bytes, 'fmt ', false, 16);
  const data = findChunk(bytes, 'data', false);
  if (!format || !data) return;

  const width = Math.ceil(viewOf(bytes).getUint16(format.start + 14) / 8);
  const end = Math.min(bytes.length, data.start + data.size);
  if (width > 1) for (let at = data.start; at + width <= end; at += width) swap(bytes, at, width);

  for (let start = 20; start <= data.start;) {
    const size = viewOf(bytes).getUint32(start - 4);
    swap(bytes, start - 4, 4);
    start += size + (size % 2) + 8;
  }
  let at = format.start;
  for (const field of FORMAT_FIELDS) {
    if (at + field <= format.start + format.size) swap(bytes, at, field);
    at += field;
  }
}

/** RF64 keeps the size of its audio in a chunk of its own. Within the limit on files, it fits 32 bits. */
function fromRf64(bytes: Uint8Array): void {
  const sizes = findChunk(bytes, 'ds64', true, 16);
  const data = findChunk(bytes, 'data', true);
  if (sizes && data) bytes.copyWithin(data.start - 4, sizes.start + 8, sizes.start + 12);
}

/** Rewrites RIFX and RF64 in place as ordinary WAV, which is all that the decoder library reads. */
export function toPlainWav(bytes: Uint8Array): Uint8Array {
  const container = textAt(bytes, 0);
  if (container === 'RIFX') fromBigEndian(bytes);
  else if (container !== 'RIFF') fromRf64(bytes);
  bytes.set(new TextEncoder().encode('RIFF'));
  return bytes;
}
