import {InjectionToken, type Provider} from '@angular/core';
import {INSTRUMENT_NAMES, type InstrumentName} from './names';
import {suggestNames} from './suggest';

/** Any string, without hiding from an editor the known ones beside it. */
export type OtherName = string & {};
export type SoundfontName = 'MusyngKite' | 'FluidR3_GM' | 'FatBoy' | OtherName;
export type SoundfontFormat = 'mp3' | 'ogg';

/** Says where an instrument's file is. */
export type NameToUrl = (name: string, soundfont: string, format: SoundfontFormat) => string;

const HOST = 'https://gleitz.github.io/midi-js-soundfonts';
const SOUNDFONTS = ['MusyngKite', 'FluidR3_GM', 'FatBoy'];
export const DEFAULT_SOUNDFONT = 'MusyngKite';
export const DEFAULT_FORMAT = 'mp3';

export function isInstrumentName(name: string): name is InstrumentName {
  return name === 'percussion' || (INSTRUMENT_NAMES as readonly string[]).includes(name);
}

/** The URL of an instrument among Benjamin Gleitzman's rendered soundfonts. Throws for one that is not there. */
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
