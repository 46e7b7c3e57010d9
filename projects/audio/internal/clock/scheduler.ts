import type {Seconds} from '../platform/units';
import {outsideZone} from '../platform/zone';
import {Budget} from './budget';
import {atAudioTime, isLive} from './clock';
import {TimeQueue} from './time-queue';
import {liveWaker, offlineWaker, type Waker} from './wakers';

/**
 * Makes the nodes for all that is due before the horizon, which comes nearer when the budget runs low.
 * @returns When the next thing is due, and Infinity for nothing. It is before the horizon only if the budget is spent.
 */
export type MakeDue = (horizon: () => Seconds) => Seconds;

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
  readonly budget?: Budget;
  readonly #bookings = new TimeQueue<Booking>();
  readonly #deferred = new Set<() => void>();
  readonly #waker: Waker;
  /** Nothing later is heard: an offline render has an end. */
  readonly #end: Seconds = Infinity;
  #isMakingAll = false;
  #isTurnAsked = false;

  constructor(private readonly context: BaseAudioContext) {
    const turn = (): void => this.#turn();
    if (isLive(context)) {
      this.#waker = liveWaker(context, turn);
      this.budget = new Budget(context);
      return;
    }
    const render = context as OfflineAudioContext;
    this.#waker = offlineWaker(render, turn);
    this.#end = (render.length + 1) / render.sampleRate;
  }

  horizon(isBusy = this.budget?.isLow): Seconds {
    return this.#isMakingAll ? this.#end : this.#waker.horizon(isBusy);
  }

  /** On a low budget, a request waits for the turn at the end of its task. By then a later one may have replaced it. */
  mustWait(): boolean {
    const {budget} = this;
    if (!budget || budget.isMaking) return false;
    budget.refresh();
    return budget.isLow;
  }

  spend(work: () => void): void {
    if (this.budget) this.budget.spend(work);
    else work();
  }

  /** Makes one thing. What a plan makes on its way has been counted by that plan. */
  makeOne(time: Seconds, make: () => void): void {
    if (!this.budget?.isMaking) this.budget?.add(time);
    this.spend(make);
  }

  book(time: Seconds, serve: () => void): Booking {
    const booking = {time, serve};
    this.#bookings.add(booking);
    this.#askForTurn();
    return booking;
  }

  /** The booking stays in the queue until it comes first. */
  cancel(booking: Booking): void {
    if (booking.serve) this.#askForTurn();
    booking.serve = undefined;
  }

  defer(work: () => void): void {
    this.#deferred.add(work);
    this.#askForTurn();
  }

  /** One turn serves all the changes of a task. */
  #askForTurn(): void {
    if (this.#isTurnAsked) return;
    this.#isTurnAsked = true;
    outsideZone(() => queueMicrotask(() => this.#isTurnAsked && this.#turn()));
  }

  #turn(): void {
    this.#isTurnAsked = true;
    this.#serve();
    if (!this.#waker.wakeFor(this.#nextDue())) {
      this.#isMakingAll = true;
      this.#serve();
    }
    this.#isMakingAll = this.#isTurnAsked = false;
  }

  #serve(): void {
    const {budget} = this;
    const bookings = this.#bookings;
    const deferred = this.#deferred;
    const hasWork = (): boolean => this.#nextDue() < this.horizon() && !budget?.isSpent;
    // What the last turn had no time for may have gone by since. A time of 0 means at once, and is not late.
    if (ngDevMode && this.#nextDue()) this.#warnIfBehind();
    budget?.refresh();
    do {
      while (hasWork()) {
        const booking = bookings.first!;
        const serve = booking.serve!;
        booking.serve = undefined;
        isolated(serve);
      }
      for (const work of deferred) if (deferred.delete(work)) isolated(work);
    } while (hasWork());
    if (ngDevMode) this.#warnIfBehind();
  }

  #warnIfBehind(): void {
    if (ngDevMode && this.budget?.isSpent && this.#nextDue() < this.context.currentTime) this.budget.warn();
  }

  #nextDue(): Seconds {
    const bookings = this.#bookings;
    while (bookings.first && !bookings.first.serve) bookings.removeFirst();
    const time = bookings.first?.time ?? Infinity;
    return time < this.#end ? time : Infinity;
  }
}

function schedulerOf(context: BaseAudioContext): Scheduler {
  let scheduler = schedulers.get(context);
  if (!scheduler) schedulers.set(context, (scheduler = new Scheduler(context)));
  return scheduler;
}

/** Something that keeps what is requested for later as data, and makes its nodes shortly before they are due. */
export class Plan {
  readonly #scheduler: Scheduler;
  #booking?: Booking;

  constructor(
    context: BaseAudioContext,
    private readonly makeDue: MakeDue,
  ) {
    this.#scheduler = schedulerOf(context);
  }

  /** Whether this turn has no time left. That is never so in an offline render. */
  get isOutOfTime(): boolean {
    return !!this.#scheduler.budget?.isSpent;
  }

  /** Ask before making each sound. @returns False if there is no time for it: it is then to be left out. */
  admit(time: Seconds): boolean {
    const {budget} = this.#scheduler;
    const {isOutOfTime} = this;
    if (!isOutOfTime) budget?.add(time);
    else if (ngDevMode) budget!.warn();
    return !isOutOfTime;
  }

  /** Call it whenever the data has changed. What is due is made at once if the budget allows, and the rest in its time. */
  update(): void {
    if (this.#scheduler.mustWait()) this.#book(0);
    else this.updateNow();
  }

  /** As `update`, whatever the budget. */
  updateNow(): void {
    const scheduler = this.#scheduler;
    this.cancel();
    scheduler.spend(() => this.#book(this.makeDue(() => scheduler.horizon())));
  }

  /** Makes nothing more until the next `update`. */
  cancel(): void {
    if (this.#booking) this.#scheduler.cancel(this.#booking);
    this.#booking = undefined;
  }

  #book(time: Seconds): void {
    // Making may have led to another update.
    this.cancel();
    if (time < Infinity) this.#booking = this.#scheduler.book(time, () => this.updateNow());
  }
}

/** Runs work once the plans have made what is due: at the end of this task, or before an offline render starts. */
export function afterPlanning(context: BaseAudioContext, work: () => void): void {
  schedulerOf(context).defer(work);
}

/**
 * A plan for one thing: `make` runs shortly before its time, which may be at once. With no budget left, it runs late.
 * @returns What cancels it.
 */
export function whenDue(context: BaseAudioContext, time: Seconds, make: () => void): () => void {
  const scheduler = schedulerOf(context);
  if (time < scheduler.horizon(false) && !scheduler.mustWait()) {
    scheduler.makeOne(time, make);
    return () => undefined;
  }
  const booking = scheduler.book(time, () => scheduler.makeOne(time, make));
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
