import type {AudioFetcher, AudioSource} from 'ngx-audio-graph';
import {download, loadError, nameOf, sameSource} from 'ngx-audio-graph/internal';
import {toBytes} from '../soundfont/bytes';
import type {OtherName} from '../soundfont/name-to-url';
import type {InstrumentName} from '../soundfont/names';
import {checkSize} from '../soundfont/parse-soundfont';

/** A recording for each of some notes, by name or MIDI number. The others are re-pitched from these. */
export type NoteMap = Readonly<Record<string | number, AudioSource>>;

/** A General MIDI name; an SF2, SF3 or MIDI.js file, as a URL or as its bytes; or a map of note to recording. */
export type InstrumentSource = InstrumentName | OtherName | URL | Blob | ArrayBuffer | ArrayBufferView | NoteMap;

/** A source whose name has become a URL. */
export type Origin = string | Blob | ArrayBuffer | ArrayBufferView | NoteMap;

export function isName(source: unknown): source is string {
  return typeof source === 'string' && !/[./:?]/.test(source);
}

export function isNoteMap(source: unknown): source is NoteMap {
  return Object.prototype.toString.call(source) === '[object Object]';
}

/** What an error calls it. */
export function nameOfOrigin(origin: Origin): string {
  return isNoteMap(origin) ? 'the map of notes' : nameOf(origin);
}

/** A template may make a new map on every check. */
export function sameOrigin(a: unknown, b: unknown): boolean {
  if (!isNoteMap(a) || !isNoteMap(b)) return a instanceof URL && b instanceof URL ? a.href === b.href : a === b;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => sameSource(a[key], b[key]));
}

/** For a source that is not a name. @throws If the value is wrong. */
export function toOrigin(source: unknown): Origin {
  if (source instanceof URL) return source.href;
  const isFile = typeof source === 'string' || 'arrayBuffer' in Object(source) || 'byteLength' in Object(source);
  if (isFile || isNoteMap(source)) return source as Origin;
  throw new Error('Give it a name, a soundfont file or a map of notes.');
}

/** The bytes of a file, and for a URL where they came from. Rejects with an `AudioLoadError`. */
export async function readOrigin(
  origin: Exclude<Origin, NoteMap>,
  fetcher: AudioFetcher,
  signal: AbortSignal,
  mostMegabytes: number,
  onProgress?: (part: number) => void,
): Promise<{bytes: Uint8Array; url?: string}> {
  const name = nameOf(origin);
  if (typeof origin === 'string') {
    let announced = 0;
    const withinLimit: AudioFetcher = async (...request) => {
      const answer = await fetcher(...request);
      const {ok, headers} = answer as Partial<Response>;
      announced = ok ? Number(headers?.get('content-length')) : 0;
      // The body of a file that is too large is not read.
      return announced > mostMegabytes * 2 ** 20 ? new ArrayBuffer(0) : answer;
    };
    const {bytes, url} = await download(withinLimit, origin, signal, onProgress);
    checkSize(name, bytes.byteLength || announced, mostMegabytes);
    return {bytes: toBytes(bytes), url};
  }
  const blob = origin as Blob;
  checkSize(name, blob.size ?? (origin as ArrayBuffer).byteLength, mostMegabytes);
  const data = await blob.arrayBuffer?.().catch((cause) => Promise.reject(loadError(name, 'undecodable', cause)));
  return {bytes: toBytes(data ?? origin)};
}
