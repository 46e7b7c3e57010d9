import {signal} from '@angular/core';
import {AUDIO_FETCHER} from 'ngx-audio-graph';
import {type DirectiveHost, isPromise, Loader, nameOf, resolveSource, type VoiceAudio} from 'ngx-audio-graph/internal';
import {bankOf, BankCache, type BankRef, DOWNLOAD} from '../samples/bank-cache';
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
import type {Banks} from './load-programs';
import {readSongFile} from './parse-midi-file';
import {MOST_SONG_MEGABYTES} from './read-tracks';
import type {SongFile} from './song';
import type {SongMix} from './song-mix';

/** @inline */
type MidiData = string | URL | Blob | ArrayBuffer | ArrayBufferView;

/** A MIDI file: its URL, the file, its bytes, or a promise of one of those. */
export type MidiFileSource = MidiData | Promise<MidiData>;

/** The inputs that say what to load. Null is a value that is still to come. */
export interface SongRequest {
  readonly waMidiFile?: MidiFileSource | null;
  readonly soundfont?: InstrumentSource | null;
  readonly format?: SoundfontFormat | null;
  readonly encoding?: string | null;
}

/** A song and its instruments. */
export class SongLoader extends Loader {
  /** It is there before its instruments are. */
  readonly file = signal<SongFile | undefined>(undefined);
  audio?: VoiceAudio;

  request: SongRequest = {};

  constructor(
    context: BaseAudioContext,
    host: DirectiveHost,
    private readonly mix: SongMix,
  ) {
    super(context, host);
  }

  /** Starts to load what differs from the last call. @returns Whether the song is another one. */
  choose(request: SongRequest): boolean {
    const last = this.request;
    const isNew = !sameOrigin(request.waMidiFile, last.waMidiFile);
    const isReadAnew = isNew || request.encoding !== last.encoding;
    this.request = request;
    if (isReadAnew || !sameOrigin(request.soundfont, last.soundfont) || request.format !== last.format) {
      if (isReadAnew) this.file.set(undefined);
      this.reset();
      this.start();
    }
    return isNew;
  }

  /** It keeps the file. */
  override reset(): void {
    super.reset();
    this.audio = undefined;
  }

  protected needsLoad(): boolean {
    return !this.audio && !!this.request.waMidiFile && this.request.soundfont !== null;
  }

  protected async fetch(signal: AbortSignal, advance: (part: number) => void): Promise<void> {
    const {host, mix} = this;
    // Acquired at once, so that a bank which the last song used is kept.
    const banks = this.#banksFor(signal, (part) => advance(part * DOWNLOAD));
    const [file, {openSong}] = await Promise.all([this.file() ?? this.#read(signal), import('./song-audio'), banks]);
    const audio = await openSong(file, banks, {host, mix}, signal, (part) => advance(DOWNLOAD + part * (1 - DOWNLOAD)));
    if (!signal.aborted) this.audio = audio;
  }

  #banksFor(signal: AbortSignal, onProgress: (part: number) => void): Banks {
    const {injector} = this.host;
    const soundfont = this.request.soundfont || DEFAULT_SOUNDFONT;
    const acquire = (origin: Origin): BankRef => injector.get(BankCache).acquire(origin, this.context, signal);
    if (!isName(soundfont)) return bankOf(acquire(toOrigin(soundfont)), onProgress);
    const toUrl = injector.get(NAME_TO_URL);
    return (name) => {
      // Of the default host's sets, only this one has drums.
      const set = name === 'percussion' && toUrl === nameToUrl ? 'FluidR3_GM' : soundfont;
      return bankOf(acquire(toUrl(name, set, this.request.format ?? DEFAULT_FORMAT)));
    };
  }

  async #read(signal: AbortSignal): Promise<SongFile> {
    const {waMidiFile, encoding} = this.request;
    const source = isPromise(waMidiFile) ? await resolveSource(waMidiFile, signal) : waMidiFile;
    const origin = source instanceof URL ? source.href : source!;
    const {bytes} = await readOrigin(origin, this.host.injector.get(AUDIO_FETCHER), signal, MOST_SONG_MEGABYTES);
    const file = readSongFile(bytes, nameOf(origin), encoding ?? undefined);
    if (!signal.aborted) this.file.set(file);
    return file;
  }
}
