import {INSTRUMENT_NAMES, type InstrumentSource, nameToUrl} from 'ngx-audio-graph/instrument';
import {SAMPLES_FOLDER} from '../../model/board/starter';

/** What the keys can sound like. */
export interface KeysSound {
  readonly id: string;
  readonly name: string;
  readonly source: InstrumentSource;
  /** Brings it to the level of the others. */
  readonly volume: number;
  /** The octave that it is at home in. */
  readonly octave: number;
  /** An SF2 or SF3 bank. Nothing else has drums for a song. */
  readonly isBank?: boolean;
}

/** Soundfonts are rendered with a lot of headroom. */
const SOUNDFONT_VOLUME = 3;
const BANK_VOLUME = 2;

/** @param pitch What the recording sounds at, as a MIDI number. */
function builtIn(name: string, sample: string, pitch: number, volume: number, octave: number): KeysSound {
  return {id: sample, name, source: {[pitch]: `${SAMPLES_FOLDER}${sample}.flac`}, volume, octave};
}

export const BUILT_IN: readonly KeysSound[] = [
  builtIn('Mallets', 'tabla_tun1', 63.18, 0.6, 4),
  builtIn('Glass', 'ambi_glass_rub', 77.87, 0.7, 5),
  builtIn('Bass', 'bass_woodsy_c', 35.95, 0.7, 2),
];

/** General MIDI's families, of eight programs each. */
const FAMILIES = [
  'Piano',
  'Tuned percussion',
  'Organ',
  'Guitar',
  'Bass',
  'Strings',
  'Ensemble',
  'Brass',
  'Reed',
  'Pipe',
  'Synth lead',
  'Synth pad',
  'Synth effects',
  'World',
  'Percussion',
  'Sound effects',
];

export const GENERAL_MIDI = FAMILIES.map((family, index) => ({
  family,
  sounds: INSTRUMENT_NAMES.slice(8 * index, 8 * index + 8).map((id): KeysSound => ({
    id,
    name: id[0].toUpperCase() + id.slice(1).replace(/_+/g, ' '),
    source: id,
    volume: SOUNDFONT_VOLUME,
    octave: family === 'Bass' ? 2 : 4,
  })),
}));

/** The bytes tell. A damaged song goes by its name, so that it is refused as a song. */
export async function kindOfFile(file: File): Promise<'song' | 'bank' | 'other'> {
  const head = await file
    .slice(0, 12)
    .arrayBuffer()
    .then(
      (bytes) => String.fromCharCode(...new Uint8Array(bytes)),
      () => '',
    );
  if (/^RIFF.{4}sfbk/s.test(head)) return 'bank';
  return /^(MThd|RIFF.{4}RMID)/s.test(head) || /\.(midi?|kar|rmi)$/i.test(file.name) ? 'song' : 'other';
}

export function soundOfFile(file: File, isBank: boolean): KeysSound {
  return {
    id: 'file',
    name: file.name,
    source: file,
    volume: isBank ? BANK_VOLUME : SOUNDFONT_VOLUME,
    octave: 4,
    isBank,
  };
}

/** To a song, a name is that of a whole set, so an instrument's is spelled as its URL. */
export function soundfontOf({source}: KeysSound): InstrumentSource {
  return typeof source === 'string' ? nameToUrl(source) : source;
}

/** An error of the library's, without the name of its directive. */
export function problemOf({message}: Error): string {
  return message.replace(/^wa\w+: (.)/, (_, first: string) => first.toUpperCase());
}
