import {toNumber} from '../platform/numbers';
import type {Seconds} from '../platform/units';

export type AudioParamAutomationMode = 'instant' | 'linear' | 'exponential';

/** A move to `value`. 'instant' sets it and then holds it for the duration. */
export interface AudioParamAutomation {
  readonly value: number;
  readonly duration: Seconds;
  readonly mode: AudioParamAutomationMode;
}

/** Values spread evenly over the duration and joined by straight lines. */
export interface AudioParamCurve {
  readonly value: readonly number[] | Float32Array;
  readonly duration: Seconds;
}

type Step = number | AudioParamAutomation | AudioParamCurve;

/** What a param does from now on: a number, a move, a curve, or several of these one after another. */
export type AudioParamInput = Step | readonly Step[];

/**
 * A move as the library's own code may give it. 'ɵdecay' is an exponential fall that costs Chromium less. It is worked
 * out from sample to sample, so it is a little less exact, and stands still while its node leads nowhere.
 */
export interface Move extends Omit<AudioParamAutomation, 'mode'> {
  readonly mode: AudioParamAutomationMode | 'ɵdecay';
}

/** Spells any input as a list of moves. @throws If any part of it is wrong. */
export function toMoves(input: unknown): Move[] {
  return [input].flat().flatMap((step): Move[] => {
    if (typeof step !== 'object' || !step) return [{value: toNumber(step), duration: 0, mode: 'instant'}];
    const {value, duration: length, mode} = step as Record<string, unknown>;
    const duration = toNumber(length);
    if (duration < 0) throw new Error('Use a duration of 0 or more.');
    if (typeof value === 'object' && value) {
      const values = Array.from(value as number[], toNumber);
      if (!values.length) throw new Error('Give the curve a value.');
      if (values.length === 1) values.push(values[0]);
      const gap = duration / (values.length - 1);
      return values.map((value, index) => ({value, duration: index && gap, mode: 'linear'}));
    }
    if (mode !== 'instant' && mode !== 'linear' && mode !== 'exponential' && mode !== 'ɵdecay') {
      throw new Error('Use the mode instant, linear or exponential.');
    }
    return [{value: toNumber(value), duration, mode}];
  });
}
