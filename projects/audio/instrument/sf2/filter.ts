// A layer's low-pass filter. Cutoffs are in cents.
import type {Seconds} from 'ngx-audio-graph';
import {clamp} from 'ngx-audio-graph/internal';
import {CUTOFF, hertzOf, MOD_ENVELOPE_TO_CUTOFF, MOD_LFO_TO_CUTOFF, OPEN, RESONANCE} from './generators';
import type {Layer} from './layer';

/** 20 Hz. */
const LOWEST_CUTOFF = 1500;
/** The Q of a filter with no resonance, in decibels. */
const FLAT = -3.01;
/** A move of the cutoff that changes no partial by more than about half a decibel. */
const UNHEARD_DRIFT = 50;
/** 1 kHz. A lower filter rings for long enough to blur an envelope that comes before it. */
const LOWEST_STEADY_CUTOFF = 8300;
/** By then the shortest attack is over. It is less than a block, for which any filter stands still. */
const SETTLED: Seconds = 0.002;

/** Whether its filter is ever less than open. */
export function needsFilter({patch: {values}}: Layer): boolean {
  const lowest = values[CUTOFF] + Math.min(0, values[MOD_ENVELOPE_TO_CUTOFF]) - Math.abs(values[MOD_LFO_TO_CUTOFF]);
  return values[RESONANCE] > 0 || lowest < OPEN;
}

export function withinRange(cutoff: number): number {
  return clamp(cutoff, LOWEST_CUTOFF, OPEN);
}

/** @param resonance In centibels. */
export function lowPass(context: BaseAudioContext, cutoff: number, resonance = 0): BiquadFilterNode {
  const filter = context.createBiquadFilter();
  const {frequency, detune, Q, gain} = filter;
  frequency.value = Math.min(hertzOf(withinRange(cutoff)), 0.45 * context.sampleRate);
  Q.value = FLAT + resonance / 10;
  // Working out a filter afresh for each sample would cost more than all the rest of a note.
  for (const param of [frequency, detune, Q, gain]) param.automationRate = 'k-rate';
  return filter;
}

/** The cutoff of a fixed filter that sounds like the layer's own, even after its envelope. Its release must be known. */
export function steadyCutoff(layer: Layer): number | undefined {
  const {patch, modulation, duration} = layer;
  const {values} = patch;
  if (!needsFilter(layer) || values[RESONANCE] > 0) return undefined;
  const cutoffAt = (position: Seconds): number =>
    values[CUTOFF] + values[MOD_ENVELOPE_TO_CUTOFF] * (modulation?.shape.valueAt(position) ?? 0);
  const cutoff = cutoffAt(SETTLED);
  const corners = (modulation?.shape.points ?? []).map(({time}) => clamp(time, SETTLED, duration));
  const drift = Math.max(0, ...corners.map((position) => Math.abs(cutoffAt(position) - cutoff)));
  const isSteady = drift + Math.abs(values[MOD_LFO_TO_CUTOFF]) <= UNHEARD_DRIFT;
  return isSteady && cutoff >= LOWEST_STEADY_CUTOFF ? Math.round(cutoff) : undefined;
}
