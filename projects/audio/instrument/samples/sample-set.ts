import {signal, untracked} from '@angular/core';
import {AudioLoadError} from 'ngx-audio-graph';
import {
  type DirectiveHost,
  holdRender,
  isInert,
  joinErrors,
  loadError,
  outsideZone,
  underName,
} from 'ngx-audio-graph/internal';
import type {SoundStatus} from 'ngx-audio-graph/player';
import {byDistance, midiToNote} from '../notes/notes';
import type {NoteSettings, NoteSound} from '../playing/note-source';
import {errorUnder} from '../soundfont/parse-soundfont';
import type {Preset, PresetChoice} from '../soundfont/preset';
import {type Bank, bankOf, BankShelf} from './bank-shelf';
import {nameOfOrigin, type Origin} from './instrument-source';
import {NoteAudio} from './note-audio';
import type {Sample} from './sample';
import type {SampleBank} from './sample-bank';

export interface Wish {
  /** Says where the notes are, perhaps by asking the app. It throws if that cannot be told. */
  readonly origin: () => Origin;
  /** Decode only these. */
  readonly notes?: readonly number[];
  readonly preset?: PresetChoice;
  /** What to add to the message of a failure. */
  readonly advice?: string;
}

const MIDDLE_C = 60;
/** Enough to keep a decoder busy, and few enough to keep the order and to leave the page its turn. */
const AT_ONCE = 3;
/** The part of the progress that a file's download stands for. */
const DOWNLOAD = 0.5;

/** The samples of one instrument, and how far they have loaded. Only the latest wish ever arrives. */
export class SampleSet {
  readonly status = signal<SoundStatus>('idle');
  readonly progress = signal(0);
  /** Those of the last bank that was read. They outlast a preset that fails. */
  readonly presets = signal<readonly Preset[]>([]);
  /** The status, to be read without becoming a dependency of the caller's effect. */
  phase: SoundStatus = 'idle';
  wish?: Wish;
  onLoad?: () => void;

  private controller = new AbortController();
  private loading?: Promise<void>;
  private bank?: Promise<Bank>;
  /** Set once a preset has loaded. */
  private preset?: (settings: NoteSettings) => NoteSound | undefined;
  private wanted: readonly number[] = [];
  /** For each wanted note that is ready, the sample that plays it. */
  private readonly ready = new Map<number, Sample>();

  constructor(
    private readonly context: BaseAudioContext,
    private readonly host: DirectiveHost,
  ) {}

  /** Forgets the samples, and gives up a load. */
  reset(): void {
    this.controller.abort();
    this.controller = new AbortController();
    this.loading = this.bank = this.preset = this.host.failure = undefined;
    this.wanted = [];
    this.ready.clear();
    this.progress.set(0);
    this.enter('idle');
  }

  /** A failure is reported, and rejects too. After one, it tries again. A load that is replaced waits for the next. */
  load(): Promise<void> {
    const {wish, context, host} = this;
    if (!wish || isInert(context) || host.destroyRef.destroyed) return Promise.resolve();
    if (!this.loading) {
      this.loading = outsideZone(() => this.attempt(wish));
      holdRender(context, this.loading);
    }
    return this.loading;
  }

  /** The sound of a note, if it can be had without waiting. */
  peek(settings: NoteSettings): NoteSound | undefined {
    if (this.preset) return this.preset(settings);
    const {note} = settings;
    const sample = this.ready.get(note) ?? this.ready.get(byDistance(this.wanted, note)[0]);
    return sample && new NoteAudio(sample, settings);
  }

  /** The sound of a note, ahead of those that are waiting their turn. Nothing if the load fails or is given up. */
  async fetch(settings: NoteSettings): Promise<NoteSound | undefined> {
    const {
      loading,
      controller: {signal},
    } = this;
    const bank = await this.bank?.catch(() => undefined);
    if (bank && 'presets' in bank) {
      await loading?.catch(() => undefined);
      return signal.aborted ? undefined : this.peek(settings);
    }
    const sample = await bank?.nearest(byDistance(this.wish?.notes ?? bank.notes, settings.note)[0]);
    return signal.aborted ? undefined : sample && new NoteAudio(sample, settings);
  }

  private enter(phase: SoundStatus): void {
    this.status.set((this.phase = phase));
  }

  private async attempt(wish: Wish): Promise<void> {
    const {host} = this;
    const {signal} = this.controller;
    host.failure = undefined;
    this.enter('loading');
    try {
      await this.fill(wish, signal);
    } catch (cause) {
      if (signal.aborted) return this.loading;
      const error = errorUnder(host.name, cause);
      if (wish.advice) error.message += ` ${wish.advice}`;
      this.reset();
      this.enter('error');
      host.report((host.failure = error));
      throw error;
    }
    if (signal.aborted) return this.loading;
    this.progress.set(1);
    this.enter('loaded');
    this.onLoad?.();
  }

  private async fill({origin: locate, notes, preset}: Wish, signal: AbortSignal): Promise<void> {
    const origin = untracked(locate);
    const loan = this.host.injector.get(BankShelf).borrow(origin, this.context, signal);
    this.bank = loan.bank;
    const advance = (part: number): void => void (signal.aborted || this.progress.set(Math.min(0.99, part)));
    const bank = await bankOf(loan, (part) => advance(part * DOWNLOAD));
    if (signal.aborted) return;
    const before = typeof origin === 'string' ? DOWNLOAD : 0;
    const onProgress = (part: number): void => advance(before + (1 - before) * part);
    if ('presets' in bank) {
      this.presets.set(bank.presets);
      const loaded = await bank.loadNotes(preset, {signal, notes, onProgress});
      if (!signal.aborted) this.preset = loaded;
      return;
    }

    const wanted = (this.wanted = byDistance(new Set(notes ?? bank.notes), MIDDLE_C));
    const queue = wanted.values();
    const work = async (): Promise<void> => {
      for (const note of queue) {
        const sample = await bank.nearest(note);
        if (signal.aborted || !sample) return;
        this.ready.set(note, sample);
        onProgress(this.ready.size / wanted.length);
      }
    };
    await Promise.all(Array.from({length: AT_ONCE}, work));
    if (signal.aborted) return;
    if (this.ready.size) return this.reportLostNotes(bank, nameOfOrigin(origin));

    loan.discard();
    throw bank.failure;
  }

  /** In one error, since a lost connection may take most of a piano. */
  private reportLostNotes({failures, notes}: SampleBank, file: string): void {
    if (!failures.size) return;
    // The bank is shared, and another instrument may have wanted other notes of it.
    const needed = new Set(this.wanted.map((note) => byDistance(notes, note)[0]));
    const lost = [...needed].filter((note) => failures.has(note)).sort((a, b) => a - b);
    const errors = lost.map((note) => {
      const cause = failures.get(note);
      const error = cause instanceof AudioLoadError ? cause : loadError(`that note of ${file}`, 'undecodable', cause);
      return underName(`${midiToNote(note)} is re-pitched from another note`, error);
    });
    if (errors.length) this.host.report(underName(this.host.name, joinErrors(errors)));
  }
}
