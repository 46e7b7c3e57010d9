/**
 * How bytes hold samples. Integers and floats are little-endian. `'mulaw'` and `'alaw'` are those of G.711, for
 * telephones.
 */
export type PcmFormat = 'int16' | 'float32' | 'mulaw' | 'alaw';

/**
 * Interleaved samples: an `Int16Array`, a `Float32Array`, bytes, or the base64 of bytes. Bytes may end in the middle of
 * a sample. The player copies each chunk, so you may use its buffer again.
 */
export type PcmChunk = Int16Array | Float32Array | ArrayBuffer | ArrayBufferView | string;

const FULL_SCALE = 32768;

function fromMuLaw(byte: number): number {
  const bits = ~byte;
  const magnitude = ((((bits & 15) << 3) + 132) << ((bits >> 4) & 7)) - 132;
  return (bits & 128 ? -magnitude : magnitude) / FULL_SCALE;
}

function fromALaw(byte: number): number {
  const bits = byte ^ 0x55;
  const [exponent, mantissa] = [(bits >> 4) & 7, ((bits & 15) << 4) + 8];
  const magnitude = exponent ? (mantissa + 256) << (exponent - 1) : mantissa;
  return (bits & 128 ? magnitude : -magnitude) / FULL_SCALE;
}

const READERS: Record<PcmFormat, readonly [bytes: number, read: (view: DataView, at: number) => number]> = {
  int16: [2, (view, at) => view.getInt16(at, true) / FULL_SCALE],
  float32: [4, (view, at) => view.getFloat32(at, true)],
  mulaw: [1, (view, at) => fromMuLaw(view.getUint8(at))],
  alaw: [1, (view, at) => fromALaw(view.getUint8(at))],
};

/** @throws For any other value. */
export function toFormat(value: unknown): PcmFormat {
  const formats = Object.keys(READERS);
  if (!formats.includes(value as string)) throw new Error(`Use ${formats.join(', ')}.`);
  return value as PcmFormat;
}

/** Unlike `instanceof`, this knows the objects of another window. */
function typeOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isChunk(value: unknown): value is PcmChunk {
  return ArrayBuffer.isView(value) || ['String', 'ArrayBuffer'].includes(typeOf(value));
}

function fromBase64(text: string): Uint8Array {
  try {
    const letters = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    return new Uint8Array(letters.length).map((_, at) => letters.charCodeAt(at));
  } catch (cause) {
    throw new Error(`A chunk is text, but not base64: ${JSON.stringify(text.slice(0, 40))}.`, {cause});
  }
}

function bytesOf(chunk: unknown): Uint8Array {
  const type = typeOf(chunk);
  if (typeof chunk === 'string') return fromBase64(chunk);
  if (type === 'ArrayBuffer') return new Uint8Array(chunk as ArrayBuffer);
  if (ArrayBuffer.isView(chunk) && /^(u?int8|dataview)/i.test(type)) {
    return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  }
  const hint = type === 'Blob' ? " For a WebSocket, set binaryType to 'arraybuffer'." : '';
  throw new Error(`A chunk is of type ${type}. Use an Int16Array, a Float32Array, bytes or base64.${hint}`);
}

/** One such sample would silence every filter that it reaches, for good. */
function finite(sample: number): number {
  return isFinite(sample) ? sample : 0;
}

/** Turns the chunks of one stream into floats. */
export class ChunkDecoder {
  /** The first bytes of a sample that the last chunk ended in. */
  #rest = new Uint8Array(0);

  constructor(private readonly format: PcmFormat) {}

  /** Keeps no hold on the chunk. @throws If it is no `PcmChunk`. */
  decode(chunk: unknown): Float32Array {
    const type = typeOf(chunk);
    if (type === 'Float32Array') return (chunk as Float32Array).map(finite);
    if (type === 'Int16Array') return new Float32Array(chunk as Int16Array).map((sample) => sample / FULL_SCALE);

    const added = bytesOf(chunk);
    const bytes = new Uint8Array(this.#rest.length + added.length);
    bytes.set(this.#rest);
    bytes.set(added, this.#rest.length);
    const [size, read] = READERS[this.format];
    const view = new DataView(bytes.buffer);
    const samples = new Float32Array(Math.floor(bytes.length / size)).map((_, at) => finite(read(view, at * size)));
    this.#rest = bytes.slice(samples.length * size);
    return samples;
  }
}
