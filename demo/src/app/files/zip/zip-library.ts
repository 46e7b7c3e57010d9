// Only ever imported lazily. Naming what is used lets the bundler leave out the rest.
import {configure, Reader} from '@zip.js/zip.js';

export {ERR_UNSUPPORTED_COMPRESSION, ZipReader, ZipWriter} from '@zip.js/zip.js';

// A piece is too small to hold up a press, so the work needs no worker.
configure({useWebWorkers: false, chunkSize: 1024 * 1024});

/** Reads a piece at a time. The library's `BlobReader` uses `Blob.stream()`, which WebKit lets run far ahead. */
export class SliceReader extends Reader<Blob> {
  /** What the browser threw when it could not read the Blob. */
  failure?: unknown;

  /** `onRead` may throw to end the work, which the library's own callbacks cannot. */
  constructor(
    private readonly blob: Blob,
    private readonly onRead?: (position: number) => void,
  ) {
    super(blob);
    this.size = blob.size;
  }

  override async readUint8Array(start: number, length: number): Promise<Uint8Array> {
    this.onRead?.(start);
    try {
      return new Uint8Array(await this.blob.slice(start, start + length).arrayBuffer());
    } catch (error) {
      throw (this.failure = error);
    }
  }
}
