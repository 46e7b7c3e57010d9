import type {Seconds} from 'ngx-audio-graph';
import {isLocked, type PlayRange, type SegmentPlan, type SegmentSource} from 'ngx-audio-graph/internal';
import {Alarms} from './alarms';
import type {DeckPair} from './deck-pair';
import type {StreamFile} from './stream-file';

export interface StreamClip {
  readonly file: StreamFile;
  readonly start: Seconds;
  /** Infinity for the end of the file. */
  readonly end: Seconds;
  readonly preservesPitch: boolean;
}

/** `timeupdate` comes about four times a second. */
const LOOK_AHEAD: Seconds = 0.6;
/** How long before the end of a loop a second element starts to load its top. */
const TIME_TO_PREPARE: Seconds = 10;
/** A voice ends by arithmetic when it reaches its end, which here is for the element to say. */
const SHORT_OF_END: Seconds = 0.001;

/** Makes the decks follow one plan, for as long as it has them to itself. */
export class StreamSource implements SegmentSource {
  isDriving = false;
  /** The place at which it was last told to stop. */
  stoppedAt?: Seconds;
  /** Unlike its plan, this changes with the length of the file. */
  range: PlayRange;
  /** What the rounds of a loop add to the element's own position. */
  private rounds: Seconds = 0;
  /** Its place before and after it drives. */
  private place: Seconds;
  private readonly context: BaseAudioContext;
  private readonly alarms: Alarms<'start' | 'stop' | 'turn'>;
  private isConnected = false;
  private isOver = false;

  constructor(
    private readonly decks: DeckPair,
    private readonly clip: StreamClip,
    readonly plan: SegmentPlan,
    private readonly onEnd: (wasDriving: boolean, error?: Error) => void,
  ) {
    this.context = plan.output.context;
    this.alarms = new Alarms(this.context);
    this.place = plan.position;
    this.range = {end: plan.position + plan.length, loop: plan.loop};
  }

  at(): Seconds {
    if (!this.isDriving) return this.place;
    const place = this.decks.active.time - this.clip.start + this.rounds;
    return Math.max(0, Math.min(place, this.range.end - SHORT_OF_END));
  }

  stop(time: Seconds): void {
    if (this.isOver) return;
    if (this.isDriving) this.stoppedAt = this.at();
    this.alarms.at('stop', time, () => this.end());
  }

  /** Takes the decks at the plan's time. @param isInPlace Set for a resume, which needs no seek. */
  start(isInPlace: boolean): void {
    const {decks, clip, plan, context} = this;
    const drive = (): void => {
      this.takeOver();
      if (!isInPlace) decks.active.connection.moveTo(clip.start + plan.position);
      if (!isLocked(context)) decks.active.play();
      this.planTurn();
    };
    if (plan.time - context.currentTime < 0.05) drive();
    else this.alarms.at('start', plan.time, drive);
  }

  /** Goes on from wherever the element is, in place of another source. */
  continueFrom(last: StreamSource): void {
    // A new rate must not cost the loop its hand-over.
    last.letGo(!!this.plan.loop && this.plan.loop.every((bound, index) => bound === last.range.loop?.[index]));
    this.takeOver();
    this.planTurn();
  }

  follow({end, loop}: PlayRange): void {
    this.range = {end, loop};
  }

  /** An element stops only at the end of its file: any other end is timed here. */
  planTurn(): void {
    const {decks, alarms, rounds} = this;
    const {file, start} = this.clip;
    const {end, loop} = this.range;
    alarms.cancel('turn');
    if (!this.isDriving || decks.isHandingOver) return;
    const goal = Math.min(end, rounds + (loop?.[1] ?? Infinity));
    const isFileEnd = start + goal - rounds >= file.duration - 1e-6;
    // The element goes round a whole file by itself.
    const isWholeLoop = !!loop && end === Infinity && goal < Infinity && isFileEnd && !(start + loop[0]);
    decks.active.element.loop = isWholeLoop;
    if (isWholeLoop || !decks.active.isRunning) return;

    const left = (goal - this.at()) / this.plan.rate;
    const canHandOver = loop && goal < end && file.kind === 'file';
    if (canHandOver && left < TIME_TO_PREPARE) decks.prepare(start + loop[0], loop[1] - loop[0]);
    const lead = canHandOver ? decks.lead : undefined;
    if (left - (lead ?? 0) > LOOK_AHEAD) return;
    const time = this.context.currentTime + left;
    if (lead) alarms.at('turn', time - lead, () => decks.handOver());
    else if (!isFileEnd) alarms.at('turn', time, () => this.turn());
  }

  /** At the end of the clip or of a round. */
  turn(): void {
    const {decks} = this;
    const {end, loop} = this.range;
    if (decks.isHandingOver) return;
    // With no known length there is nothing to seek in, but a new connection starts from the top.
    if (loop?.[1] === Infinity && end === Infinity) return decks.active.connection.retry();
    if (!loop || this.rounds + loop[1] >= end) return this.end(undefined, end < Infinity ? end : this.at());
    this.countRound();
    decks.active.connection.moveTo(this.clip.start + loop[0]);
    decks.active.play();
  }

  end(error?: Error, place = this.at()): void {
    if (this.isOver) return;
    this.isOver = true;
    const {isDriving} = this;
    this.letGo();
    this.place = place;
    this.alarms.cancel('start', 'stop');
    if (this.isConnected) this.decks.output.disconnect(this.plan.output);
    this.onEnd(isDriving, error);
  }

  private countRound(): void {
    const [start, end] = this.range.loop!;
    this.rounds += end - start;
  }

  private takeOver(): void {
    this.decks.output.connect(this.plan.output);
    this.decks.setRate(this.plan.rate);
    this.decks.onSwap = () => {
      this.countRound();
      this.planTurn();
    };
    this.isConnected = this.isDriving = true;
  }

  private letGo(keepsHandOver = false): void {
    if (!this.isDriving) return;
    this.place = this.at();
    this.isDriving = false;
    this.alarms.cancel('turn');
    if (!keepsHandOver) this.decks.cancelHandOver();
  }
}
