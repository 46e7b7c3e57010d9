import type {AudioSource, Seconds} from 'ngx-audio-graph';
import {sameSource} from 'ngx-audio-graph/internal';
import type {Clip} from '../sprite/parse-sprite';

/** An item of `waSequence` that says which part of a file plays, when, and how loud. */
export interface SequenceClip {
  /** The file, or a list of alternatives. @defaultValue The files that the sequence's `sprite` lists */
  readonly source?: AudioSource;
  /** A name in the sequence's `sprite`, or a stretch of the file. @defaultValue The whole file */
  readonly clip?: string | Clip;
  /** When it starts, counted from the start of the sequence. @defaultValue After the item before it */
  readonly at?: Seconds;
  /** A gain of 0 or more, which multiplies the sequence's volume. @defaultValue 1 */
  readonly volume?: number;
}

/** An item of `waSequence`: a clip, or a source to play whole after the item before it. */
export type SequenceItem = AudioSource | SequenceClip;

export function toSequenceClip(item: SequenceItem): SequenceClip {
  const isClip = typeof item === 'object' && !!item && ('source' in item || 'clip' in item);
  return isClip ? (item as SequenceClip) : {source: item as AudioSource};
}

export function needsSprite(item: SequenceItem): boolean {
  const {source, clip} = toSequenceClip(item);
  return !source || typeof clip === 'string';
}

export function sameItem(first: SequenceItem, second: SequenceItem): boolean {
  if (first === second) return true;
  const [a, b] = [first, second].map(toSequenceClip);
  const rest = ({clip, at, volume}: SequenceClip): string => JSON.stringify([clip, at, volume]);
  return sameSource(a.source, b.source) && rest(a) === rest(b);
}
