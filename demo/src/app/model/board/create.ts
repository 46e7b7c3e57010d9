import * as v from 'valibot';
import {newId} from './ids';
import {
  type Bank,
  BankSchema,
  type Board,
  type Cue,
  CueSchema,
  type EffectSound,
  type FileSound,
  FORMAT_VERSION,
  type Pad,
  PadSchema,
  type SetList,
  SetListSchema,
  type UrlSound,
} from './schema';

const WHOLE = {name: '', gain: 1, start: 0, end: null};
const RECORDED = {...WHOLE, duration: 0, stream: false, waveform: ''};

export function createBoard(values: Partial<Board> = {}): Board {
  return {version: FORMAT_VERSION, name: '', banks: [], setLists: [], bindings: [], beat: null, ...values};
}

export function createBank(values: Partial<Bank> = {}): Bank {
  return {...v.parse(BankSchema, {id: values.id ?? newId()}), ...values};
}

export function createPad(values: Partial<Pad> = {}): Pad {
  return {...v.parse(PadSchema, {id: values.id ?? newId()}), ...values};
}

export function createSetList(values: Partial<SetList> = {}): SetList {
  return {...v.parse(SetListSchema, {id: values.id ?? newId()}), ...values};
}

export function createCue(values: Partial<Cue> = {}): Cue {
  return {...v.parse(CueSchema, {id: values.id ?? newId()}), ...values};
}

export function fileSound(file: string, values: Partial<FileSound> = {}): FileSound {
  return {type: 'file', file, ...RECORDED, ...values};
}

export function urlSound(url: string, values: Partial<UrlSound> = {}): UrlSound {
  return {type: 'url', url, ...RECORDED, ...values};
}

export function effectSound(tones: EffectSound['tones'], values: Partial<EffectSound> = {}): EffectSound {
  return {type: 'effect', tones, ...WHOLE, ...values};
}

/** The narrowest grid that gives each of a bank's pads a key, as far as four rows of ten go. */
export function columnsFor(padCount: number): number {
  return Math.min(10, Math.max(6, Math.ceil(padCount / 4)));
}
