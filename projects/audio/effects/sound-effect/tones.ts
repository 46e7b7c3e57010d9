// Turns what a user wrote, or what was read from a file, into tones that are complete and valid.
import {booleanAttribute} from '@angular/core';
import {numberWithin} from 'ngx-audio-graph/internal';
import type {Limits} from '../common/limits';
import {ECHO_LIMITS} from '../echo/echo-parts';
import {REVERB_LIMITS} from '../reverb/reverb-parts';
import {SOUND_EFFECTS, type SoundEffectName} from './presets';
import type {SoundEffect} from './sound-effect-settings';

/** A generated sound: a preset's name, one tone, or a list of tones. */
export type SoundEffectSource = SoundEffectName | SoundEffect | readonly SoundEffect[];

export type Tone = Required<SoundEffect>;

/** @throws If the value is wrong. */
type Reader = (value: unknown) => unknown;

const TYPES = ['sine', 'triangle', 'square', 'sawtooth', 'noise'];
const DEFAULTS: Tone = {
  frequency: 440,
  type: 'sine',
  attack: 0.005,
  decay: 0.3,
  volume: 0.5,
  pan: 0,
  wait: 0,
  pitchBend: 0,
  randomRange: 0,
  dissonance: 0,
  echo: null,
  reverb: null,
  maxDuration: 10,
};
const LIMITS: Record<string, Limits> = {
  frequency: [1, 24000],
  attack: [0, 60],
  decay: [0, 60],
  volume: [0, 10],
  pan: [-1, 1],
  wait: [0, 60],
  pitchBend: [-24000, 24000],
  randomRange: [0, 24000],
  dissonance: [0, 24000],
  maxDuration: [0.001, 60],
};

function numbers(limits: Record<string, Limits>): Record<string, Reader> {
  return Object.fromEntries(Object.keys(limits).map((key) => [key, (value) => numberWithin(value, ...limits[key])]));
}

function readType(type: unknown): unknown {
  if (!TYPES.includes(type as string)) throw new Error(`Use ${TYPES.join(', ')}.`);
  return type;
}

/** Reads each setting that has a value. */
function read(given: unknown, readers: Record<string, Reader>): object {
  const known = Object.keys(readers);
  if (typeof given !== 'object' || !given || Array.isArray(given)) {
    throw new Error(`Use an object with any of ${known.join(', ')}.`);
  }
  const settings: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(given)) {
    if (!known.includes(key)) throw new Error(`There is no setting "${key}". Use ${known.join(', ')}.`);
    try {
      if (value != null) settings[key] = readers[key](value);
    } catch (cause) {
      const shown = typeof value === 'number' ? value : JSON.stringify(value);
      throw new Error(`${key} cannot be ${shown}. ${(cause as Error).message}`, {cause});
    }
  }
  return settings;
}

function presetOf(name: string): readonly SoundEffect[] {
  if (Object.hasOwn(SOUND_EFFECTS, name)) return SOUND_EFFECTS[name as SoundEffectName];
  throw new Error(`There is no preset "${name}". Use ${Object.keys(SOUND_EFFECTS).join(', ')}.`);
}

/** @param overrides Settings that replace those of every tone, apart from `wait`, which delays them all. */
export function toTones(source: SoundEffectSource, overrides: object = {}): Tone[] {
  const readers: Record<string, Reader> = {
    type: readType,
    ...numbers(LIMITS),
    echo: (echo) => read(echo, numbers(ECHO_LIMITS)),
    reverb: (reverb) => read(reverb, {...numbers(REVERB_LIMITS), reverse: booleanAttribute}),
  };
  const tones = typeof source === 'string' ? presetOf(source) : [source].flat();
  if (!tones.length) throw new Error('Give it at least one tone.');
  const {wait = 0, ...common} = read(overrides, readers) as Partial<Tone>;
  return tones
    .map((tone): Tone => ({...DEFAULTS, ...read(tone, readers), ...common}))
    .map((tone) => ({...tone, wait: tone.wait + wait}));
}
