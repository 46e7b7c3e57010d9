/** The most that is kept of a response, or downloaded for the sake of a seek, in megabytes. */
export const LARGEST_DOWNLOAD = 256;
export const SEEK_NEEDS = `a server that takes Range requests, or a file under ${LARGEST_DOWNLOAD} MB`;

export function isTooLarge(bytes: number): boolean {
  return bytes > LARGEST_DOWNLOAD * 1e6;
}

/** Reads a whole file, for a server that lets no element seek. @returns Nothing where the file is too large. */
export async function readAll({ok, status, headers, body}: Response, onData?: () => void): Promise<Blob | undefined> {
  if (!ok) throw new Error(`The server answered ${status}.`);
  const reader = body!.getReader();
  const stated = Number(headers.get('content-length')) || 0;
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  while (!isTooLarge(Math.max(size, stated))) {
    const {done, value} = await reader.read();
    if (done) return new Blob(chunks, {type: headers.get('content-type') ?? ''});
    chunks.push(value);
    size += value.length;
    onData?.();
  }
  void reader.cancel();
  return undefined;
}
