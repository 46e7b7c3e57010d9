import type {Seconds} from 'ngx-audio-graph';
import {countOf, HAIR, type Quarters} from './quarters';

/** How far a transport has played in all. Unlike its position, a loop or a seek never takes this back. */
export type Travel = Quarters;

/** How a transport moves. */
export interface Motion {
  /** In quarter notes a second. 0 is a pause. */
  readonly speed: number;
  readonly swing: number;
  readonly loop?: {readonly start: Quarters; readonly end: Quarters};
}

/** A stretch of one motion, which lasts until the next leg. */
interface Leg extends Motion {
  readonly time: Seconds;
  readonly travel: Travel;
  readonly position: Quarters;
}

/** How many changes are remembered. A tempo that is bound to an animation makes one in each frame. */
const MOST_LEGS = 1000;

function positionIn({position, travel, loop}: Leg, later: Travel): Quarters {
  const straight = position + later - travel;
  if (!loop) return straight;
  const length = loop.end - loop.start;
  return straight - length * Math.max(0, countOf(straight - loop.start, length));
}

/** Maps time to travel and travel to position, piece by piece. Nothing is added up step by step, so nothing drifts. */
export class Course {
  private legs: Leg[] = [{time: 0, travel: 0, position: 0, speed: 0, swing: 0}];

  /** Moves in another way from a time on, in place of all later changes. With a position, it jumps there. */
  change(time: Seconds, {speed, swing, loop}: Motion, position?: Quarters): void {
    const legs = (this.legs = this.legs.filter((leg, index) => !index || leg.time <= time).slice(-MOST_LEGS));
    const travel = this.travelAt(time);
    legs.push({time, travel, position: position ?? this.positionAt(travel), speed, swing, loop});
  }

  travelAt(time: Seconds): Travel {
    const leg = this.legs.findLast((it) => it.time <= time) ?? this.legs[0];
    return leg.travel + (leg.speed && Math.max(0, time - leg.time) * leg.speed);
  }

  /** Infinity for what lies beyond a pause. */
  timeAt(travel: Travel): Seconds {
    const leg = this.legAt(travel);
    return leg.speed ? leg.time + (travel - leg.travel) / leg.speed : Infinity;
  }

  positionAt(travel: Travel): Quarters {
    return Math.max(0, positionIn(this.legAt(travel), travel));
  }

  /** Where the position at a travel comes again, in the loop as it is now. Infinity outside one. */
  comesRound(travel: Travel): Travel {
    const {loop} = this.legs.at(-1)!;
    return loop && this.positionAt(travel) > loop.start - HAIR ? travel + loop.end - loop.start : Infinity;
  }

  /** Before the start, it is that of the start. */
  swingAt(travel: Travel): number {
    return this.legAt(Math.max(0, travel)).swing;
  }

  /**
   * The first mark, such as a step or a beat, that is reached from `from` on. A loop's end is never reached.
   * @param markFrom Gives the first mark at or after a position, or Infinity.
   * @returns Infinity if there is none.
   */
  next(from: Travel, markFrom: (position: Quarters, travel: Travel) => Quarters): Travel {
    // What the rest of one round and the whole of the next do not have, no round has.
    for (let travel = from, lastRounds = 0; lastRounds < 2 && travel < Infinity;) {
      const leg = this.legAt(travel);
      const position = positionIn(leg, travel);
      const legEnd = this.endOf(this.legs.lastIndexOf(leg));
      const end = Math.min(legEnd, travel + (leg.loop?.end ?? Infinity) - position);
      const found = travel + markFrom(position, travel) - position;
      if (found < end - HAIR) return found;
      if (legEnd === Infinity) lastRounds++;
      travel = end;
    }
    return Infinity;
  }

  /** Where a position is next reached from `from` on, or else where it last was. Infinity for neither. */
  reach(position: Quarters, from: Travel): Travel {
    const visits = this.legs.flatMap((leg, index) => {
      const {loop} = leg;
      let travel = leg.travel + position - leg.position;
      if (loop && position > loop.end + HAIR) return [];
      if (loop && position >= loop.start) {
        const length = loop.end - loop.start;
        travel += length * Math.ceil((Math.max(from, leg.travel) - travel - HAIR) / length);
      }
      return travel > leg.travel - HAIR && travel < this.endOf(index) - HAIR ? travel : [];
    });
    return visits.find((travel) => travel > from - HAIR) ?? visits.at(-1) ?? Infinity;
  }

  private legAt(travel: Travel): Leg {
    return this.legs.findLast((leg) => leg.travel <= travel + HAIR) ?? this.legs[0];
  }

  private endOf(index: number): Travel {
    return this.legs[index + 1]?.travel ?? Infinity;
  }
}
