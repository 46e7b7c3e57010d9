// A layer's low-pass filter. Cutoffs are in cents.
import type {Seconds} from 'ngx-audio-graph';
import {clamp} from 'ngx-audio-graph/internal';
import {
  CUTOFF,
  hertzOf,
  MOD_ENVELOPE_TO_CUTOFF,
  MOD_ENVELOPE_TO_PITCH,
  MOD_LFO,
  MOD_LFO_TO_CUTOFF,
  MOD_LFO_TO_PITCH,
  OPEN,
  RESONANCE,
  VIBRATO_TO_PITCH,
} from './generators';
import type {Layer} from './layer';

/** 20 Hz. */
const LOWEST_CUTOFF = 1500;
/** The Q of a filter with no resonance, in decibels. */
const FLAT = -3.01;
/** A move of the cutoff that changes no partial by more than about half a decibel. */
const UNHEARD_DRIFT = 50;
/** 1 kHz. A lower filter rings for long enough to blur an envelope that comes before it. */
const LOWEST_STEADY_CUTOFF = 8300;
/**
 * A filter follows its envelope from here on, where the shortest attack is over. It stands still for a whole block, so
 * one that started closed would muffle a note's first milliseconds.
 */
export const SETTLED: Seconds = 0.002;
const PITCH_MOVES = [MOD_ENVELOPE_TO_PITCH, MOD_LFO_TO_PITCH, VIBRATO_TO_PITCH];

function lfoReach(layer: Layer): number {
  return Math.abs(layer.swing(MOD_LFO, MOD_LFO_TO_CUTOFF));
}

/** Whether its filter is ever less than open. */
export function needsFilter(layer: Layer): boolean {
  const {values} = layer.patch;
  const lowest = values[CUTOFF] + Math.min(0, values[MOD_ENVELOPE_TO_CUTOFF]) - lfoReach(layer);
  return values[RESONANCE] > 0 || lowest < OPEN;
}

/** @param resonance In centibels. */
export function lowPass(context: BaseAudioContext, cutoff: number, resonance = 0): BiquadFilterNode {
  const filter = context.createBiquadFilter();
  const {frequency, detune, Q, gain} = filter;
  frequency.value = Math.min(hertzOf(clamp(cutoff, LOWEST_CUTOFF, OPEN)), 0.45 * context.sampleRate);
  Q.value = FLAT + resonance / 10;
  // Working out a filter afresh for each sample would cost more than all the rest of a note.
  for (const param of [frequency, detune, Q, gain]) param.automationRate = 'k-rate';
  return filter;
}

/**
 * The cutoff of a fixed filter that sounds like the layer's own, even after its envelope. Its release must be known.
 * @param isBent Whether it follows a pitch wheel.
 */
export function steadyCutoff(layer: Layer, isBent: boolean): number | undefined {
  const {patch, modulation} = layer;
  const {values} = patch;
  if (!needsFilter(layer) || values[RESONANCE] > 0) return undefined;
  const cutoffAt = (position: Seconds): number =>
    values[CUTOFF] + values[MOD_ENVELOPE_TO_CUTOFF] * (modulation?.shape.valueAt(position) ?? 0);
  const cutoff = cutoffAt(SETTLED);
  // A sample whose pitch is lowered on the way outlasts its duration.
  const mayOutlast = isBent || PITCH_MOVES.some((generator) => values[generator]);
  const end = mayOutlast ? layer.silentAt : layer.duration;
  const corners = (modulation?.shape.points ?? []).map(({time}) => clamp(time, SETTLED, end));
  const drift = Math.max(0, ...corners.map((position) => Math.abs(cutoffAt(position) - cutoff)));
  const isSteady = drift + lfoReach(layer) <= UNHEARD_DRIFT;
  return isSteady && cutoff >= LOWEST_STEADY_CUTOFF ? Math.round(cutoff) : undefined;
}
