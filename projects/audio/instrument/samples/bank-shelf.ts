import {inject, Injectable} from '@angular/core';
import {AUDIO_FETCHER, AudioBufferService} from 'ngx-audio-graph';
import {download, loadError} from 'ngx-audio-graph/internal';
import {noteToMidi} from '../notes/notes';
import {parseSoundfont, soundfontError} from '../soundfont/parse-soundfont';
import {isNoteMap, nameOfOrigin, type NoteMap, type Origin, sameOrigin} from './instrument-source';
import {type BankContents, SampleBank} from './sample-bank';

/** A bank that is in use. */
export interface Loan {
  /** Rejects with an `AudioLoadError`. */
  readonly bank: Promise<SampleBank>;
  /** Told how far the download is, from 0 to 1. */
  readonly watchers: Set<(part: number) => void>;
  /** Makes the next borrower start afresh. */
  discard(): void;
}

interface Entry extends Loan {
  readonly origin: Origin;
  readonly sampleRate: number;
  readonly controller: AbortController;
  borrowers: number;
}

function readMap(map: NoteMap): BankContents {
  const name = nameOfOrigin(map);
  const given = Object.entries(map).filter(([, source]) => source);
  if (!given.length) throw soundfontError(name, 'empty', 'it has no notes');
  return {sources: new Map(given.map(([note, source]) => [noteToMidi(note), source])), padded: false};
}

/** A note's URL is relative to the file that lists it. */
function resolve(url: string, file: string): string {
  if (/^([a-z][\w+.-]*:|\/\/)/i.test(url) || /^(data|blob):/.test(file)) return url;
  if (url.startsWith('/')) return (/^([a-z][\w+.-]*:)?\/\/[^/]*/i.exec(file)?.[0] ?? '') + url;
  const [path] = file.split(/[?#]/, 1);
  return path.slice(0, path.lastIndexOf('/') + 1) + url;
}

/** Lends one bank to all instruments on the same file, and lets it go with the last of them: a piano takes 90 MB. */
@Injectable({providedIn: 'root'})
export class BankShelf {
  private readonly fetcher = inject(AUDIO_FETCHER);
  private readonly loader = inject(AudioBufferService);
  private readonly entries = new Set<Entry>();

  /** @param until Ends the loan. */
  borrow(origin: Origin, context: BaseAudioContext, until: AbortSignal): Loan {
    const entry =
      [...this.entries].find((one) => one.sampleRate === context.sampleRate && sameOrigin(one.origin, origin)) ??
      this.open(origin, context);
    entry.borrowers++;
    until.addEventListener('abort', () =>
      // A moment later, because a view that replaces another is made after that one has gone.
      queueMicrotask(() => {
        if (--entry.borrowers) return;
        entry.discard();
        entry.controller.abort();
      }),
    );
    return entry;
  }

  private open(origin: Origin, context: BaseAudioContext): Entry {
    const controller = new AbortController();
    const watchers = new Set<(part: number) => void>();
    const contents = this.read(origin, controller.signal, (part) => watchers.forEach((watcher) => watcher(part)));
    const entry: Entry = {
      origin,
      sampleRate: context.sampleRate,
      controller,
      watchers,
      borrowers: 0,
      bank: contents.then((found) => new SampleBank(found, context, this.loader, controller.signal)),
      discard: () => this.entries.delete(entry),
    };
    this.entries.add(entry);
    return entry;
  }

  private async read(origin: Origin, signal: AbortSignal, onProgress: (part: number) => void): Promise<BankContents> {
    if (isNoteMap(origin)) return readMap(origin);
    const name = nameOfOrigin(origin);
    if (typeof origin === 'string') {
      const file = await download(this.fetcher, origin, signal, onProgress);
      const sources = parseSoundfont(new Uint8Array(file.bytes), name);
      sources.forEach((url, note) => sources.set(note, resolve(url, file.url)));
      return {sources, padded: true};
    }
    const bytes = await ('arrayBuffer' in origin
      ? origin.arrayBuffer().catch((cause) => Promise.reject(loadError(name, 'undecodable', cause)))
      : origin);
    return {sources: parseSoundfont(new Uint8Array(bytes), name), padded: true};
  }
}
