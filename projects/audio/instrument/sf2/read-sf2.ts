// Reads the tables of a SoundFont 2.04 file, or of an SF3, whose samples are Ogg Vorbis. It copies no sample.
import type {Hertz} from 'ngx-audio-graph';
import {chunksOf, textAt, viewOf} from '../soundfont/bytes';
import {soundfontError} from '../soundfont/parse-soundfont';
import type {Preset} from '../soundfont/preset';
import {GENERATOR_COUNT, INSTRUMENT, SAMPLE} from './generators';

export interface Modulator {
  readonly source: number;
  /** The generator that it adds to. */
  readonly target: number;
  readonly amount: number;
  /** A second source, which scales the amount. */
  readonly scaler: number;
  readonly isAbsolute?: boolean;
}

export interface Zone {
  /** By number. It has those of its global zone too. */
  readonly generators: Readonly<Record<number, number | undefined>>;
  /** Of two with the same sources and target, the later one counts. */
  readonly modulators: readonly Modulator[];
}

export interface SampleHeader {
  readonly name: string;
  /** Frames of 16 bits, or an Ogg file. */
  readonly data: Uint8Array;
  readonly isOgg: boolean;
  /** In frames from the sample's start. */
  readonly loop: readonly [start: number, end: number];
  readonly sampleRate: Hertz;
  readonly rootKey: number;
  /** In cents. */
  readonly correction: number;
}

export interface Sf2Preset extends Preset {
  readonly zones: readonly Zone[];
}

export interface Sf2File {
  /** In order of bank and program. */
  readonly presets: readonly Sf2Preset[];
  readonly instruments: readonly (readonly Zone[])[];
  /** One that is in a sound card's ROM, or empty, is missing. */
  readonly samples: readonly (SampleHeader | undefined)[];
}

/** The tables point into each other with 16 bits. */
const MOST_RECORDS = 65_536;
const MOST_MODULATORS = 64;
const [IS_OGG, IS_IN_ROM] = [0x10, 0x8000];

/** One record of a table. Offsets are in bytes. */
class Row {
  constructor(
    private readonly table: DataView,
    private readonly start: number,
  ) {}

  get name(): string {
    const {buffer, byteOffset} = this.table;
    return textAt(new Uint8Array(buffer), byteOffset + this.start, 20)
      .split('\0')[0]
      .trim();
  }

  word(offset: number): number {
    return this.table.getUint16(this.start + offset, true);
  }

  signed(offset: number): number {
    return this.table.getInt16(this.start + offset, true);
  }

  long(offset: number): number {
    return this.table.getUint32(this.start + offset, true);
  }
}

/** Throws an `AudioLoadError` under `name`. */
export function readSf2(bytes: Uint8Array, name: string): Sf2File {
  const refuse = (problem: string): never => {
    throw soundfontError(name, 'undecodable', problem);
  };
  const lists = chunksOf(bytes.subarray(12));
  const chunks = new Map(['sdta', 'pdta'].flatMap((list) => [...chunksOf(lists.get(list) ?? new Uint8Array())]));
  const isCut = bytes.length < 12 || viewOf(bytes).getUint32(4, true) > bytes.length - 8;

  const table = (id: string, size: number): Row[] => {
    const chunk = chunks.get(id);
    if (!chunk || chunk.length % size) return refuse(isCut ? 'it is cut short' : `its ${id} table is damaged`);
    const length = chunk.length / size;
    if (length > MOST_RECORDS) refuse(`its ${id} table has over ${MOST_RECORDS} entries`);
    const view = viewOf(chunk);
    return Array.from({length}, (_, index) => new Row(view, index * size));
  };

  /** Gives each row of `owners` its items, which reach up to the first of the next row. The last row only marks an end. */
  const share = <Item>(owners: Row[], offset: number, items: Item[]): Item[][] =>
    owners.slice(1).map((next, index) => {
      const [from, to] = [owners[index].word(offset), next.word(offset)];
      return from > to || to > items.length ? refuse('its zones are out of order') : items.slice(from, to);
    });

  /** @param link The generator that says what a zone plays. A first zone without it is global. */
  const zonesOf = (owners: Row[], offset: number, level: string, link: number): Zone[][] => {
    const bags = table(`${level}bag`, 4);
    const modulators = share(bags, 2, table(`${level}mod`, 10).map(toModulator));
    if (modulators.some(({length}) => length > MOST_MODULATORS))
      refuse(`a zone has over ${MOST_MODULATORS} modulators`);
    const zones = share(bags, 0, table(`${level}gen`, 4)).map((rows, index) => ({
      generators: toGenerators(rows, link),
      modulators: modulators[index],
    }));
    return share(owners, offset, zones).map((own) => withGlobalZone(own, link));
  };

  const headers = table('phdr', 38);
  const presets = zonesOf(headers, 24, 'p', INSTRUMENT)
    .map((zones, index) => ({
      name: headers[index].name,
      program: headers[index].word(20),
      bank: headers[index].word(22),
      zones,
    }))
    .sort((a, b) => a.bank - b.bank || a.program - b.program);
  const instruments = zonesOf(table('inst', 22), 20, 'i', SAMPLE);
  const pool = chunks.get('smpl') ?? refuse('it has no samples');
  const samples = table('shdr', 46).map((row) => toSample(row, pool));
  if (!presets.length) refuse('it has no presets');
  return {presets, instruments, samples};
}

function toModulator(row: Row): Modulator {
  return {
    source: row.word(0),
    target: row.word(2),
    amount: row.signed(4),
    scaler: row.word(6),
    isAbsolute: row.word(8) === 2,
  };
}

function toGenerators(rows: Row[], link: number): Zone['generators'] {
  const generators: Record<number, number> = {};
  for (const row of rows) {
    const number = row.word(0);
    if (number < GENERATOR_COUNT) generators[number] = number === link ? row.word(2) : row.signed(2);
    if (number === link) break;
  }
  return generators;
}

function withGlobalZone(zones: Zone[], link: number): Zone[] {
  const plays = (zone: Zone): boolean => link in zone.generators;
  const [global] = zones;
  if (!global || plays(global)) return zones.filter(plays);
  return zones.filter(plays).map(({generators, modulators}) => ({
    generators: {...global.generators, ...generators},
    modulators: [...global.modulators, ...modulators],
  }));
}

function toSample(row: Row, pool: Uint8Array): SampleHeader | undefined {
  const [start, end, loopStart, loopEnd, sampleRate] = [20, 24, 28, 32, 36].map((offset) => row.long(offset));
  const [rootKey, correction, type] = [row.word(40) & 0xff, row.signed(40) >> 8, row.word(44)];
  const isOgg = !!(type & IS_OGG);
  // A compressed sample's place is in bytes, and its loop counts from its own start.
  const data = isOgg ? pool.subarray(start, end) : pool.subarray(2 * start, 2 * end);
  const first = isOgg ? 0 : start;
  if (type & IS_IN_ROM || data.length < 2 || !sampleRate) return undefined;
  const loop = [loopStart - first, loopEnd - first] as const;
  return {name: row.name, data, isOgg, loop, sampleRate, rootKey: rootKey < 128 ? rootKey : 60, correction};
}
