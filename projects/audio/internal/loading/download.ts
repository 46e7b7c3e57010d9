import {InjectionToken, untracked} from '@angular/core';
import {loadError} from './audio-load-error';
import {nameOf} from './audio-source';

type Answer = Response | Blob | ArrayBuffer;

/**
 * Gets a file for `AUDIO_FETCHER`. Only a `Response` gives progress as it arrives. `signal` aborts when the file is no
 * longer wanted.
 */
export type AudioFetcher = (url: string, init: {signal: AbortSignal}) => Promise<Response | Blob | ArrayBuffer>;

/**
 * Fetches every URL that is decoded, and soundfonts and MIDI files. The default is `fetch`. Provide your own to add
 * credentials or to go through `HttpClient`. A URL that is streamed goes through a media element instead.
 */
export const AUDIO_FETCHER = /* @__PURE__ */ new InjectionToken<AudioFetcher>(ngDevMode ? 'AUDIO_FETCHER' : '', {
  factory: () => (url, init) => fetch(url, init),
});

/** A copy that the decoder may take over. */
export async function bytesOf(data: Response | Blob | ArrayBuffer | ArrayBufferView): Promise<ArrayBuffer> {
  if ('arrayBuffer' in data) return data.arrayBuffer();
  const view = ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
  return view.slice().buffer;
}

async function readBody(response: Response, onProgress?: (part: number) => void): Promise<ArrayBuffer> {
  const total = Number(response.headers?.get('content-length'));
  if (!onProgress || !total || !response.body) return response.arrayBuffer();
  const reader = response.body.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let received = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    // A compressed response is longer than it said.
    onProgress(Math.min(1, (received += next.value.length) / total));
  }
  return new Blob(chunks).arrayBuffer();
}

export interface Download<Bytes = ArrayBuffer> {
  readonly bytes: Bytes;
  /** Where they came from, after any redirects. */
  readonly url: string;
}

/** Rejects with an `AudioLoadError`. */
export function download(
  fetcher: AudioFetcher,
  url: string,
  signal: AbortSignal,
  onProgress?: (part: number) => void,
): Promise<Download> {
  return downloadWith(fetcher, url, signal, (answer) =>
    'ok' in answer ? readBody(answer, onProgress) : bytesOf(answer),
  );
}

/** Lets a response that the app has fetched be read as one to a URL is. Unlike a stream, it can then be read again. */
export function fetcherOf(source: Response | ReadableStream<Uint8Array>): AudioFetcher {
  return async () => ('ok' in source ? source.clone() : new Response(source));
}

/** As `download`, with another way to get the bytes of a good answer. */
export async function downloadWith<Bytes>(
  fetcher: AudioFetcher,
  url: string,
  signal: AbortSignal,
  read: (answer: Answer) => Promise<Bytes>,
): Promise<Download<Bytes>> {
  try {
    // It may read a signal, such as a token, while the caller is an effect.
    const answer = await untracked(() => fetcher(url, {signal}));
    if (!('ok' in answer)) return {bytes: await read(answer), url};
    if (answer.ok) return {bytes: await read(answer), url: answer.redirected ? answer.url : url};
    throw answer;
  } catch (cause) {
    // An error of HttpClient has a status too.
    const status = (cause as Partial<Response> | undefined)?.status || undefined;
    throw loadError(nameOf(url), status ? 'status' : 'network', cause, status);
  }
}

/** The start of a file, a character for each byte. */
export function headOf(bytes: ArrayBuffer): string {
  return String.fromCharCode(...new Uint8Array(bytes.slice(0, 256)));
}

/** Throws an `AudioLoadError` for bytes that are plainly not what was asked for. */
export function rejectNonAudio(name: string, bytes: ArrayBuffer): void {
  if (!bytes.byteLength) throw loadError(name, 'empty');
  if (/^(\xef\xbb\xbf)?\s*<(!doctype|!--|html|head|body)/i.test(headOf(bytes))) throw loadError(name, 'html');
}
