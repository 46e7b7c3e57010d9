// A layer's envelopes, as timelines from 0 to 1 in the note's own time.
import type {Seconds} from 'ngx-audio-graph';
import {DECLICK, isLive, type Move, Timeline} from 'ngx-audio-graph/internal';
import type {Stages} from '../playing/envelope';
import {delayOf, gainOf, MOD_ENVELOPE, secondsOf, VOLUME_ENVELOPE} from './generators';
import {convex} from './modulators';
import type {Patch} from './patch';

/** A decay or a release is as long as it takes to fall this many centibels. */
const FULL_FALL = 960;
/** At 60 dB below its peak a layer is over. Most of a song's work goes into tails. */
const SILENCE = 600;
/** In timecents. Any quicker release would click. */
const SHORTEST_RELEASE = -7200;
/** The corners of the lines that stand for a convex curve. They keep within 0.3 % of it. */
const CORNERS = [0, ...Array.from({length: 17}, (_, index) => 2 ** (index / 2 - 8))];

export interface LayerEnvelope {
  readonly shape: Timeline;
  /** The moves of a release that starts at this level. */
  release(level: number): Move[];
}

export function straight(value: number, duration: Seconds): Move {
  return {value, duration, mode: 'linear'};
}

/** The moves that make a level follow a shape from a position on. @param scale Gives the level for the shape's value. */
export function movesAlong(
  context: BaseAudioContext,
  shape: Timeline,
  position: Seconds,
  rate: number,
  scale: (value: number) => number,
): Move[] {
  // A decay that starts late never catches up, and jumps at its end. So only a render takes that cheaper way.
  const falling = isLive(context) ? 'exponential' : 'ɵdecay';
  const moves = [straight(scale(shape.valueAt(position)), 0)];
  for (const {time, value, mode} of shape.points.slice(shape.indexAfter(position))) {
    moves.push({
      value: scale(value),
      duration: (time - position) / rate,
      mode: mode === 'exponential' ? falling : mode,
    });
    position = time;
  }
  return moves;
}

function stagesOf({values, key}: Patch, first: number): Record<'delay' | 'hold' | keyof Stages, number> {
  const [delay, attack, hold, decay, sustain, release, holdByKey, decayByKey] = values.slice(first);
  return {
    delay: delayOf(delay),
    attack: secondsOf(attack),
    hold: delayOf(hold + holdByKey * (60 - key)),
    decay: secondsOf(decay + decayByKey * (60 - key)),
    sustain: Math.max(0, sustain),
    release: secondsOf(Math.max(SHORTEST_RELEASE, release)),
  };
}

/** A fall that is straight in decibels. @param time What a full fall takes. */
function fall(from: number, to: number, time: Seconds): Move[] {
  const value = Math.max(to, gainOf(SILENCE));
  const duration = (time * Math.max(0, 200 * Math.log10(from / value))) / FULL_FALL;
  const moves: Move[] = duration || to === value ? [{value, duration, mode: 'exponential'}] : [];
  return to < value ? [...moves, straight(0, 0)] : moves;
}

/** @param given The user's stages, which take the place of the bank's, and are straight lines as on any instrument. */
export function volumeEnvelope(patch: Patch, given: Partial<Stages>): LayerEnvelope {
  const own = stagesOf(patch, VOLUME_ENVELOPE);
  const sustain = given.sustain ?? gainOf(own.sustain);
  const shape = new Timeline(0).replace(own.delay, [
    straight(1, given.attack ?? own.attack),
    straight(1, own.hold),
    ...(given.decay === undefined ? fall(1, sustain, own.decay) : [straight(sustain, Math.max(DECLICK, given.decay))]),
  ]);
  return {
    shape,
    release: (level) =>
      given.release === undefined ? fall(level, 0, own.release) : [straight(0, Math.max(DECLICK, given.release))],
  };
}

export function modulationEnvelope(patch: Patch): LayerEnvelope {
  const {delay, attack, hold, decay, sustain, release} = stagesOf(patch, MOD_ENVELOPE);
  const drop = Math.min(1, sustain / 1000);
  const corners = attack > DECLICK ? CORNERS : [0, 1];
  const rise = corners.slice(1).map((corner, index) => straight(convex(corner), attack * (corner - corners[index])));
  return {
    shape: new Timeline(0).replace(delay, [...rise, straight(1, hold), straight(1 - drop, decay * drop)]),
    release: (level) => [straight(0, release * level)],
  };
}
