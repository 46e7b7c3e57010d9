import type {AudioSource, Seconds} from 'ngx-audio-graph';
import {sameSource} from 'ngx-audio-graph/internal';
import type {Clip} from '../sprite/parse-sprite';

export interface SequenceClip {
  /** By default, the files that the sequence's sprite lists. */
  readonly source?: AudioSource;
  /** A name in the sequence's sprite, or a stretch of the file. The whole file by default. */
  readonly clip?: string | Clip;
  /** Its place in the sequence. By default it follows the item before it. */
  readonly at?: Seconds;
  readonly volume?: number;
}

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
