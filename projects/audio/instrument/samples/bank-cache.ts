import {inject, Injectable} from '@angular/core';
import {AUDIO_FETCHER, AudioBufferService} from 'ngx-audio-graph';
import {noteToMidi} from '../notes/notes';
import type {PresetBank} from '../sf2/preset-bank';
import {riffKindOf} from '../soundfont/bytes';
import {parseSoundfont, soundfontError} from '../soundfont/parse-soundfont';
import {isNoteMap, nameOfOrigin, type NoteMap, type Origin, readOrigin, sameOrigin} from './instrument-source';
import {type BankContents, SampleBank} from './sample-bank';

export type Bank = SampleBank | PresetBank;

/** The part of a load's progress that the download of a bank stands for. */
export const DOWNLOAD = 0.5;

/** No browser holds more in one piece. */
const MOST_MEGABYTES = 2047;

/** A bank that is in use. */
export interface BankRef {
  /** Rejects with an `AudioLoadError`. */
  readonly bank: Promise<Bank>;
  /** Told how far the download is, from 0 to 1. */
  readonly watchers: Set<(part: number) => void>;
  /** Makes the next user start afresh. */
  discard(): void;
}

interface Entry extends BankRef {
  readonly origin: Origin;
  readonly sampleRate: number;
  readonly controller: AbortController;
  users: number;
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

/** Shares one bank among all instruments on the same file, and lets it go with the last of them: a piano takes 90 MB. */
@Injectable({providedIn: 'root'})
export class BankCache {
  private readonly fetcher = inject(AUDIO_FETCHER);
  private readonly loader = inject(AudioBufferService);
  private readonly entries = new Set<Entry>();

  /** @param until Releases the bank. */
  acquire(origin: Origin, context: BaseAudioContext, until: AbortSignal): BankRef {
    const entry =
      [...this.entries].find((one) => one.sampleRate === context.sampleRate && sameOrigin(one.origin, origin)) ??
      this.open(origin, context);
    entry.users++;
    until.addEventListener('abort', () =>
      // A moment later, because a view that replaces another is made after that one has gone.
      queueMicrotask(() => {
        if (--entry.users) return;
        entry.discard();
        entry.controller.abort();
      }),
    );
    return entry;
  }

  private open(origin: Origin, context: BaseAudioContext): Entry {
    const controller = new AbortController();
    const watchers = new Set<(part: number) => void>();
    const entry: Entry = {
      origin,
      sampleRate: context.sampleRate,
      controller,
      watchers,
      users: 0,
      bank: this.read(origin, context, controller.signal, (part) => watchers.forEach((watcher) => watcher(part))),
      discard: () => this.entries.delete(entry),
    };
    this.entries.add(entry);
    return entry;
  }

  private async read(
    origin: Origin,
    context: BaseAudioContext,
    signal: AbortSignal,
    onProgress: (part: number) => void,
  ): Promise<Bank> {
    const name = nameOfOrigin(origin);
    const ofSamples = (contents: BankContents): Bank => new SampleBank(name, contents, context, this.loader, signal);
    if (isNoteMap(origin)) return ofSamples(readMap(origin));
    const {bytes, url: file} = await readOrigin(origin, this.fetcher, signal, MOST_MEGABYTES, onProgress);
    // An app with no such bank never downloads this part.
    if (riffKindOf(bytes) === 'sfbk') return new (await import('../sf2/preset-bank')).PresetBank(bytes, name);
    const sources = parseSoundfont(bytes, name);
    if (file) sources.forEach((url, note) => sources.set(note, resolve(url, file)));
    return ofSamples({sources, padded: true});
  }
}

/** Waits for a bank. After a failure, the next user starts afresh. */
export async function bankOf(ref: BankRef, onProgress: (part: number) => void = () => undefined): Promise<Bank> {
  ref.watchers.add(onProgress);
  try {
    return await ref.bank;
  } catch (error) {
    ref.discard();
    throw error;
  } finally {
    ref.watchers.delete(onProgress);
  }
}
