import {isTooLarge, readAll} from './download';
import type {StreamKind} from './stream-file';

/** How long loading waits for a response with no length to end, in milliseconds. */
const END_TIMEOUT_MS = 700;
/** How long it is still read after that, while it plays as if it were radio. */
const LATE_END_TIMEOUT_MS = 10_000;

export interface ProbeResult {
  /** Missing where the server gives a length or ranges, and where there is `data`. */
  readonly kind?: StreamKind;
  readonly data?: Blob;
  readonly isHls?: boolean;
  /** Set where the server takes no ranges, and states more than a seek would download. */
  readonly isTooLarge?: boolean;
  /** The data, if the response ends in time after all. */
  readonly lateData?: Promise<Blob | undefined>;
}

/** Whether it is a playlist of HTTP Live Streaming, by its name or its type. */
export function isHls(url: string, headers?: Headers): boolean {
  return /\.m3u8($|[?#])/i.test(url) || /mpegurl/i.test(headers?.get('content-type') ?? '');
}

/** Radio has neither a length nor ranges. Nor has a file on some servers, but that comes to an end. */
export async function probe(url: string, isFile: boolean, signal: AbortSignal): Promise<ProbeResult> {
  const request = new AbortController();
  signal.addEventListener('abort', () => request.abort(), {signal: request.signal});
  const init = {signal: request.signal, headers: {range: 'bytes=0-0'}};
  const response = await fetch(url, init).catch(() => undefined);
  // As a Blob, it would lose the address that its segments are relative to.
  if (isHls(url, response?.headers)) {
    request.abort();
    return {isHls: true};
  }
  const isSized = response?.status !== 200 || response.headers.has('content-length');
  if (isSized || isFile || response.headers.has('icy-name')) {
    request.abort();
    if (!isSized) return {kind: isFile ? 'file' : 'live'};
    return {isTooLarge: response?.status === 200 && isTooLarge(Number(response.headers.get('content-length')))};
  }
  const timer = setTimeout(() => request.abort(), LATE_END_TIMEOUT_MS);
  const lateData = readAll(response)
    .catch(() => undefined)
    .finally(() => clearTimeout(timer));
  const data = await Promise.race([lateData, new Promise<undefined>((resolve) => setTimeout(resolve, END_TIMEOUT_MS))]);
  if (data && (await data.slice(0, 7).text()) === '#EXTM3U') return {isHls: true};
  return data ? {data} : {kind: 'unknown', lateData};
}
