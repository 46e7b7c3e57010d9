import type {Hertz} from 'ngx-audio-graph';
import {numberWithin, wholeNumberWithin} from 'ngx-audio-graph/internal';

/** @throws For a rate that no audio has, such as one in kilohertz. */
export function toSampleRate(value: unknown): Hertz {
  return numberWithin(value, 3000, 384000);
}

export function toChannelCount(value: unknown): number {
  return wholeNumberWithin(value, 1, 8);
}
