import type {Seconds} from 'ngx-audio-graph';
import type {Timeline} from 'ngx-audio-graph/internal';
import {beatsIn, type Pace, paceOf, secondsFor, speedAfter} from './pace';
import {countOf, EPSILON, type Quarters} from './quarters';

/** How far a transport has played in all. Unlike its position, a loop or a seek never takes this back. */
export type ElapsedBeats = Quarters;

/** How a transport moves. */
export interface Motion {
  /** In beats a minute, over the context's time. Without one, it is paused. */
  readonly tempo?: Timeline;
  readonly swing: number;
  readonly loop?: {readonly start: Quarters; readonly end: Quarters};
}

/** A stretch of one motion at one pace, which lasts until the next section. */
interface Section extends Omit<Motion, 'tempo'>, Pace {
  readonly time: Seconds;
  readonly elapsed: ElapsedBeats;
  readonly position: Quarters;
}

/** How many changes are remembered. A tempo that is bound to an animation makes one in each frame. */
const MOST_SECTIONS = 1000;

function positionIn({position, elapsed, loop}: Section, later: ElapsedBeats): Quarters {
  const straight = position + later - elapsed;
  if (!loop) return straight;
  const length = loop.end - loop.start;
  return straight - length * Math.max(0, countOf(straight - loop.start, length));
}

/** Maps time to elapsed beats and elapsed beats to position, piece by piece. Nothing is added up step by step, so nothing drifts. */
export class TempoMap {
  private sections: Section[] = [{time: 0, elapsed: 0, position: 0, speed: 0, slope: 0, swing: 0}];

  /** Moves in another way from a time on, in place of all later changes. With a position, it jumps there. */
  change(time: Seconds, {tempo, swing, loop}: Motion, position?: Quarters): void {
    const sections = (this.sections = this.sections
      .filter((section, index) => !index || section.time <= time)
      .slice(-MOST_SECTIONS));
    let elapsed = this.elapsedAt(time);
    position ??= this.positionAt(elapsed);
    for (;;) {
      const next = tempo?.points[tempo.indexAfter(time)];
      const section: Section = {time, elapsed, position, swing, loop, ...paceOf(tempo?.valueAt(time) ?? 0, time, next)};
      sections.push(section);
      if (!next) return;
      elapsed += beatsIn(section, next.time - time);
      position = positionIn(section, elapsed);
      time = next.time;
    }
  }

  elapsedAt(time: Seconds): ElapsedBeats {
    const section = this.sections.findLast((it) => it.time <= time) ?? this.sections[0];
    return section.elapsed + beatsIn(section, Math.max(0, time - section.time));
  }

  /** Infinity for what lies beyond a pause. */
  timeAt(elapsed: ElapsedBeats): Seconds {
    const section = this.sectionAt(elapsed);
    return section.time + secondsFor(section, elapsed - section.elapsed);
  }

  positionAt(elapsed: ElapsedBeats): Quarters {
    return Math.max(0, positionIn(this.sectionAt(elapsed), elapsed));
  }

  /** How it moves from an elapsed beat, and until where it does so with no jump and no other change. */
  runFrom(elapsed: ElapsedBeats): {readonly speed: number; readonly isRamp: boolean; readonly end: ElapsedBeats} {
    const section = this.sectionAt(elapsed);
    const turn = elapsed + (section.loop?.end ?? Infinity) - positionIn(section, elapsed);
    return {
      speed: section.slope ? speedAfter(section, secondsFor(section, elapsed - section.elapsed)) : section.speed,
      isRamp: !!section.slope,
      end: Math.min(turn, this.endOf(this.sections.lastIndexOf(section))),
    };
  }

  /** Where the position at an elapsed beat comes again, in the loop as it is now. Infinity outside one. */
  comesRound(elapsed: ElapsedBeats): ElapsedBeats {
    const {loop} = this.sections.at(-1)!;
    return loop && this.positionAt(elapsed) > loop.start - EPSILON ? elapsed + loop.end - loop.start : Infinity;
  }

  /** Before the start, it is that of the start. */
  swingAt(elapsed: ElapsedBeats): number {
    return this.sectionAt(Math.max(0, elapsed)).swing;
  }

  /**
   * The first mark, such as a step or a beat, that is reached from `from` on. A loop's end is never reached.
   * @param markFrom Gives the first mark at or after a position, or Infinity.
   * @returns Infinity if there is none.
   */
  next(from: ElapsedBeats, markFrom: (position: Quarters, elapsed: ElapsedBeats) => Quarters): ElapsedBeats {
    for (let elapsed = from, rounds = 0; elapsed < Infinity;) {
      const section = this.sectionAt(elapsed);
      const position = positionIn(section, elapsed);
      const sectionEnd = this.endOf(this.sections.lastIndexOf(section));
      const end = Math.min(sectionEnd, elapsed + (section.loop?.end ?? Infinity) - position);
      const found = elapsed + markFrom(position, elapsed) - position;
      if (found < end - EPSILON) return found;
      // What the rest of one round and the whole of the next do not have, no round of this section has.
      elapsed = ++rounds < 2 ? end : sectionEnd;
      if (elapsed === sectionEnd) rounds = 0;
    }
    return Infinity;
  }

  /** Where a position is next reached from `from` on, or else where it last was. Infinity for neither. */
  reach(position: Quarters, from: ElapsedBeats): ElapsedBeats {
    const visits = this.sections.flatMap((section, index) => {
      const {loop} = section;
      let elapsed = section.elapsed + position - section.position;
      if (loop && position > loop.end + EPSILON) return [];
      if (loop && position >= loop.start) {
        const length = loop.end - loop.start;
        elapsed += length * Math.ceil((Math.max(from, section.elapsed) - elapsed - EPSILON) / length);
      }
      return elapsed > section.elapsed - EPSILON && elapsed < this.endOf(index) - EPSILON ? elapsed : [];
    });
    return visits.find((elapsed) => elapsed > from - EPSILON) ?? visits.at(-1) ?? Infinity;
  }

  private sectionAt(elapsed: ElapsedBeats): Section {
    return this.sections.findLast((section) => section.elapsed <= elapsed + EPSILON) ?? this.sections[0];
  }

  private endOf(index: number): ElapsedBeats {
    return this.sections[index + 1]?.elapsed ?? Infinity;
  }
}
