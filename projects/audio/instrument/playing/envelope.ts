import type {AudioParamAutomation, Seconds} from 'ngx-audio-graph';
import {DECLICK, numberWithin} from 'ngx-audio-graph/internal';

/**
 * How the level of a note moves. Each stage is a straight line. A `fade()` multiplies the envelope, and a pause holds
 * it.
 *
 * A stage that a note leaves out is the instrument's. The preset of an SF2 or SF3 bank has its own envelope, and a
 * stage that you give replaces that stage alone.
 */
export interface Envelope {
  /**
   * Seconds to rise from silence. At 0 a recording keeps its own attack.
   * @defaultValue 0, or that of a bank's preset
   */
  readonly attack?: Seconds;
  /** Seconds to fall from the peak to `sustain`. @defaultValue 0.1, or that of a bank's preset */
  readonly decay?: Seconds;
  /** The level while a note is held, where 1 is the peak. @defaultValue 1, or that of a bank's preset */
  readonly sustain?: number;
  /** Seconds to fall to silence once a note is released. @defaultValue 0.3, or that of a bank's preset */
  readonly release?: Seconds;
  /** `[attack, decay, sustain, release]`. It overrides those four where they are given beside it. */
  readonly adsr?: readonly number[];
}

export const STAGES = ['attack', 'decay', 'sustain', 'release'] as const;
export type Stages = Record<(typeof STAGES)[number], number>;

export const DEFAULT_STAGES: Stages = {attack: 0, decay: 0.1, sustain: 1, release: 0.3};

/** @throws If the value is wrong. */
export function fromAdsr(adsr: unknown): Stages {
  if (!Array.isArray(adsr) || adsr.length !== 4) throw new Error('Use [attack, decay, sustain, release].');
  const [attack, decay, sustain, release] = adsr.map((value) => numberWithin(value, 0));
  return {attack, decay, sustain, release};
}

/** Whether the level moves before the release. A note whose level does not can start at once. */
export function hasOpening({attack, sustain}: Stages): boolean {
  return attack > 0 || sustain !== 1;
}

/** The level at a position in the note, and the moves from there to the sustain. */
export function openingFrom(
  {attack, decay, sustain}: Stages,
  position: Seconds,
  rate: number,
): {level: number; moves: AudioParamAutomation[]} {
  const line = (value: number, length: Seconds): AudioParamAutomation => ({
    value,
    duration: length / rate,
    mode: 'linear',
  });
  const fall = attack ? Math.max(decay, DECLICK) : decay;
  if (position < attack) return {level: position / attack, moves: [line(1, attack - position), line(sustain, fall)]};
  const left = attack + fall - position;
  if (left <= 0) return {level: sustain, moves: []};
  return {level: sustain + ((1 - sustain) * left) / fall, moves: [line(sustain, left)]};
}
