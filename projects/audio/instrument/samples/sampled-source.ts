import {booleanAttribute, untracked} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {applyInputs, type DirectiveHost, type Inputs, isLive, outsideZone} from 'ngx-audio-graph/internal';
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
import type {Preset, PresetChoice} from '../soundfont/preset';
import {suggestNames} from '../soundfont/suggest';
import {isName, type Origin, sameOrigin, toOrigin} from './instrument-source';
import {NoteAudio} from './note-audio';
import {SampleSet} from './sample-set';
import {standInTone} from './stand-in-tone';

/** How long the stand-in tone is held where a sample would run out. */
const TONE_HELD: Seconds = 1;

function toNotes(notes: unknown): number[] | undefined {
  if (notes == null) return undefined;
  if (!Array.isArray(notes) || !notes.length) throw new Error('Use a list of at least one note, or null for all.');
  return notes.map(noteToMidi);
}

function toPreset(preset: unknown): PresetChoice | undefined {
  if (preset == null || preset === '') return undefined;
  if (typeof preset === 'string' || Number.isInteger(preset)) return preset as PresetChoice;
  const {bank, program} = preset as Preset;
  if (Number.isInteger(bank) && Number.isInteger(program)) return {bank, program};
  throw new Error('Use a program number, a name or {bank, program}.');
}

/** Notes from recordings: it chooses and loads them by an instrument's inputs. */
export class SampledSource implements NoteSource {
  readonly samples: SampleSet;
  /** The last value of each input. */
  private inputs: Inputs = {};
  private notes?: readonly number[];
  private preset?: PresetChoice;

  constructor(
    private readonly context: BaseAudioContext,
    private readonly host: DirectiveHost,
  ) {
    this.samples = new SampleSet(context, host);
  }

  /** Whether a sine stands in for samples that are not there. An offline render can afford to wait for the real thing. */
  private get usesTone(): boolean {
    return booleanAttribute(this.inputs['fallbackTone']) && isLive(this.context);
  }

  configure(changed: Inputs): void {
    const last = this.inputs;
    const next = (this.inputs = {...last, ...changed});
    const part = (): string => JSON.stringify([this.notes, this.preset]);
    const lastPart = part();
    applyInputs(this.host, changed, {
      notes: (value) => (this.notes = toNotes(value)),
      preset: (value) => (this.preset = toPreset(value)),
    });

    const hasMoved = isName(next['source']) && ['soundfont', 'format'].some((name) => next[name] !== last[name]);
    const isOther = hasMoved || !sameOrigin(next['source'], last['source']);
    if (isOther) this.samples.presets.set([]);
    if (isOther || part() !== lastPart) this.choose();
    if (booleanAttribute(next['preload'] ?? true)) this.loadIfIdle();
  }

  load(): Promise<void> {
    return this.host.withInputs(() => this.samples.load());
  }

  prepare(): boolean {
    this.loadIfIdle();
    if (this.samples.request || this.usesTone) return true;
    this.host.fail('has nothing to play', 'Give it a name, a soundfont file or a map of notes.');
    return false;
  }

  waitForScore(): Promise<boolean> | undefined {
    return this.samples.currentStatus === 'loaded' || this.usesTone ? undefined : outsideZone(() => this.whenLoaded());
  }

  soundOf(settings: NoteSettings): NoteSound | Promise<NoteSound | undefined> | undefined {
    const {samples} = this;
    const {loop, held} = settings;
    const sound = samples.peek(settings);
    // A preset may have no zone for a note.
    if (sound || samples.currentStatus === 'loaded') return sound;
    if (this.usesTone) return new NoteAudio(standInTone(), {...settings, held: held ?? (loop ? undefined : TONE_HELD)});
    return samples.currentStatus === 'loading' ? outsideZone(() => samples.whenReady(settings)) : undefined;
  }

  destroy(): void {
    this.samples.request = undefined;
    this.samples.reset();
    this.inputs = {};
  }

  private async whenLoaded(): Promise<boolean> {
    // Another instrument may be chosen on the way. A failure has been reported already.
    while (this.samples.currentStatus === 'loading') await this.samples.load().catch(() => undefined);
    return this.samples.currentStatus === 'loaded';
  }

  private loadIfIdle(): void {
    if (this.samples.currentStatus === 'idle') this.samples.start();
  }

  private choose(): void {
    const {source, soundfont, format} = this.inputs;
    const toUrl = untracked(() => this.host.injector.get(NAME_TO_URL));
    const origin = (): Origin =>
      isName(source)
        ? toUrl(source, (soundfont as string) ?? DEFAULT_SOUNDFONT, (format as SoundfontFormat) ?? DEFAULT_FORMAT)
        : toOrigin(source);
    // An app's own resolver may have names of its own, so they are doubted only when they fail.
    const isDoubtful = isName(source) && toUrl !== nameToUrl && !isInstrumentName(source);
    this.samples.reset();
    this.samples.request = source
      ? {origin, notes: this.notes, preset: this.preset, advice: isDoubtful ? suggestNames(source) : ''}
      : undefined;
  }
}
