import {InjectionToken, type Provider} from '@angular/core';
import {INSTRUMENT_NAMES, type InstrumentName} from './names';
import {suggestNames} from './suggest';

/** Any string, without hiding from an editor the known ones beside it. */
export type OtherName = string & {};
/**
 * A set of MIDI.js files, one for each General MIDI name. `FluidR3_GM` is under CC BY 3.0, and `MusyngKite` and
 * `FatBoy` are under CC BY-SA 3.0, so credit the one that you use. Any other name needs `provideNameToUrl`.
 */
export type SoundfontName = 'MusyngKite' | 'FluidR3_GM' | 'FatBoy' | OtherName;
/** How the notes of a MIDI.js file are encoded. Safari decodes `'ogg'` only from 18.4. */
export type SoundfontFormat = 'mp3' | 'ogg';

/** Gives the URL of an instrument's file. `provideNameToUrl` takes one. */
export type NameToUrl = (name: string, soundfont: string, format: SoundfontFormat) => string;

const HOST = 'https://gleitz.github.io/midi-js-soundfonts';
const SOUNDFONTS = ['MusyngKite', 'FluidR3_GM', 'FatBoy'];
export const DEFAULT_SOUNDFONT = 'MusyngKite';
export const DEFAULT_FORMAT = 'mp3';

export function isInstrumentName(name: string): name is InstrumentName {
  return name === 'percussion' || (INSTRUMENT_NAMES as readonly string[]).includes(name);
}

/**
 * The default URL of an instrument: one of Benjamin Gleitzman's rendered soundfonts at `gleitz.github.io`.
 * @param soundfont `'MusyngKite'` by default.
 * @param format `'mp3'` by default.
 * @throws For an unknown name, soundfont or format. For a name, the error suggests the nearest three.
 *
 * @example
 * nameToUrl('marimba', 'FluidR3_GM'); // 'https://gleitz.github.io/midi-js-soundfonts/FluidR3_GM/marimba-mp3.js'
 */
export function nameToUrl(
  name: InstrumentName | OtherName,
  soundfont?: SoundfontName | null,
  format?: SoundfontFormat | null,
): string {
  soundfont ??= DEFAULT_SOUNDFONT;
  format ??= DEFAULT_FORMAT;
  if (!isInstrumentName(name)) throw new Error(`There is no instrument "${name}". ${suggestNames(name)}`);
  if (!SOUNDFONTS.includes(soundfont)) {
    throw new Error(`There is no soundfont "${soundfont}". Use ${SOUNDFONTS.join(', ')}.`);
  }
  if (format !== 'mp3' && format !== 'ogg') throw new Error(`There is no format "${format}". Use mp3 or ogg.`);
  if (name === 'percussion' && soundfont === 'MusyngKite') {
    throw new Error('MusyngKite has no percussion. Use the soundfont FluidR3_GM.');
  }
  return `${HOST}/${soundfont}/${name}-${format}.js`;
}

export const NAME_TO_URL = /* @__PURE__ */ new InjectionToken<NameToUrl>('NAME_TO_URL', {factory: () => nameToUrl});

/**
 * Replaces how a name becomes a URL, for an app or for one component. Names of your own are passed on too.
 *
 * @example
 * provideNameToUrl((name, soundfont, format) => `soundfonts/${name}-${format}.js`)
 */
export function provideNameToUrl(toUrl: NameToUrl): Provider {
  return {provide: NAME_TO_URL, useValue: toUrl};
}
