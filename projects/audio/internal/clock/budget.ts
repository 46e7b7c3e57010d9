import type {Seconds} from '../platform/units';
import {TimeQueue} from './time-queue';

/** How long the making of nodes may hold the page, in milliseconds. */
const MOST_MS = 80;
/** One sound is charged no more than this. What takes longer is a pause of the page, such as a garbage collection. */
const MOST_MS_EACH = 2;
/** The share of all other time that is paid back. So making takes at most a third of the page's time. */
const REFILL = 0.5;
/** The audio thread works on a node that waits for its start nearly as much as on one that sounds. */
const MOST_WAITING = 256;

/** How much a live context's scheduler may still make. An offline render has no budget. */
export class Budget {
  isMaking = false;
  #spentMs = 0;
  #readAt = 0;
  /** The sounds that have been made and have not started. */
  readonly #waiting = new TimeQueue<{readonly time: Seconds}>();
  #hasWarned?: boolean;

  constructor(private readonly context: BaseAudioContext) {}

  /** While it is low, only what is near is made. */
  get isLow(): boolean {
    return this.#spentMs > MOST_MS / 2 || this.#waiting.size >= MOST_WAITING;
  }

  get isSpent(): boolean {
    return this.#spentMs > MOST_MS;
  }

  /** Accounts for the time since the last call. */
  refresh(): void {
    const waiting = this.#waiting;
    const [now, {currentTime}] = [performance.now(), this.context];
    const passed = now - this.#readAt;
    this.#readAt = now;
    this.#spentMs = Math.max(0, this.#spentMs + (this.isMaking ? Math.min(passed, MOST_MS_EACH) : -passed * REFILL));
    while (waiting.first && waiting.first.time < currentTime) waiting.removeFirst();
  }

  /** Runs work, and charges its time. */
  spend(work: () => void): void {
    if (this.isMaking) return work();
    this.refresh();
    this.isMaking = true;
    try {
      work();
    } finally {
      this.refresh();
      this.isMaking = false;
    }
  }

  /** Counts a sound that is about to be made. */
  add(time: Seconds): void {
    this.refresh();
    this.#waiting.add({time});
  }

  /** Call it when a sound is left out or late for want of time. */
  warn(): void {
    if (!ngDevMode || this.#hasWarned) return;
    this.#hasWarned = true;
    console.warn(
      'ngx-audio-graph: Too many sounds are due. The page has no time to make them all, so some are left out or ' +
        'start late. Play fewer in a second, or render them offline.',
    );
  }
}
