import type {Seconds} from 'ngx-audio-graph';

/** A stretch of a long file, as a file of its own that a browser can decode. */
export interface Piece {
  /** It may hold a little from before its start. */
  readonly file: Blob;
  readonly start: Seconds;
  readonly duration: Seconds;
}

export interface SplitFile {
  readonly sampleRate: number;
  readonly pieces: readonly Piece[];
}

/** About 12 MB of decoded stereo. */
export const PIECE_LENGTH: Seconds = 30;

export async function bytesAt(file: Blob, from: number, length: number): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(from, from + length).arrayBuffer());
}

export function textAt(bytes: Uint8Array, from: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(from, from + length));
}
