import type {AudioParamAutomation, Seconds} from 'ngx-audio-graph';
import {DECLICK, numberWithin} from 'ngx-audio-graph/internal';

/** How the level of a note moves. Each part is a straight line. */
export interface Envelope {
  /** The rise from silence: 0 by default, which keeps the recording's own attack. */
  readonly attack?: Seconds;
  /** The fall from there to `sustain`: 0.1 by default. */
  readonly decay?: Seconds;
  /** The level while the note is held: 1 by default. */
  readonly sustain?: number;
  /** The fall to silence after the note is let go: 0.3 by default. */
  readonly release?: Seconds;
  /** All four at once. It overrides those given beside it. */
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
