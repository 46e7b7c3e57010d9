import {AudioLoadError, type AudioLoadFailure} from 'ngx-audio-graph';
import {loadError} from 'ngx-audio-graph/internal';
import {parseNote} from '../notes/notes';
import {type Token, tokensOf} from './tokens';

/** Windows tools write UTF-16, with or without a mark. Such a file starts in ASCII, so zeros give it away. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

export function soundfontError(name: string, reason: AudioLoadFailure, problem: string): AudioLoadError {
  return new AudioLoadError(`Cannot load ${name}: ${problem}.`, name, reason);
}

export function checkSize(name: string, bytes: number, mostMegabytes: number): void {
  if (bytes > mostMegabytes * 2 ** 20) throw soundfontError(name, 'undecodable', `it is over ${mostMegabytes} MB`);
}

/**
 * The URL of each MIDI number in a MIDI.js or JSON soundfont. The file is scanned, never evaluated.
 * Throws an `AudioLoadError` under `name`.
 */
export function parseSoundfont(bytes: Uint8Array, name: string): Map<number, string> {
  if (!bytes.length) throw loadError(name, 'empty');
  const decoder = new TextDecoder(encodingOf(bytes));
  // Such as a song, a zip or a DLS bank, which may be far too large to read as text.
  if (/[^\s -\uffff]/.test(decoder.decode(bytes.subarray(0, 32)))) {
    throw soundfontError(name, 'undecodable', 'it is not an SF2, SF3 or MIDI.js soundfont');
  }
  const text = decoder.decode(bytes);
  if (text.trimStart().startsWith('<')) throw loadError(name, 'html');

  const notes = new Map<number, string>();
  let key: Token | undefined;
  let last: Token | undefined;
  let unclosed = 0;
  for (const token of tokensOf(text)) {
    if (token.kind === 'open' || (token.kind === 'mark' && token.text === '{')) unclosed++;
    if (token.kind === 'mark' && token.text === '}') unclosed--;
    if (token.kind === 'string' && last?.kind === 'mark' && last.text === ':') {
      const note = parseNote(key?.text);
      const url = token.text.trim();
      if (note !== undefined && url) notes.set(note, url);
    }
    [key, last] = [last, token];
  }

  if (!notes.size) {
    throw soundfontError(name, 'empty', 'it has no notes. A soundfont lists them as "C4": "data:audio/mp3;base64,…"');
  }
  if (unclosed > 0) throw soundfontError(name, 'undecodable', 'it is cut short. Download it again');
  return notes;
}

/** The bytes of a base64 `data:` URL, or nothing for any other URL. Throws if they are damaged. */
export function inlineBytes(url: string): ArrayBuffer | undefined {
  const head = /^data:[^,]*;base64,/i.exec(url)?.[0];
  if (!head) return undefined;
  const text = atob(decodeURIComponent(url.slice(head.length)));
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes.buffer;
}
