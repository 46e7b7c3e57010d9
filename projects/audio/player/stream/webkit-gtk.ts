// Workarounds for the media elements of WebKitGTK, which are GStreamer's. No other browser runs them: some would do harm.
import type {Seconds} from 'ngx-audio-graph';
import {isAgent, listen, outsideZone} from 'ngx-audio-graph/internal';
import {Timers} from './timers';

/** On a busy machine, as many as one in three loads of a good Blob are refused. */
const RELOADS = 4;
/** How long a load may delay the emptying of its element. A server may never answer. */
const LOAD_TIMEOUT_MS = 3000;
/** An element that has its data, and does not advance for this long, has frozen. */
const FREEZE_TIMEOUT: Seconds = 2;
/** An element that is ready, and has this much data ahead, has no cause to wait. */
const ENOUGH_DATA: Seconds = 5;
const SAME_TIME: Seconds = 0.01;
/** A shorter tail is only the difference between two clocks. */
const MIN_TAIL: Seconds = 0.1;
const MAX_TAIL: Seconds = 1.2;
/** About how long an element's sound takes to begin. */
const START_UP: Seconds = 0.1;

/** Elements that wait to be emptied, and what is to be done then. */
const closing = /* @__PURE__ */ new WeakMap<HTMLMediaElement, (() => void)[]>();

/** Loads local media again when it is refused. Later listeners get only the last refusal. */
function reloadWhenRefused(element: HTMLMediaElement): () => void {
  let reloads = 0;
  return listen(element, 'error', (event) => {
    if (element.error?.code !== MediaError.MEDIA_ERR_SRC_NOT_SUPPORTED || reloads++ >= RELOADS) return;
    event.stopImmediatePropagation();
    const {paused} = element;
    element.load();
    // A failure comes as another `error` event.
    if (!paused) element.play().catch(() => undefined);
  });
}

/**
 * Call it as a load starts. Emptying an element before that has finished or failed can hang the page for good.
 * @returns What to call in place of `empty`.
 */
function guardLoad(element: HTMLMediaElement, isLocal: boolean, empty: () => void): () => void {
  const deadline = Date.now() + LOAD_TIMEOUT_MS;
  const stopReloading = isLocal ? reloadWhenRefused(element) : undefined;
  return () => {
    stopReloading?.();
    if (element.readyState || element.error || Date.now() >= deadline) return empty();
    const actions = [empty];
    const finish = (): void => {
      closing.delete(element);
      clearTimeout(timer);
      for (const step of [...stops, ...actions]) step();
    };
    const timer = outsideZone(() => setTimeout(finish, deadline - Date.now()));
    const stops = ['loadedmetadata', 'error'].map((type) => listen(element, type, finish));
    closing.set(element, actions);
  };
}

/** If the element still waits to be emptied, runs the action after that. @returns Whether it does. */
function deferIfClosing(element: HTMLMediaElement, action: () => void): boolean {
  closing.get(element)?.push(action);
  return closing.has(element);
}

/** The part of a `Connection` that is needed here. */
interface WatchedConnection {
  readonly time: Seconds;
  readonly hasPendingSeek: boolean;
  readonly isReady: boolean;
  readonly hasLocalMedia: boolean;
  bufferedFrom(time: Seconds): Seconds;
  open(): void;
  close(): void;
}

/** Follows the element of one deck, to reload it when it freezes, and to tell when its sound really ends. */
export class PlaybackWatch {
  private readonly timers: Timers<'freeze'>;
  private reloadedAt: Seconds = -Infinity;
  private start?: {readonly time: Seconds; readonly at: Seconds; readonly rate: number};

  constructor(
    private readonly context: BaseAudioContext,
    private readonly element: HTMLMediaElement,
    private readonly connection: WatchedConnection,
  ) {
    this.timers = new Timers(context);
  }

  /** Call it as the element is told to play. */
  onPlay(): void {
    this.start = {time: this.connection.time, at: this.context.currentTime, rate: this.element.playbackRate};
  }

  /** An element runs a second ahead of its sound. @returns How long one that has ended at this time is still heard. */
  tailAfter(end: Seconds): Seconds {
    const {start} = this;
    if (start?.rate !== this.element.playbackRate) return 0;
    const left = start.at + (end - start.time) / start.rate - this.context.currentTime;
    return left < MIN_TAIL ? 0 : Math.min(left + START_UP, MAX_TAIL);
  }

  /**
   * A quick pause and play, or a seek, may freeze an element until it is reloaded. It looks just the same in Firefox
   * with no data, and in Chromium with no destination, where a reload would lose its data and perhaps its position.
   * @param isWaiting Whether the element should play, and does not. Call it at each change.
   */
  setWaiting(isWaiting: boolean): void {
    const {timers, connection, context} = this;
    // One that stops at the same time again has another cause.
    if (!isWaiting || !this.hasEnoughData || this.isAt(this.reloadedAt)) return timers.cancel('freeze');
    if (timers.has('freeze')) return;
    const {time} = connection;
    timers.at('freeze', context.currentTime + FREEZE_TIMEOUT, () => {
      // On a busy page, this can run before the event that says that the element has advanced.
      if (!this.isAt(time)) return this.setWaiting(true);
      this.reloadedAt = connection.time;
      connection.close();
      connection.open();
    });
  }

  private get hasEnoughData(): boolean {
    const {connection} = this;
    // Even a Blob is buffered only as it plays.
    if (connection.hasLocalMedia) return !connection.hasPendingSeek;
    const buffered = connection.bufferedFrom(connection.time);
    return buffered >= this.element.duration || (connection.isReady && buffered >= connection.time + ENOUGH_DATA);
  }

  private isAt(time: Seconds): boolean {
    return Math.abs(this.connection.time - time) <= SAME_TIME;
  }
}

const WORKAROUNDS = {
  guardLoad,
  deferIfClosing,
  watchPlayback: (...args: ConstructorParameters<typeof PlaybackWatch>): PlaybackWatch => new PlaybackWatch(...args),
};

/** The workarounds in WebKitGTK, and nothing in any other browser. */
export function webKitGtk(): typeof WORKAROUNDS | undefined {
  // Chromium calls itself AppleWebKit/537 for good.
  return isAgent(/Linux.*AppleWebKit\/6/) ? WORKAROUNDS : undefined;
}
