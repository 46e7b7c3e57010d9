// As much of the Ogg container (RFC 3533) as it takes to read and change the length of a Vorbis stream.

/** Where the fields of a page's header start. The sizes of its segments come last, a byte for each. */
const POSITION = 6;
const SERIAL = 14;
const CHECKSUM = 22;
const SEGMENT_COUNT = 26;
const SEGMENT_SIZES = 27;
/** "OggS". */
const PAGE_MARK = 0x4f676753;
const POLYNOMIAL = 0x04c11db7;
/** The first page has one segment, and the rate is 12 bytes into it. */
const SAMPLE_RATE = SEGMENT_SIZES + 1 + 12;

export interface VorbisStream {
  readonly sampleRate: number;
  /** The granule position of the last page. */
  readonly frames: number;
  readonly lastPage: readonly [start: number, end: number];
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The CRC of a page, whose own field counts as zeros. */
function checksumOf(page: Uint8Array): number {
  let sum = 0;
  page.forEach((byte, index) => {
    if (index < CHECKSUM || index >= SEGMENT_COUNT) sum ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) sum = (sum << 1) ^ ((sum >> 31) & POLYNOMIAL);
  });
  return sum;
}

/** Where the page that starts here ends, if a whole one does. */
function endOfPage(file: Uint8Array, start: number): number | undefined {
  const sizes = start + SEGMENT_SIZES;
  if (sizes > file.length || viewOf(file).getUint32(start) !== PAGE_MARK) return undefined;
  const body = sizes + file[start + SEGMENT_COUNT];
  const end = file.subarray(sizes, body).reduce((sum, size) => sum + size, body);
  return end <= file.length ? end : undefined;
}

/** Reads a file that starts as Vorbis does. Gives nothing for one that holds several streams, or whose end is damaged. */
export function readVorbis(file: Uint8Array): VorbisStream | undefined {
  const view = viewOf(file);
  let [start, end] = [0, 0];
  // What follows the pages, such as a tag, is passed over.
  for (let next = endOfPage(file, 0); next; next = endOfPage(file, end)) {
    [start, end] = [end, next];
    if (view.getUint32(start + SERIAL) !== view.getUint32(SERIAL)) return undefined;
  }
  if (!start || view.getInt32(start + CHECKSUM, true) !== checksumOf(file.subarray(start, end))) return undefined;
  const sampleRate = view.getUint32(SAMPLE_RATE, true);
  const frames = Number(view.getBigInt64(start + POSITION, true));
  return sampleRate && frames > 0 ? {sampleRate, frames, lastPage: [start, end]} : undefined;
}

/** A copy of a file that claims to have this many frames. */
export function withLength(file: Uint8Array, {lastPage}: VorbisStream, frames: number): Uint8Array<ArrayBuffer> {
  const copy = file.slice();
  const page = copy.subarray(...lastPage);
  viewOf(page).setBigInt64(POSITION, BigInt(frames), true);
  viewOf(page).setInt32(CHECKSUM, checksumOf(page), true);
  return copy;
}
