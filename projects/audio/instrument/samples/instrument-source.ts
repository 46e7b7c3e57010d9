import type {AudioFetcher, AudioSource} from 'ngx-audio-graph';
import {download, loadError, nameOf, sameSource} from 'ngx-audio-graph/internal';
import {toBytes} from '../soundfont/bytes';
import type {OtherName} from '../soundfont/name-to-url';
import type {InstrumentName} from '../soundfont/names';
import {checkSize} from '../soundfont/parse-soundfont';

/**
 * Your own recordings, by note name or MIDI number: `{C3: 'low.wav', C5: ['high.ogg', 'high.mp3']}`. Each is a source
 * as for `waSound`.
 *
 * A note with no recording is re-pitched from the nearest one. For a recording that is out of tune, give its true pitch
 * as the key: `{'60.2': 'c.wav'}`.
 */
export type NoteMap = Readonly<Record<string | number, AudioSource>>;

/**
 * Where an instrument's sound comes from.
 *
 * - A General MIDI name, one of `INSTRUMENT_NAMES`. It loads a MIDI.js file of the chosen `soundfont` and `format`.
 * - The URL of an SF2, SF3 or MIDI.js file. A string is a URL if it has any of `. / : ?`.
 * - Such a file as a `Blob` or as bytes.
 * - A `NoteMap` of your own recordings.
 *
 * A file's bytes tell its format. SFZ and DLS are not supported. An HTML page, a file with no notes, and one that is
 * damaged, cut short or of another kind each give an `AudioLoadError` that names the file and the cause.
 *
 * **A MIDI.js file** is JavaScript or JSON that maps notes to `data:` URLs or ordinary URLs. Those are relative to the
 * file, after any redirect. The file is scanned and never evaluated. It may be UTF-8 or UTF-16, with any preamble,
 * quotes, comments and order of keys. Up to 60 ms of silence before a note is skipped, because MP3 encoders add about
 * 25 ms. Notes keep the tuning of their recordings, so a piano's top octaves are sharp, as on the real instrument.
 *
 * **An SF2 or SF3 bank** is downloaded and kept whole. Decoded samples take 4 bytes a frame, which is twice their size
 * in an SF2. `Preset` tells how a bank is played. A bank past one of these limits gives an `AudioLoadError` that names
 * it:
 *
 * | What | Limit |
 * | --- | --- |
 * | The file | 2,047 MB |
 * | Each of its tables | 65,536 entries |
 * | A zone | 64 modulators |
 * | A preset | 20,000 zones, and samples of 8 times the file's size |
 */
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
