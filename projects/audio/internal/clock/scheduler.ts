import type {Seconds} from '../platform/units';
import {outsideZone} from '../platform/zone';
import {atAudioTime, isLive} from './clock';
import {TimeQueue} from './time-queue';
import {liveWaker, offlineWaker, type Waker} from './wakers';

/**
 * Makes the nodes for all that is due before the horizon.
 * @returns When the next thing is due: at or after the horizon, and Infinity for nothing.
 */
export type MakeDue = (horizon: Seconds) => Seconds;

interface Booking {
  readonly time: Seconds;
  /** Missing once it has been cancelled. */
  serve?: () => void;
}

const schedulers = /* @__PURE__ */ new WeakMap<BaseAudioContext, Scheduler>();

/** What one plan throws is still reported, and does not cost the others their turn. */
function isolated(work: () => void): void {
  try {
    work();
  } catch (error) {
    queueMicrotask(() => {
      throw error;
    });
  }
}

/** Gives each plan of a context its turn, shortly before it is due. With no plan booked, it does nothing. */
class Scheduler {
  private readonly bookings = new TimeQueue<Booking>();
  private readonly deferred = new Set<() => void>();
  private readonly waker: Waker;
  /** Nothing later is heard: an offline render has an end. */
  private readonly end: Seconds = Infinity;
  private isMakingAll = false;
  private isTurnAsked = false;

  constructor(context: BaseAudioContext) {
    const turn = (): void => this.turn();
    if (isLive(context)) {
      this.waker = liveWaker(context, turn);
      return;
    }
    const render = context as OfflineAudioContext;
    this.waker = offlineWaker(render, turn);
    this.end = (render.length + 1) / render.sampleRate;
  }

  get horizon(): Seconds {
    return this.isMakingAll ? this.end : this.waker.horizon();
  }

  book(time: Seconds, serve: () => void): Booking {
    const booking = {time, serve};
    this.bookings.add(booking);
    this.askForTurn();
    return booking;
  }

  /** The booking stays in the queue until it comes first. */
  cancel(booking: Booking): void {
    if (booking.serve) this.askForTurn();
    booking.serve = undefined;
  }

  defer(work: () => void): void {
    this.deferred.add(work);
    this.askForTurn();
  }

  /** One turn serves all the changes of a task. */
  private askForTurn(): void {
    if (this.isTurnAsked) return;
    this.isTurnAsked = true;
    outsideZone(() => queueMicrotask(() => this.isTurnAsked && this.turn()));
  }

  private turn(): void {
    this.isTurnAsked = true;
    this.serve();
    if (!this.waker.wakeFor(this.nextDue())) {
      this.isMakingAll = true;
      this.serve();
    }
    this.isMakingAll = this.isTurnAsked = false;
  }

  private serve(): void {
    const {bookings, deferred, horizon} = this;
    do {
      while (this.nextDue() < horizon) {
        const booking = bookings.first!;
        const serve = booking.serve!;
        booking.serve = undefined;
        isolated(serve);
      }
      for (const work of deferred) if (deferred.delete(work)) isolated(work);
    } while (this.nextDue() < horizon);
  }

  private nextDue(): Seconds {
    const {bookings} = this;
    while (bookings.first && !bookings.first.serve) bookings.removeFirst();
    const time = bookings.first?.time ?? Infinity;
    return time < this.end ? time : Infinity;
  }
}

function schedulerOf(context: BaseAudioContext): Scheduler {
  let scheduler = schedulers.get(context);
  if (!scheduler) schedulers.set(context, (scheduler = new Scheduler(context)));
  return scheduler;
}

/** Something that keeps what is requested for later as data, and makes its nodes shortly before they are due. */
export class Plan {
  private readonly scheduler: Scheduler;
  private booking?: Booking;

  constructor(
    context: BaseAudioContext,
    private readonly makeDue: MakeDue,
  ) {
    this.scheduler = schedulerOf(context);
  }

  /** Call it whenever the data has changed. What is due is made at once, and the rest in its time. */
  update(): void {
    const {scheduler} = this;
    this.cancel();
    const time = this.makeDue(scheduler.horizon);
    // Making may have led to another update.
    this.cancel();
    if (time < Infinity) this.booking = scheduler.book(time, () => this.update());
  }

  /** Makes nothing more until the next `update`. */
  cancel(): void {
    if (this.booking) this.scheduler.cancel(this.booking);
    this.booking = undefined;
  }
}

/** Runs work once the plans have made what is due: at the end of this task, or before an offline render starts. */
export function afterPlanning(context: BaseAudioContext, work: () => void): void {
  schedulerOf(context).defer(work);
}

/**
 * A plan for one thing: `make` runs shortly before its time, which may be at once.
 * @returns What cancels it.
 */
export function whenDue(context: BaseAudioContext, time: Seconds, make: () => void): () => void {
  const scheduler = schedulerOf(context);
  if (time < scheduler.horizon) {
    make();
    return () => undefined;
  }
  const booking = scheduler.book(time, make);
  return () => scheduler.cancel(booking);
}

/**
 * As `atAudioTime`, for a time that may be far off: the alarm's node is made shortly before it.
 * @returns What cancels it.
 */
export function planAlarm(context: BaseAudioContext, time: Seconds, callback: () => void): () => void {
  let cancelAlarm: (() => void) | undefined;
  const cancelPlan = whenDue(context, time, () => (cancelAlarm = atAudioTime(context, time, callback)));
  return () => {
    cancelPlan();
    cancelAlarm?.();
  };
}
