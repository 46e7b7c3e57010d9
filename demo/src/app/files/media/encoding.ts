export interface Encoding {
  /** As a user would search for it, such as "WAV (IMA ADPCM)". */
  name: string;
  /** Set for what some browser refuses and a decoder library reads. */
  convertWith?: 'wav' | 'aiff' | 'caf';
}

export interface Chunk {
  id: string;
  /** Of the chunk's content. */
  start: number;
  size: number;
}

/** Enough to reach the format chunk behind the metadata that recorders put first. */
const HEAD_BYTES = 256 * 1024;

const PCM = 1;
const FLOAT = 3;
const EXTENSIBLE = 0xfffe;
const WAV_CODECS: Record<number, string> = {
  0x0001: 'PCM',
  0x0002: 'Microsoft ADPCM',
  0x0003: 'floating point',
  0x0006: 'A-law',
  0x0007: 'µ-law',
  0x0011: 'IMA ADPCM',
  0x0031: 'GSM 6.10',
  0x0050: 'MPEG',
  0x0055: 'MP3',
  0x0161: 'Windows Media Audio',
  0x2000: 'Dolby AC-3',
};

const SIGNATURES: [signature: string, name: string, offset?: number][] = [
  ['fLaC', 'FLAC'],
  ['OggS', 'Ogg'],
  ['ID3', 'MP3'],
  ['\xff\xfb', 'MP3'],
  ['\xff\xf3', 'MP3'],
  ['\xff\xf1', 'AAC'],
  ['ftyp', 'MP4 (AAC or Apple Lossless)', 4],
  ['\x1a\x45\xdf\xa3', 'WebM or Matroska'],
  ['\x30\x26\xb2\x75', 'Windows Media Audio'],
  ['\x0b\x77', 'Dolby AC-3'],
  ['#!AMR', 'AMR'],
  ['MAC ', 'Monkey’s Audio'],
  ['wvpk', 'WavPack'],
  ['DSD ', 'DSD'],
  ['.snd', 'Sun AU'],
  ['riff', 'Wave64'],
  ['MThd', 'MIDI, which holds notes rather than sound'],
];

export function textAt(bytes: Uint8Array, start: number, length = 4): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Finds a chunk of a WAV or AIFF file, provided that `needed` bytes of it are there. */
export function findChunk(bytes: Uint8Array, id: string, littleEndian: boolean, needed = 0): Chunk | undefined {
  for (let start = 20; start + needed <= bytes.length;) {
    const size = viewOf(bytes).getUint32(start - 4, littleEndian);
    if (textAt(bytes, start - 8) === id) return {id, start, size};
    start += size + (size % 2) + 8;
  }
  return undefined;
}

function wavEncoding(head: Uint8Array, container: string): Encoding {
  const littleEndian = container !== 'RIFX';
  const format = findChunk(head, 'fmt ', littleEndian, 16);
  if (!format) return {name: 'WAV'};
  const field = (offset: number): number => viewOf(head).getUint16(format.start + offset, littleEndian);
  const tag = field(0) === EXTENSIBLE && format.start + 26 <= head.length ? field(24) : field(0);
  const codec = WAV_CODECS[tag] ?? `codec 0x${tag.toString(16)}`;
  const linear = tag === PCM || tag === FLOAT;
  const name = `${container === 'RIFF' ? 'WAV' : `${container} WAV`} (${linear ? `${field(14)}-bit ` : ''}${codec})`;
  const refusedSomewhere = container !== 'RIFF' || codec.endsWith('ADPCM') || field(14) === 64;
  return refusedSomewhere ? {name, convertWith: 'wav'} : {name};
}

export async function headOf(file: Blob): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
}

/**
 * Tells a file's encoding from its first bytes, whatever its name says. It is for what mediabunny does not know: the
 * files that need converting, and the names of those that nothing here plays.
 */
export function encodingOf(head: Uint8Array): Encoding | undefined {
  const [container, form] = [textAt(head, 0), textAt(head, 8)];
  if (form === 'WAVE' && ['RIFF', 'RIFX', 'RF64', 'BW64'].includes(container)) return wavEncoding(head, container);
  if (container === 'caff') return {name: `Core Audio (${textAt(head, 28).trim()})`, convertWith: 'caf'};
  if (container === 'FORM' && form.startsWith('AIF')) {
    const common = form === 'AIFC' && findChunk(head, 'COMM', false, 22);
    return {name: common ? `AIFF-C (${textAt(head, common.start + 18).trim()})` : 'AIFF', convertWith: 'aiff'};
  }
  const match = SIGNATURES.find(([signature, , offset = 0]) => textAt(head, offset, signature.length) === signature);
  return match && {name: match[1]};
}
