// Section 8.2 of SoundFont 2.04. A source has what it reads in its low byte, and above that its direction, its polarity
// and its curve.
import {ATTENUATION, FINE_TUNE, GENERATOR_COUNT, PAN, VIBRATO_TO_PITCH} from './generators';
import type {Patch} from './patch';
import type {Modulator} from './read-sf2';

const [NOTHING, VELOCITY, KEY, PITCH_WHEEL, MODULATION_WHEEL, PAN_CONTROL] = [0, 2, 3, 14, 0x81, 0x28a];
const [FALLS, IS_BIPOLAR] = [0x100, 0x200];
/** The amount at which the pitch wheel bends by its whole range. */
const WHOLE_BEND = 12_700;

/**
 * Those of the default modulators that a bank may replace. The one from velocity to cutoff is left out, as FluidSynth
 * leaves it out: its two definitions disagree, and banks are voiced without it.
 */
export const DEFAULT_MODULATORS: readonly Modulator[] = [
  {source: 0x502, target: ATTENUATION, amount: 960, scaler: NOTHING},
  {source: MODULATION_WHEEL, target: VIBRATO_TO_PITCH, amount: 50, scaler: NOTHING},
  {source: PAN_CONTROL, target: PAN, amount: 500, scaler: NOTHING},
  {source: 0x20e, target: FINE_TUNE, amount: WHOLE_BEND, scaler: 0x10},
];

const concave = (part: number): number => Math.min(1, (-40 / 96) * Math.log10(1 - part));
export const convex = (part: number): number => 1 - concave(1 - part);
const CURVES = [(part: number): number => part, concave, convex, Math.round];

/** Keeps the last of those that have the same sources and target. */
export function withoutReplaced(modulators: readonly Modulator[]): Modulator[] {
  return [...new Map(modulators.map((one) => [`${one.source} ${one.target} ${one.scaler}`, one])).values()];
}

/** 0 for a source that is not known when a note starts. */
function valueOf(source: number, key: number, velocity: number): number {
  const reads = source & 0xff;
  const curve = CURVES[source >> 10];
  if (reads === NOTHING) return 1;
  if (!curve || (reads !== KEY && reads !== VELOCITY)) return 0;
  const rising = Math.min(1, (reads === KEY ? key : velocity) / 127);
  const part = source & FALLS ? 1 - rising : rising;
  if (!(source & IS_BIPOLAR)) return curve(part);
  return Math.sign(part - 0.5) * (curve === Math.round ? 1 : curve(Math.abs(2 * part - 1)));
}

/** What a zone's generators come to for one note. */
export function modulate(
  generators: readonly number[],
  modulators: readonly Modulator[],
  key: number,
  velocity: number,
): Pick<Patch, 'values' | 'bendShare' | 'wheelDepth' | 'panReach'> {
  const values = [...generators];
  let [bendShare, wheelDepth, panReach] = [0, 0, 0];
  for (const {source, target, amount, scaler, isAbsolute} of modulators) {
    if (source === MODULATION_WHEEL && target === VIBRATO_TO_PITCH) wheelDepth += amount;
    if (source === PAN_CONTROL && target === PAN) panReach += amount;
    if ((source & 0xff) === PITCH_WHEEL && target === FINE_TUNE)
      bendShare += (source & FALLS ? -amount : amount) / WHOLE_BEND;
    const change = amount * valueOf(source, key, velocity) * valueOf(scaler, key, velocity);
    if (source && target < GENERATOR_COUNT) values[target] += isAbsolute ? Math.abs(change) : change;
  }
  return {values, bendShare, wheelDepth, panReach};
}
