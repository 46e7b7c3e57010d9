import type {TempoMap, ElapsedBeats} from './tempo-map';
import {countFrom, countOf, EPSILON, type Quarters} from './quarters';

/** Where the steps of a pattern lie. They are counted from position 0. */
export class Grid {
  constructor(
    private readonly tempoMap: TempoMap,
    private readonly every: Quarters,
    private readonly from: Quarters = 0,
    private readonly until: Quarters = Infinity,
  ) {}

  /** The first step from an elapsed beat on. Infinity if there is none. */
  next(from: ElapsedBeats): ElapsedBeats {
    const {every} = this;
    return this.tempoMap.next(from, (position, elapsed) => {
      let count = Math.max(countOf(position, every), countFrom(this.from, every));
      const placeOf = (): Quarters => this.swung(count, this.swingOf(count, position, elapsed));
      if (placeOf() < position - EPSILON) count++;
      return this.has(count) ? placeOf() : Infinity;
    });
  }

  /** The count of the step that has begun at an elapsed beat, or -1 outside the pattern's bounds. */
  countAt(elapsed: ElapsedBeats): number {
    const position = this.tempoMap.positionAt(elapsed);
    let count = countOf(position, this.every);
    if (this.swung(count, this.swingOf(count, position, elapsed)) > position + EPSILON) count--;
    return this.has(count) ? count : -1;
  }

  /** How long some steps last, from the one that begins at an elapsed beat. */
  lengthOf(steps: number, elapsed: ElapsedBeats): Quarters {
    const count = this.countAt(elapsed);
    const swing = this.swingOf(count, this.tempoMap.positionAt(elapsed), elapsed);
    return this.swung(count + steps, swing) - this.swung(count, swing);
  }

  private has(count: number): boolean {
    return count >= countFrom(this.from, this.every) && count < countFrom(this.until, this.every);
  }

  /** A step keeps the swing of its unswung place, so that a change while it waits neither loses nor doubles it. */
  private swingOf(count: number, position: Quarters, elapsed: ElapsedBeats): number {
    return this.tempoMap.swingAt(elapsed + count * this.every - position);
  }

  /** Swing stretches the first step of each pair and squeezes the second. */
  private swung(count: number, swing: number): Quarters {
    return (count + (swing / 2) * (1 - Math.abs((count % 2) - 1))) * this.every;
  }
}
