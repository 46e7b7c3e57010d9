import {byDistance} from '../notes/notes';
import {
  ATTENUATION,
  defaultValues,
  FIXED_KEY,
  FIXED_VELOCITY,
  INSTRUMENT,
  KEY_RANGE,
  OF_INSTRUMENTS_ONLY,
  SAMPLE,
  VELOCITY_RANGE,
} from './generators';
import {DEFAULT_MODULATORS, modulate, withoutReplaced} from './modulators';
import type {Patches, Recording} from './patch';
import type {Modulator, SampleHeader, Sf2File, Sf2Preset, Zone} from './read-sf2';

type Range = readonly [least: number, most: number];

/** A zone of an instrument, as one zone of a preset plays it. */
export interface Region {
  readonly keys: Range;
  readonly velocities: Range;
  readonly sample: SampleHeader;
  readonly generators: readonly number[];
  readonly modulators: readonly Modulator[];
}

export const MOST_REGIONS = 20_000;
const MOST_LAYERS = 32;
/** The first sound cards took off only this much of an attenuation, and every bank is voiced for that. */
const ATTENUATION_SHARE = 0.4;
/** Samples fill their 16 bits, and a song plays dozens at once. */
const HEADROOM = 0.25;

function overlap(zones: readonly Zone[], generator: number): Range {
  const ranges = zones.map(({generators}) => generators[generator] ?? 0x7f00);
  return [Math.max(...ranges.map((range) => range & 0xff)), Math.min(...ranges.map((range) => (range >> 8) & 0xff))];
}

export function isWithin([least, most]: Range, value: number): boolean {
  const whole = Math.min(127, Math.round(value));
  return least <= whole && whole <= most;
}

/** Nothing for a preset that has too many. */
export function regionsOf({zones}: Sf2Preset, {instruments, samples}: Sf2File): Region[] | undefined {
  const zonesIn = ({generators}: Zone): readonly Zone[] => instruments[generators[INSTRUMENT]!] ?? [];
  if (zones.reduce((sum, zone) => sum + zonesIn(zone).length, 0) > MOST_REGIONS) return undefined;
  return zones.flatMap((outer) =>
    zonesIn(outer).flatMap((inner) => {
      const sample = samples[inner.generators[SAMPLE]!];
      const [keys, velocities] = [KEY_RANGE, VELOCITY_RANGE].map((range) => overlap([outer, inner], range));
      if (!sample || keys[0] > keys[1] || velocities[0] > velocities[1]) return [];
      // An instrument's values take the place of the defaults, and a preset's are added to them.
      const generators = defaultValues().map(
        (value, number) =>
          (inner.generators[number] ?? value) +
          (OF_INSTRUMENTS_ONLY.includes(number) ? 0 : (outer.generators[number] ?? 0)),
      );
      generators[ATTENUATION] *= ATTENUATION_SHARE;
      const modulators = [[...DEFAULT_MODULATORS, ...inner.modulators], outer.modulators].flatMap(withoutReplaced);
      return {keys, velocities, sample, generators, modulators};
    }),
  );
}

/** @param notes Where only these were decoded, any other is played by the regions of the nearest. */
export function patchesOf(
  regions: readonly Region[],
  recordings: ReadonlyMap<SampleHeader, Recording>,
  notes?: readonly number[],
): Patches {
  return (note, velocity) => {
    const nearest = notes ? byDistance(notes, note)[0] : note;
    return regions
      .filter(({keys, velocities}) => isWithin(keys, nearest) && isWithin(velocities, velocity))
      .slice(0, MOST_LAYERS)
      .map(({sample, generators, modulators}) => {
        const fixedOr = (number: number, played: number): number =>
          generators[number] < 0 ? played : generators[number];
        const key = fixedOr(FIXED_KEY, note);
        const modulated = modulate(generators, modulators, key, fixedOr(FIXED_VELOCITY, velocity));
        return {...modulated, recording: recordings.get(sample)!, key, level: HEADROOM};
      });
  };
}
