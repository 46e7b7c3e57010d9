import {booleanAttribute, untracked} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {type DirectiveHost, isLive, outsideZone} from 'ngx-audio-graph/internal';
import {noteToMidi} from '../notes/notes';
import type {NoteSettings, NoteSound, NoteSource} from '../playing/note-source';
import {
  DEFAULT_FORMAT,
  DEFAULT_SOUNDFONT,
  isInstrumentName,
  NAME_TO_URL,
  nameToUrl,
  type SoundfontFormat,
} from '../soundfont/name-to-url';
import {suggestNames} from '../soundfont/suggest';
import {type InstrumentSource, isName, isNoteMap, type Origin, sameOrigin} from './instrument-source';
import {NoteAudio} from './note-audio';
import {SampleSet} from './sample-set';
import {standInTone} from './stand-in-tone';

/** The options as a template may give them, which is unchecked. */
export interface SourceSettings extends Readonly<
  Partial<Record<'soundfont' | 'format' | 'notes' | 'preload' | 'fallbackTone', unknown>>
> {
  readonly source?: InstrumentSource | null;
}

/** How long the stand-in tone is held where a sample would run out. */
const TONE_HELD: Seconds = 1;

function toNotes(notes: unknown): number[] | undefined {
  if (notes == null) return undefined;
  if (!Array.isArray(notes) || !notes.length) throw new Error('Use a list of at least one note, or null for all.');
  return notes.map(noteToMidi);
}

/** Notes from recordings: it chooses and loads them by an instrument's inputs. */
export class SampledSource implements NoteSource {
  readonly samples: SampleSet;
  private settings: SourceSettings = {};
  private notes?: readonly number[];

  constructor(
    private readonly context: BaseAudioContext,
    private readonly host: DirectiveHost,
  ) {
    this.samples = new SampleSet(context, host);
  }

  /** Whether a sine stands in for samples that are not there. An offline render can afford to wait for the real thing. */
  private get usesTone(): boolean {
    return booleanAttribute(this.settings.fallbackTone) && isLive(this.context);
  }

  /** Applies what differs from the last call. */
  configure(next: SourceSettings): void {
    const {host, settings: last, notes: lastNotes} = this;
    if (host.destroyRef.destroyed) return;
    const differs = (name: keyof SourceSettings): boolean => !Object.is(next[name], last[name]);
    this.settings = next;
    if (differs('notes')) host.attempt('notes', next.notes, () => (this.notes = toNotes(next.notes)));

    const moved = isName(next.source) && (differs('soundfont') || differs('format'));
    if (moved || !sameOrigin(next.source, last.source) || `${this.notes}` !== `${lastNotes}`) this.choose();
    if (booleanAttribute(next.preload ?? true)) this.loadIfIdle();
  }

  load(): Promise<void> {
    return this.host.withInputs(() => this.samples.load());
  }

  prepare(): boolean {
    this.loadIfIdle();
    if (this.samples.wish || this.usesTone) return true;
    this.host.fail('has nothing to play', 'Give it a name, a soundfont file or a map of notes.');
    return false;
  }

  waitForScore(): Promise<boolean> | undefined {
    return this.samples.phase === 'loaded' || this.usesTone ? undefined : outsideZone(() => this.whenLoaded());
  }

  soundOf(settings: NoteSettings): NoteSound | Promise<NoteSound | undefined> | undefined {
    const {samples} = this;
    const {note, loop, held} = settings;
    const sample = samples.peek(note);
    if (sample) return new NoteAudio(sample, settings);
    if (this.usesTone) return new NoteAudio(standInTone(), {...settings, held: held ?? (loop ? undefined : TONE_HELD)});
    if (samples.phase !== 'loading') return undefined;
    return outsideZone(async () => {
      const fetched = await samples.fetch(note);
      return fetched && new NoteAudio(fetched, settings);
    });
  }

  destroy(): void {
    this.samples.wish = undefined;
    this.samples.reset();
    this.settings = {};
  }

  private async whenLoaded(): Promise<boolean> {
    // Another instrument may be chosen on the way. A failure has been reported already.
    while (this.samples.phase === 'loading') await this.samples.load().catch(() => undefined);
    return this.samples.phase === 'loaded';
  }

  private loadIfIdle(): void {
    // A failure has been reported already.
    if (this.samples.phase === 'idle') outsideZone(() => this.samples.load().catch(() => undefined));
  }

  private choose(): void {
    const {source, soundfont, format} = this.settings;
    const toUrl = untracked(() => this.host.injector.get(NAME_TO_URL));
    const origin = (): Origin => {
      if (isName(source)) {
        return toUrl(source, (soundfont as string) ?? DEFAULT_SOUNDFONT, (format as SoundfontFormat) ?? DEFAULT_FORMAT);
      }
      if (source instanceof URL) return source.href;
      const isFile = typeof source === 'string' || 'arrayBuffer' in Object(source) || 'byteLength' in Object(source);
      if (isFile || isNoteMap(source)) return source as Origin;
      throw new Error('Give it a name, a soundfont file or a map of notes.');
    };
    // An app's own resolver may have names of its own, so they are doubted only when they fail.
    const isDoubtful = isName(source) && toUrl !== nameToUrl && !isInstrumentName(source);
    this.samples.reset();
    this.samples.wish = source
      ? {origin, notes: this.notes, advice: isDoubtful ? suggestNames(source) : ''}
      : undefined;
  }
}
