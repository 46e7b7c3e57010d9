import {bytesOf} from 'ngx-audio-graph/internal';

const PIECE_BYTES = 2 ** 21;

/** The bytes of a file. A browser's own `arrayBuffer()` copies them all in one task, which holds up the page. */
export async function readInPieces(file: Blob | ArrayBuffer, signal: AbortSignal): Promise<ArrayBuffer> {
  if (!('size' in file) || file.size <= PIECE_BYTES) return bytesOf(file);
  const bytes = new Uint8Array(file.size);
  for (let at = 0; at < file.size; at += PIECE_BYTES) {
    signal.throwIfAborted();
    bytes.set(new Uint8Array(await file.slice(at, at + PIECE_BYTES).arrayBuffer()), at);
  }
  return bytes.buffer;
}
