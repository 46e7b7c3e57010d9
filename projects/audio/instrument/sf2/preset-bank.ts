import {levelOfVelocity, type NoteSettings, type NoteSound} from '../playing/note-source';
import {soundfontError} from '../soundfont/parse-soundfont';
import type {Preset, PresetChoice} from '../soundfont/preset';
import {byLikeness} from '../soundfont/suggest';
import {decodeSample} from './decode-sample';
import {type LayeredNote, layeredNote} from './layered-note';
import type {Patches, Recording} from './patch';
import {readSf2, type SampleHeader, type Sf2File} from './read-sf2';
import {isWithin, MOST_REGIONS, patchesOf, regionsOf} from './regions';

const NEEDS_OGG = '. It is Ogg Vorbis, which Safari decodes only from 18.4';

/** Enough to keep a decoder busy. */
const AT_ONCE = 4;
/** Samples may share their data, but a preset's may add up to no more than this many times the file. */
const MOST_OVERLAP = 8;

export interface PresetLoad {
  readonly signal: AbortSignal;
  /** Decode only what these need. */
  readonly notes?: readonly number[];
  readonly onProgress?: (part: number) => void;
}

/** An SF2 or SF3 file. A sample is decoded when a preset first needs it, and kept while any that is loaded does. */
export class PresetBank {
  readonly presets: readonly Preset[];
  private readonly file: Sf2File;
  readonly #size: number;
  private readonly decoding = new Map<SampleHeader, Promise<Recording>>();
  private readonly decoded = new Map<SampleHeader, WeakRef<Recording>>();

  /** Throws an `AudioLoadError` under `name`. */
  constructor(
    bytes: Uint8Array,
    private readonly name: string,
  ) {
    this.file = readSf2(bytes, name);
    this.#size = bytes.length;
    this.presets = this.file.presets.map(({name, bank, program}) => ({name, bank, program}));
  }

  /** The first by default. Throws for one that is not there, and names the nearest. */
  find(choice?: PresetChoice): Preset {
    const {presets} = this;
    if (choice === undefined) return presets[0];
    let nearest: Preset[];
    if (typeof choice === 'string') {
      const found = presets.find(({name}) => name.toLowerCase() === choice.trim().toLowerCase());
      if (found) return found;
      // An attribute spells a number as text.
      if (/^\d+$/.test(choice)) return this.find(Number(choice));
      nearest = byLikeness(choice, presets, ({name}) => name);
    } else {
      const {bank, program} = typeof choice === 'number' ? {bank: undefined, program: choice} : choice;
      const distance = (one: Preset): number =>
        Math.abs(one.program - program) + (one.bank === (bank ?? one.bank) ? 0 : 0.5);
      nearest = [...presets].sort((a, b) => distance(a) - distance(b));
      if (!distance(nearest[0])) return nearest[0];
    }
    const offers = nearest.slice(0, 3).map(({name, bank, program}) => `"${name}" (bank ${bank}, program ${program})`);
    throw new Error(`There is no preset ${JSON.stringify(choice)} in ${this.name}. Nearest: ${offers.join(', ')}.`);
  }

  /** Rejects with an `AudioLoadError`, or with the signal's reason. @param preset One of `presets`. */
  async load(preset: Preset, {signal, notes, onProgress}: PresetLoad): Promise<Patches> {
    const {file} = this;
    const regions = (
      regionsOf(file.presets[this.presets.indexOf(preset)], file) ??
      this.#refuse(`its preset "${preset.name}" has over ${MOST_REGIONS} zones`)
    ).filter(({keys}) => notes?.some((note) => isWithin(keys, note)) ?? true);
    const samples = [...new Set(regions.map(({sample}) => sample))];
    if (samples.reduce((sum, {data}) => sum + data.length, 0) > MOST_OVERLAP * this.#size) {
      this.#refuse(`the samples of "${preset.name}" are over ${MOST_OVERLAP} times as large as the file`);
    }

    const recordings = new Map<SampleHeader, Recording>();
    const queue = samples.values();
    const work = async (): Promise<void> => {
      for (const sample of queue) {
        signal.throwIfAborted();
        recordings.set(sample, await this.#recordingOf(sample));
        onProgress?.(recordings.size / samples.length);
      }
    };
    await Promise.all(Array.from({length: AT_ONCE}, work));
    return patchesOf(regions, recordings, notes);
  }

  /** As `load`, for an instrument. */
  async loadNotes(
    choice: PresetChoice | undefined,
    load: PresetLoad,
  ): Promise<(note: NoteSettings) => NoteSound | undefined> {
    const patches = await this.load(this.find(choice), load);
    const rivals = new Set<LayeredNote>();
    // The bank has its own response to velocity, in place of the one that the voice has applied.
    return (settings) => layeredNote(patches, settings, rivals, 1 / levelOfVelocity(settings.velocity));
  }

  async #recordingOf(sample: SampleHeader): Promise<Recording> {
    const {decoding, decoded} = this;
    const known = decoded.get(sample)?.deref() ?? decoding.get(sample);
    if (known) return known;
    const coming = decodeSample(sample)
      .catch(() =>
        this.#refuse(`this browser cannot decode its sample "${sample.name}"${sample.isOgg ? NEEDS_OGG : ''}`),
      )
      .finally(() => decoding.delete(sample));
    decoding.set(sample, coming);
    const recording = await coming;
    decoded.set(sample, new WeakRef(recording));
    return recording;
  }

  #refuse(problem: string): never {
    throw soundfontError(this.name, 'undecodable', problem);
  }
}
