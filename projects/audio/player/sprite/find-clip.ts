import type {Seconds} from 'ngx-audio-graph';
import {checked} from 'ngx-audio-graph/internal';
import type {Clip, Sprite} from './parse-sprite';

/** The stretch that a name or a range means in a file of this length. @throws If the value is wrong. */
export function findClip(wanted: string | Clip, sprite: Sprite | undefined, duration: Seconds): Required<Clip> {
  const clip = typeof wanted === 'string' ? sprite?.clips.get(wanted) : wanted;
  if (!clip) throw new Error(sprite ? `Use one of ${[...sprite.clips.keys()].join(', ')}.` : 'There is no sprite.');
  const start = checked('start', clip.start ?? 0);
  const end = Math.min(duration, checked('duration', clip.end ?? Infinity));
  if (start > end || (start && start >= duration)) {
    throw new Error(`It starts at ${start} s, and the audio ends at ${Math.min(end, duration)} s.`);
  }
  return {start, end, loop: !!clip.loop};
}
