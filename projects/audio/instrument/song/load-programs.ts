import {byDistance} from '../notes/notes';
import type {Bank} from '../samples/bank-cache';
import type {Sample} from '../samples/sample';
import type {SampleBank} from '../samples/sample-bank';
import {defaultValues, START, VOLUME_RELEASE} from '../sf2/generators';
import {DEFAULT_MODULATORS, modulate} from '../sf2/modulators';
import type {Patches, Recording} from '../sf2/patch';
import type {PresetBank} from '../sf2/preset-bank';
import {INSTRUMENT_NAMES, type InstrumentName} from '../soundfont/names';
import type {Preset} from '../soundfont/preset';
import type {Program} from './arrange';
import {DRUM_BANK} from './channel-programs';

/** Where a song's instruments come from: one file or map for all of them, or a file for each name of General MIDI. */
export type Banks = Promise<Bank> | ((name: InstrumentName) => Promise<Bank>);

/** In timecents: about the 0.3 s of an instrument's straight release. */
const SAMPLE_RELEASE = -600;
/** A drum's recording rings on, however short its note. */
const DRUM_RELEASE = 8000;

/** As a synthesizer does, it falls back on the program's first bank, and then on the first preset of the kind. */
function presetFor({presets}: PresetBank, {bank, program}: Program): Preset | undefined {
  const ofKind = presets.filter((one) => (one.bank === DRUM_BANK) === (bank === DRUM_BANK));
  const ofProgram = ofKind.filter((one) => one.program === program);
  return ofProgram.find((one) => one.bank === bank) ?? ofProgram[0] ?? ofKind[0];
}

/** Lets plain samples follow a song's controls as a preset does. */
async function loadSamples(bank: SampleBank, {notes, bank: number}: Program): Promise<Patches> {
  const samples = new Map<number, Sample>();
  for (const note of notes) {
    const sample = await bank.nearest(note);
    if (!sample) throw bank.failure;
    samples.set(sample.note, sample);
  }
  return (key, velocity) => {
    const {buffer, note, start} = samples.get(byDistance(samples.keys(), key)[0])!;
    const {sampleRate} = buffer;
    const values = defaultValues();
    values[START] = start * sampleRate;
    values[VOLUME_RELEASE] = number === DRUM_BANK ? DRUM_RELEASE : SAMPLE_RELEASE;
    const recording: Recording = {
      buffer,
      sampleRate,
      frameRate: sampleRate,
      rootKey: note,
      correction: 0,
      loop: [0, 0],
    };
    return [{...modulate(values, DEFAULT_MODULATORS, key, velocity), recording, key, level: 1}];
  };
}

/** Nothing where there is no instrument for it: drums are not played on a piano. */
export async function loadProgram(program: Program, banks: Banks, signal: AbortSignal): Promise<Patches | undefined> {
  signal.throwIfAborted();
  const hasDrums = program.bank === DRUM_BANK;
  const isSet = typeof banks === 'function';
  const bank = await (isSet ? banks(hasDrums ? 'percussion' : INSTRUMENT_NAMES[program.program]) : banks);
  if (!('presets' in bank)) return hasDrums && !isSet ? undefined : loadSamples(bank, program);
  const preset = presetFor(bank, program);
  // Drums are never transposed, so the rest of a kit is not needed.
  return preset && bank.load(preset, {signal, notes: hasDrums ? [...program.notes] : undefined});
}
