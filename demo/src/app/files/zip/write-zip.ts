export type ZipFiles = ReadonlyMap<string, Blob>;

/** Audio and images are stored as they are: most are compressed already. */
const TEXT = /\.(json|html|js|css|svg|md|txt|webmanifest)$/;

export class UnreadableFileError extends Error {
  constructor(
    readonly path: string,
    cause: unknown,
  ) {
    super(`“${path}” cannot be read.`, {cause});
  }
}

/** Collects a zip from a stream. For the bytes of a stored file it keeps the file itself, which is on disk already. */
class ZipParts {
  private readonly parts: BlobPart[] = [];
  private bytesToSkip = 0;

  readonly writable = new WritableStream<Uint8Array<ArrayBuffer>>({
    write: (bytes) => {
      const skipped = Math.min(this.bytesToSkip, bytes.length);
      this.bytesToSkip -= skipped;
      if (skipped < bytes.length) this.parts.push(bytes.slice(skipped));
    },
  });

  /** The next bytes of the stream are those of `file`. */
  expect(file: Blob): void {
    this.parts.push(file);
    this.bytesToSkip = file.size;
  }

  toBlob(): Blob {
    return new Blob(this.parts, {type: 'application/zip'});
  }
}

/**
 * Packs files of any size, as Zip64 where that is needed. The result refers to the files and copies none, so it takes
 * neither memory nor storage, and can be downloaded from a full disk to another.
 * @throws UnreadableFileError, or what `onProgress` throws.
 */
export async function writeZip(files: ZipFiles, onProgress?: (done: number, total: number) => void): Promise<Blob> {
  const {SliceReader, ZipWriter} = await import('./zip-library');
  const total = [...files.values()].reduce((sum, {size}) => sum + size, 0);
  const parts = new ZipParts();
  const zip = new ZipWriter(parts.writable);
  let done = 0;
  for (const [path, file] of files) {
    const reader = new SliceReader(file, (position) => onProgress?.(done + position, total));
    await zip
      .add(path, reader, TEXT.test(path) ? {} : {level: 0, onstart: () => parts.expect(file)})
      .catch((error: unknown) => {
        throw reader.failure ? new UnreadableFileError(path, reader.failure) : error;
      });
    done += file.size;
  }
  await zip.close();
  return parts.toBlob();
}
