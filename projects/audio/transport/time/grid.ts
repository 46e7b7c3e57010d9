import type {Course, Travel} from './course';
import {countFrom, countOf, HAIR, type Quarters} from './quarters';

/** Where the steps of a pattern lie. They are counted from position 0. */
export class Grid {
  constructor(
    private readonly course: Course,
    private readonly every: Quarters,
    private readonly from: Quarters = 0,
    private readonly until: Quarters = Infinity,
  ) {}

  /** The first step from a travel on. Infinity if there is none. */
  next(from: Travel): Travel {
    const {every} = this;
    return this.course.next(from, (position, travel) => {
      let count = Math.max(countOf(position, every), countFrom(this.from, every));
      const placeOf = (): Quarters => this.swung(count, this.swingOf(count, position, travel));
      if (placeOf() < position - HAIR) count++;
      return this.has(count) ? placeOf() : Infinity;
    });
  }

  /** The count of the step that has begun at a travel, or -1 outside the pattern's bounds. */
  countAt(travel: Travel): number {
    const position = this.course.positionAt(travel);
    let count = countOf(position, this.every);
    if (this.swung(count, this.swingOf(count, position, travel)) > position + HAIR) count--;
    return this.has(count) ? count : -1;
  }

  /** How long some steps last, from the one that begins at a travel. */
  lengthOf(steps: number, travel: Travel): Quarters {
    const count = this.countAt(travel);
    const swing = this.swingOf(count, this.course.positionAt(travel), travel);
    return this.swung(count + steps, swing) - this.swung(count, swing);
  }

  private has(count: number): boolean {
    return count >= countFrom(this.from, this.every) && count < countFrom(this.until, this.every);
  }

  /** A step keeps the swing of its unswung place, so that a change while it waits neither loses nor doubles it. */
  private swingOf(count: number, position: Quarters, travel: Travel): number {
    return this.course.swingAt(travel + count * this.every - position);
  }

  /** Swing stretches the first step of each pair and squeezes the second. */
  private swung(count: number, swing: number): Quarters {
    return (count + (swing / 2) * (1 - Math.abs((count % 2) - 1))) * this.every;
  }
}
