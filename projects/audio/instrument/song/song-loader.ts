import {signal, untracked} from '@angular/core';
import {AUDIO_FETCHER} from 'ngx-audio-graph';
import {type DirectiveHost, holdRender, isInert, nameOf, outsideZone, type VoiceAudio} from 'ngx-audio-graph/internal';
import type {SoundStatus} from 'ngx-audio-graph/player';
import {bankOf, BankShelf, type Loan} from '../samples/bank-shelf';
import {
  type InstrumentSource,
  isName,
  type Origin,
  readOrigin,
  sameOrigin,
  toOrigin,
} from '../samples/instrument-source';
import {
  DEFAULT_FORMAT,
  DEFAULT_SOUNDFONT,
  NAME_TO_URL,
  nameToUrl,
  type SoundfontFormat,
} from '../soundfont/name-to-url';
import {errorUnder} from '../soundfont/parse-soundfont';
import type {Banks} from './load-programs';
import {readSongFile} from './parse-midi-file';
import {MOST_SONG_MEGABYTES} from './read-tracks';
import type {SongFile} from './song';
import type {SongMix} from './song-mix';

/** A MIDI file: its URL, the file, or its bytes. */
export type MidiFileSource = string | URL | Blob | ArrayBuffer | ArrayBufferView;

/** The inputs that say what to load. Null is a value that is still to come. */
export interface SongWish {
  readonly source?: MidiFileSource | null;
  readonly soundfont?: InstrumentSource | null;
  readonly format?: SoundfontFormat | null;
  readonly encoding?: string | null;
}

/** The part of the progress that the download of a bank stands for. */
const DOWNLOAD = 0.5;

/** A song and its instruments, and how far they have loaded. Only the latest wish ever arrives. */
export class SongLoader {
  readonly status = signal<SoundStatus>('idle');
  readonly progress = signal(0);
  /** It is there before its instruments are. */
  readonly file = signal<SongFile | undefined>(undefined);
  audio?: VoiceAudio;

  private wish: SongWish = {};
  private controller = new AbortController();
  private loading?: Promise<void>;

  /** @param onSettled Called when a load has succeeded or failed. */
  constructor(
    private readonly context: BaseAudioContext,
    private readonly host: DirectiveHost,
    private readonly mix: SongMix,
    private readonly onSettled: () => void,
  ) {}

  /** Starts to load what differs from the last call. @returns Whether the song is another one. */
  choose(wish: SongWish): boolean {
    const last = this.wish;
    const isNew = !sameOrigin(wish.source, last.source);
    const isReadAnew = isNew || wish.encoding !== last.encoding;
    this.wish = wish;
    if (isReadAnew || !sameOrigin(wish.soundfont, last.soundfont) || wish.format !== last.format) {
      if (isReadAnew) this.file.set(undefined);
      this.reset('idle');
      this.start();
    }
    return isNew;
  }

  /** As `load`, for a caller that does not wait: a failure has been reported already. */
  start(): void {
    outsideZone(() => this.load().catch(() => undefined));
  }

  /** A failure is reported, and rejects too. After one, it tries again. A load that is replaced waits for the next. */
  load(): Promise<void> {
    const {wish, context, host} = this;
    if (!wish.source || wish.soundfont === null || isInert(context) || host.destroyRef.destroyed)
      return Promise.resolve();
    if (!this.loading) holdRender(context, (this.loading = outsideZone(() => untracked(() => this.attempt()))));
    return this.loading;
  }

  /** Forgets the instruments, and gives up a load. */
  reset(status: SoundStatus): void {
    this.controller.abort();
    this.controller = new AbortController();
    this.loading = this.audio = this.host.failure = undefined;
    this.progress.set(0);
    this.status.set(status);
  }

  private async attempt(): Promise<void> {
    const {host} = this;
    const {signal} = this.controller;
    host.failure = undefined;
    this.status.set('loading');
    try {
      const audio = await this.open(signal);
      signal.throwIfAborted();
      this.audio = audio;
    } catch (cause) {
      if (signal.aborted) return this.loading;
      const error = errorUnder(host.name, cause);
      this.reset('error');
      host.report((host.failure = error));
      this.onSettled();
      throw error;
    }
    this.progress.set(1);
    this.status.set('loaded');
    this.onSettled();
  }

  private async open(signal: AbortSignal): Promise<VoiceAudio> {
    const {host, mix} = this;
    const advance = (part: number): void => void (signal.aborted || this.progress.set(Math.min(0.99, part)));
    // Borrowed at once, so that a bank which the last song used is kept.
    const banks = this.banksFor(signal, (part) => advance(part * DOWNLOAD));
    const [file, {openSong}] = await Promise.all([this.file() ?? this.read(signal), import('./song-audio'), banks]);
    return openSong(file, banks, {host, mix}, signal, (part) => advance(DOWNLOAD + part * (1 - DOWNLOAD)));
  }

  private banksFor(signal: AbortSignal, onProgress: (part: number) => void): Banks {
    const {injector} = this.host;
    const soundfont = this.wish.soundfont || DEFAULT_SOUNDFONT;
    const borrow = (origin: Origin): Loan => injector.get(BankShelf).borrow(origin, this.context, signal);
    if (!isName(soundfont)) return bankOf(borrow(toOrigin(soundfont)), onProgress);
    const toUrl = injector.get(NAME_TO_URL);
    return (name) => {
      // Of the default host's sets, only this one has drums.
      const set = name === 'percussion' && toUrl === nameToUrl ? 'FluidR3_GM' : soundfont;
      return bankOf(borrow(toUrl(name, set, this.wish.format ?? DEFAULT_FORMAT)));
    };
  }

  private async read(signal: AbortSignal): Promise<SongFile> {
    const {source, encoding} = this.wish;
    const origin = source instanceof URL ? source.href : source!;
    const {bytes} = await readOrigin(origin, this.host.injector.get(AUDIO_FETCHER), signal, MOST_SONG_MEGABYTES);
    const file = readSongFile(bytes, nameOf(origin), encoding ?? undefined);
    if (!signal.aborted) this.file.set(file);
    return file;
  }
}
