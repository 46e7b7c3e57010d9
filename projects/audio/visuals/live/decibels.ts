import type {Seconds} from 'ngx-audio-graph';
import {clamp, numberWithin} from 'ngx-audio-graph/internal';

/** In decibels a second. */
const FALL = 40;

/** Runaway feedback reaches infinity, from where a level could never fall. */
const LOUDEST = 60;

/** Of a magnitude, where 1 is 0 dB. */
export function decibelsOf(magnitude: number): number {
  return 20 * Math.log10(magnitude);
}

/** A level that rises at once and falls slowly, so that the eye can follow it. At the floor, it is silence: -Infinity. */
export function withFallOff(last: number, measured: number, elapsed: Seconds, floor: number): number {
  const level = Math.max(Math.min(measured, LOUDEST), last - FALL * elapsed);
  return level > floor ? level : -Infinity;
}

/** How much of a bar a level fills, from 0 to 1. */
export function barFraction(level: number, floor: number): number {
  return clamp(1 - level / floor);
}

/** @throws If the value is wrong. */
export function checkFloor(value: unknown): number {
  return numberWithin(value, -140, -1);
}
