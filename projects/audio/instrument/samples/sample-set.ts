import {signal} from '@angular/core';
import {AudioLoadError} from 'ngx-audio-graph';
import {joinErrors, Loader, loadError, underName} from 'ngx-audio-graph/internal';
import {byDistance, midiToNote} from '../notes/notes';
import type {NoteSettings, NoteSound} from '../playing/note-source';
import type {Preset, PresetChoice} from '../soundfont/preset';
import {type Bank, bankOf, BankCache, DOWNLOAD} from './bank-cache';
import {nameOfOrigin, type Origin} from './instrument-source';
import {NoteAudio} from './note-audio';
import type {Sample} from './sample';
import type {SampleBank} from './sample-bank';

export interface SampleRequest {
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

/** The samples of one instrument. */
export class SampleSet extends Loader {
  /** Those of the last bank that was read. They outlast a preset that fails. */
  readonly presets = signal<readonly Preset[]>([]);
  request?: SampleRequest;

  private bank?: Promise<Bank>;
  /** Set once a preset has loaded. */
  private preset?: (settings: NoteSettings) => NoteSound | undefined;
  private wanted: readonly number[] = [];
  /** For each wanted note that is ready, the sample that plays it. */
  private readonly ready = new Map<number, Sample>();

  override reset(): void {
    super.reset();
    this.bank = this.preset = undefined;
    this.wanted = [];
    this.ready.clear();
  }

  /** The sound of a note, if it can be had without waiting. */
  peek(settings: NoteSettings): NoteSound | undefined {
    if (this.preset) return this.preset(settings);
    const {note} = settings;
    const sample = this.ready.get(note) ?? this.ready.get(byDistance(this.wanted, note)[0]);
    return sample && new NoteAudio(sample, settings);
  }

  /** The sound of a note, ahead of those that are waiting their turn. Nothing if the load fails or is given up. */
  async whenReady(settings: NoteSettings): Promise<NoteSound | undefined> {
    const {loading} = this;
    const {signal} = this.controller!;
    const bank = await this.bank?.catch(() => undefined);
    if (bank && 'presets' in bank) {
      await loading?.catch(() => undefined);
      return signal.aborted ? undefined : this.peek(settings);
    }
    const sample = await bank?.nearest(byDistance(this.request?.notes ?? bank.notes, settings.note)[0]);
    return signal.aborted ? undefined : sample && new NoteAudio(sample, settings);
  }

  protected needsLoad(): boolean {
    return !!this.request && this.currentStatus !== 'loaded';
  }

  protected override explain(cause: unknown): Error {
    const error = super.explain(cause);
    if (this.request?.advice) error.message += ` ${this.request.advice}`;
    return error;
  }

  protected async fetch(signal: AbortSignal, advance: (part: number) => void): Promise<void> {
    const {origin: locate, notes, preset} = this.request!;
    const origin = locate();
    const ref = this.host.injector.get(BankCache).acquire(origin, this.context, signal);
    this.bank = ref.bank;
    const bank = await bankOf(ref, (part) => advance(part * DOWNLOAD));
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

    ref.discard();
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
