/** The most that is downloaded for the sake of a seek, in megabytes. */
export const LARGEST_DOWNLOAD = 256;

/** Reads a whole file, for a server that lets no element seek. @returns Nothing where the file is too large. */
export async function readAll({ok, status, headers, body}: Response, onData?: () => void): Promise<Blob | undefined> {
  if (!ok) throw new Error(`The server answered ${status}.`);
  const reader = body!.getReader();
  const stated = Number(headers.get('content-length'));
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  while (Math.max(size, stated) <= LARGEST_DOWNLOAD * 1e6) {
    const {done, value} = await reader.read();
    if (done) return new Blob(chunks, {type: headers.get('content-type') ?? ''});
    chunks.push(value);
    size += value.length;
    onData?.();
  }
  void reader.cancel();
  return undefined;
}
