import {toNumber} from '../platform/numbers';
import type {Seconds} from '../platform/units';

/**
 * How a param gets to a value.
 *
 * - `'instant'` sets it, and holds it for the duration.
 * - `'linear'` moves in a straight line.
 * - `'exponential'` moves by equal ratios, as pitch and loudness are heard. It may start or end at zero, which the
 *   native ramp may not: it uses a level 70 dB below its other end in place of zero, and lands exactly. A move that
 *   crosses zero is linear.
 */
export type AudioParamAutomationMode = 'instant' | 'linear' | 'exponential';

/** A move of a param, from the value that it has to a new one. */
export interface AudioParamAutomation {
  /** Where the move ends, in the unit of the param. */
  readonly value: number;
  /** How long the move takes, or how long `'instant'` holds the value: 0 or more. */
  readonly duration: Seconds;
  /** The shape of the move. */
  readonly mode: AudioParamAutomationMode;
}

/** Values spread evenly over the duration and joined by straight lines. */
export interface AudioParamCurve {
  /**
   * One or more points. The param jumps to the first. There may be any number, but if they are less than 3 ms apart, a
   * new input may take over 10 ms late.
   */
  readonly value: readonly number[] | Float32Array;
  /** The time from the first point to the last: 0 or more. */
  readonly duration: Seconds;
}

/** One item of an `AudioParamInput`. @inline */
type Step = number | AudioParamAutomation | AudioParamCurve;

/**
 * What a param does from now on: a number, an `AudioParamAutomation`, an `AudioParamCurve`, or a list of these, one
 * after another. A type error calls one item a `Step`.
 *
 * - A new input takes over from the value that is sounding, whatever it interrupts.
 * - A number is set now. In a running context a ramp starts one output buffer ahead (40 ms in Firefox), so that its
 *   start is not missed.
 * - `NaN`, `Infinity`, a negative duration or an unknown mode is reported, and changes nothing.
 * - The library knows a param's value from what it has scheduled. Automate one param either by its input or by its
 *   native methods, not both.
 */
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
