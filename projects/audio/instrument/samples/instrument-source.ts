import type {AudioSource} from 'ngx-audio-graph';
import {nameOf, sameSource} from 'ngx-audio-graph/internal';
import type {OtherName} from '../soundfont/name-to-url';
import type {InstrumentName} from '../soundfont/names';

/** A recording for each of some notes, by name or MIDI number. The others are re-pitched from these. */
export type NoteMap = Readonly<Record<string | number, AudioSource>>;

/** A General MIDI name; a soundfont file, as a URL or as its bytes; or a map of note to recording. */
export type InstrumentSource = InstrumentName | OtherName | URL | Blob | ArrayBuffer | NoteMap;

/** A source whose name has become a URL. */
export type Origin = string | Blob | ArrayBuffer | NoteMap;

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
