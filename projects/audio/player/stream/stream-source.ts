import type {Seconds} from 'ngx-audio-graph';
import {type Fader, isLocked, type PlayRange, type SegmentPlan, type SegmentSource} from 'ngx-audio-graph/internal';
import {Timers} from './timers';
import type {DeckPair} from './deck-pair';
import type {StreamFile} from './stream-file';

export interface StreamClip {
  readonly file: StreamFile;
  readonly start: Seconds;
  /** Infinity for the end of the file. */
  readonly end: Seconds;
  readonly preservesPitch: boolean;
  /** Those of its player. */
  readonly faders: readonly Fader[];
}

/** `timeupdate` comes about four times a second. */
const LOOK_AHEAD: Seconds = 0.6;
/** How long before the end of a loop a second element starts to load the loop's start. */
const TIME_TO_PREPARE: Seconds = 10;
/** The position stays this far before the end, or the voice would end before the element does. */
const END_MARGIN: Seconds = 0.001;

/** Plays one segment of a voice on the decks. Only one source controls them at a time. */
export class StreamSource implements SegmentSource {
  hasDecks = false;
  /** The position at which it was last told to stop. */
  stoppedAt?: Seconds;
  /** Unlike its plan, this changes with the length of the file. */
  range: PlayRange;
  /** What the repeats of a loop add to the element's own position. */
  private loopOffset: Seconds = 0;
  /** Its position while it does not control the decks. */
  private position: Seconds;
  private readonly context: BaseAudioContext;
  private readonly timers: Timers<'start' | 'stop' | 'boundary'>;
  private isConnected = false;
  private isOver = false;

  constructor(
    private readonly decks: DeckPair,
    private readonly clip: StreamClip,
    readonly plan: SegmentPlan,
    private readonly onEnd: (hadDecks: boolean, error?: Error) => void,
  ) {
    this.context = plan.output.context;
    this.timers = new Timers(this.context);
    this.position = plan.position;
    this.range = {end: plan.position + plan.length, loop: plan.loop};
  }

  at(): Seconds {
    if (!this.hasDecks) return this.position;
    const position = this.decks.active.time - this.clip.start + this.loopOffset;
    return Math.max(0, Math.min(position, this.range.end - END_MARGIN));
  }

  stop(time: Seconds): void {
    if (this.isOver) return;
    if (this.hasDecks) this.stoppedAt = this.at();
    this.timers.at('stop', time, () => this.end());
  }

  /** Takes the decks at the plan's time. @param isResume Set for a resume, which needs no seek. */
  start(isResume: boolean): void {
    const {decks, clip, plan, context} = this;
    const begin = (): void => {
      this.takeDecks();
      if (!isResume) decks.active.connection.moveTo(clip.start + plan.position);
      if (!isLocked(context)) decks.active.play();
      this.scheduleBoundary();
    };
    if (plan.time - context.currentTime < 0.05) begin();
    else this.timers.at('start', plan.time, begin);
  }

  /** Goes on from wherever the element is, in place of another source. */
  continueFrom(last: StreamSource): void {
    // A new rate must not cancel a swap that is under way.
    last.releaseDecks(!!this.plan.loop && this.plan.loop.every((bound, index) => bound === last.range.loop?.[index]));
    this.takeDecks();
    this.scheduleBoundary();
  }

  setRange({end, loop}: PlayRange): void {
    this.range = {end, loop};
  }

  /** An element stops only at the end of its file: any other end is timed here. */
  scheduleBoundary(): void {
    const {decks, timers, loopOffset} = this;
    const {file, start} = this.clip;
    const {end, loop} = this.range;
    timers.cancel('boundary');
    if (!this.hasDecks || decks.isSwapping) return;
    const boundary = Math.min(end, loopOffset + (loop?.[1] ?? Infinity));
    const isFileEnd = start + boundary - loopOffset >= file.duration - 1e-6;
    // The element loops a whole file by itself.
    const isWholeLoop = !!loop && end === Infinity && boundary < Infinity && isFileEnd && !(start + loop[0]);
    decks.active.element.loop = isWholeLoop;
    if (isWholeLoop || !decks.active.isRunning) return;

    const left = (boundary - this.at()) / this.plan.rate;
    const canSwap = loop && boundary < end && file.kind === 'file';
    if (canSwap && left < TIME_TO_PREPARE) decks.prepare(start + loop[0], loop[1] - loop[0]);
    const leadTime = canSwap ? decks.leadTime : undefined;
    if (left - (leadTime ?? 0) > LOOK_AHEAD) return;
    const time = this.context.currentTime + left;
    if (leadTime) timers.at('boundary', time - leadTime, () => decks.startSwap());
    else if (!isFileEnd) timers.at('boundary', time, () => this.onBoundary());
  }

  /** At the end of the clip or of the loop. */
  onBoundary(): void {
    const {decks} = this;
    const {end, loop} = this.range;
    if (decks.isSwapping) return;
    // With no known length there is nothing to seek in, but a new connection starts from the beginning.
    if (loop?.[1] === Infinity && end === Infinity) return decks.active.connection.retry();
    if (!loop || this.loopOffset + loop[1] >= end) return this.end(undefined, end < Infinity ? end : this.at());
    this.countLoop();
    decks.active.connection.moveTo(this.clip.start + loop[0]);
    decks.active.play();
  }

  end(error?: Error, position = this.at()): void {
    if (this.isOver) return;
    this.isOver = true;
    const {hasDecks} = this;
    this.releaseDecks();
    this.position = position;
    this.timers.cancel('start', 'stop');
    if (this.isConnected) this.decks.output.disconnect(this.plan.output);
    this.onEnd(hasDecks, error);
  }

  private countLoop(): void {
    const [start, end] = this.range.loop!;
    this.loopOffset += end - start;
  }

  private takeDecks(): void {
    this.decks.output.connect(this.plan.output);
    this.decks.setRate(this.plan.rate);
    this.decks.onSwap = () => {
      this.countLoop();
      this.scheduleBoundary();
    };
    this.isConnected = this.hasDecks = true;
  }

  private releaseDecks(keepsSwap = false): void {
    if (!this.hasDecks) return;
    this.position = this.at();
    this.hasDecks = false;
    this.timers.cancel('boundary');
    if (!keepsSwap) this.decks.cancelSwap();
  }
}
