// The numbers of the generators, from section 8.1.2 of SoundFont 2.04. Times are in timecents, pitches and frequencies
// in cents, and levels in centibels.
import type {Hertz, Seconds} from 'ngx-audio-graph';
import {clamp} from 'ngx-audio-graph/internal';
import {midiToFrequency} from '../notes/notes';

export const START = 0;
export const END = 1;
export const LOOP_START = 2;
export const LOOP_END = 3;
export const START_COARSE = 4;
export const MOD_LFO_TO_PITCH = 5;
export const VIBRATO_TO_PITCH = 6;
export const MOD_ENVELOPE_TO_PITCH = 7;
export const CUTOFF = 8;
export const RESONANCE = 9;
export const MOD_LFO_TO_CUTOFF = 10;
export const MOD_ENVELOPE_TO_CUTOFF = 11;
export const END_COARSE = 12;
export const MOD_LFO_TO_VOLUME = 13;
export const PAN = 17;
/** The first of two: the delay and the frequency. */
export const MOD_LFO = 21;
export const VIBRATO_LFO = 23;
/** The first of eight: delay, attack, hold, decay, sustain, release, and how the key changes the hold and the decay. */
export const MOD_ENVELOPE = 25;
export const VOLUME_ENVELOPE = 33;
export const VOLUME_RELEASE = 38;
export const INSTRUMENT = 41;
export const KEY_RANGE = 43;
export const VELOCITY_RANGE = 44;
export const LOOP_START_COARSE = 45;
export const FIXED_KEY = 46;
export const FIXED_VELOCITY = 47;
export const ATTENUATION = 48;
export const LOOP_END_COARSE = 50;
export const COARSE_TUNE = 51;
export const FINE_TUNE = 52;
export const SAMPLE = 53;
export const LOOP_MODE = 54;
export const CENTS_A_KEY = 56;
export const EXCLUSIVE_CLASS = 57;
export const ROOT_KEY = 58;
export const GENERATOR_COUNT = 59;

/** The cutoff at which the filter is open. */
export const OPEN = 13500;
/** The shortest time, of a millisecond. */
const INSTANT = -12000;

/** A preset may not change these. */
export const OF_INSTRUMENTS_ONLY = [
  START,
  END,
  LOOP_START,
  LOOP_END,
  START_COARSE,
  END_COARSE,
  LOOP_START_COARSE,
  LOOP_END_COARSE,
  FIXED_KEY,
  FIXED_VELOCITY,
  LOOP_MODE,
  EXCLUSIVE_CLASS,
  ROOT_KEY,
];

/** Each generator's value where a zone gives none. */
export function defaultValues(): number[] {
  const values = Array<number>(GENERATOR_COUNT).fill(0);
  for (const first of [MOD_ENVELOPE, VOLUME_ENVELOPE]) values.fill(INSTANT, first, first + 6)[first + 4] = 0;
  values[MOD_LFO] = values[VIBRATO_LFO] = INSTANT;
  values[FIXED_KEY] = values[FIXED_VELOCITY] = values[ROOT_KEY] = -1;
  values[CUTOFF] = OPEN;
  values[CENTS_A_KEY] = 100;
  return values;
}

export function ratioOf(cents: number): number {
  return 2 ** (cents / 1200);
}

export function secondsOf(timecents: number): Seconds {
  return ratioOf(clamp(timecents, INSTANT, 8000));
}

/** The shortest delay is none, so that a note starts on its sample. */
export function delayOf(timecents: number): Seconds {
  return timecents > INSTANT ? secondsOf(timecents) : 0;
}

export function hertzOf(cents: number): Hertz {
  return midiToFrequency(cents / 100);
}

export function gainOf(attenuation: number): number {
  return 10 ** (-attenuation / 200);
}
