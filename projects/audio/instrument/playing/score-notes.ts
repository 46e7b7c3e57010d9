import type {Seconds} from 'ngx-audio-graph';
import {isLive, Plan, soon, taskTime} from 'ngx-audio-graph/internal';
import type {NotePlan} from './note-options';
import {TOO_LATE} from './note-player';

/** The time that making the first voices may take. */
const HEAD_START: Seconds = 0.03;

/** The earliest time at which a piece can start with none of its notes late. */
export function earliestStart(context: BaseAudioContext): Seconds {
  return soon(context) + (isLive(context) ? HEAD_START : 0);
}

/** Goes through the notes of a score, and makes each a voice shortly before it is due. */
export class ScoreNotes {
  /** No note starts from this time on. */
  stopsAt: Seconds = Infinity;
  private readonly plan: Plan;
  private next = 0;
  /** The context's time at the score's 0. */
  private origin?: Seconds;
  private pausedAt: Seconds = 0;

  /**
   * @param notes In order, with `when` counted from the score's start.
   * @param play Gets a note with `when` in the context's time.
   * @param onTurn Called after each round of making.
   */
  constructor(
    private readonly context: BaseAudioContext,
    private readonly notes: readonly NotePlan[],
    private when: Seconds,
    private readonly play: (note: NotePlan) => void,
    private readonly onTurn: () => void,
  ) {
    this.plan = new Plan(context, (horizon) => this.makeDue(horizon));
  }

  /** When the next note that has no voice yet is due. */
  get nextDue(): Seconds {
    const when = (this.origin ?? 0) + (this.notes[this.next]?.when ?? Infinity);
    return when < this.stopsAt ? when : Infinity;
  }

  /** When the last note is due. */
  get lastDue(): Seconds {
    return (this.origin ?? 0) + (this.notes.at(-1)?.when ?? 0);
  }

  /** Starts, or goes on. */
  run(): void {
    this.origin ??= Math.max(this.when, earliestStart(this.context));
    this.plan.update();
  }

  pause(): void {
    this.pausedAt = taskTime(this.context);
    this.plan.cancel();
  }

  /** Shifts what is still to come by the length of the pause. */
  endPause(): void {
    const length = taskTime(this.context) - this.pausedAt;
    if (this.origin !== undefined) this.origin += length;
    else if (this.when > this.pausedAt) this.when += length;
  }

  private makeDue(horizon: () => Seconds): Seconds {
    for (; this.nextDue < horizon(); this.next++) {
      const when = this.nextDue;
      // After the page has been frozen, what was missed is not played all at once.
      const isMissed = when < this.context.currentTime - TOO_LATE;
      if (!isMissed && this.plan.admit(when)) this.play({...this.notes[this.next], when});
    }
    this.onTurn();
    return this.nextDue;
  }
}
