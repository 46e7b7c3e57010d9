import type {Seconds} from 'ngx-audio-graph';
import {outsideZone} from 'ngx-audio-graph/internal';
import {Timers} from './timers';
import {readAll, SEEK_NEEDS} from './download';
import {Incoming} from './incoming';
import {watchLength} from './length-watch';
import {attach, isLocal, listenToAll, type Media} from './media-element';
import {ConnectionLost, type StreamFile} from './stream-file';
import {endOfRangeAt} from './time-ranges';
import {webKitGtk} from './webkit-gtk';

/** The delay before each retry. After the last, the stream fails. */
const RETRY_DELAYS: readonly Seconds[] = [0.5, 1, 2, 4, 8, 15, 15, 15];
/** A connection that sends no data for this long, while the element waits, counts as broken. */
const STALL_TIMEOUT: Seconds = 20;
/** A stream that has played this far beyond its last break gets all its retries back. */
const RESET_RETRIES_AFTER: Seconds = 1;
/** An element that plays this far beyond the loss of its connection has not been stopped by that. */
const IGNORE_ERROR_AFTER: Seconds = 0.2;
/** Times that are this close need no seek. */
const SAME_TIME: Seconds = 0.001;

export interface ConnectionOwner {
  shouldPlay(): boolean;
  /** The element has been given its media anew, and is paused. */
  onOpen(): void;
  onBreak(): void;
  onFailure(error: Error): void;
}

/** Keeps an element supplied with its stream at the requested time, through broken connections and refused seeks. */
export class Connection {
  /** Where the element is to go as soon as it can. Always set while it has no media. */
  private seekTarget?: Seconds = 0;
  /** For radio: the time at which this connection joined. */
  private timeOffset: Seconds = 0;
  /** The element's own time, when that could last be trusted. */
  private lastGoodTime: Seconds = 0;
  private attached?: {readonly media: Media; readonly detach: () => void};
  /** Set while a seek waits for the element to know its length. */
  private stopWatchingLength?: () => void;
  private downloading?: AbortController;
  private hasOpened = false;
  private isWaitingForData = false;
  private retries = 0;
  private lastBreakTime: Seconds = 0;
  /** The time at which the element last reported an error. */
  private errorTime?: Seconds;
  /** Which of the file's untried alternatives is being tried. */
  private alternative = 0;
  private readonly timers: Timers<'retry' | 'stall'>;

  constructor(
    context: BaseAudioContext,
    private readonly element: HTMLMediaElement,
    private readonly file: StreamFile,
    private readonly owner: ConnectionOwner,
  ) {
    this.timers = new Timers(context);
  }

  get isOpen(): boolean {
    return !!this.attached;
  }

  get hasLocalMedia(): boolean {
    return !!this.attached && isLocal(this.attached.media);
  }

  get hasPendingSeek(): boolean {
    return this.seekTarget !== undefined;
  }

  /** Whether the element has lost its connection, and only plays out what it has. */
  get isBroken(): boolean {
    return this.isOpen && this.element.error?.code === MediaError.MEDIA_ERR_NETWORK;
  }

  /** Whether an error has stopped the element. */
  get hasFailed(): boolean {
    const {time, errorTime = time} = this;
    return !!this.element.error && Math.abs(time - errorTime) < IGNORE_ERROR_AFTER;
  }

  /** The time in the stream. It holds through a break. */
  get time(): Seconds {
    const {currentTime} = this.element;
    if (this.isTimeUnreliable) return this.seekTarget ?? this.timeOffset + this.lastGoodTime;
    this.lastGoodTime = currentTime || this.lastGoodTime;
    return this.seekTarget ?? this.timeOffset + currentTime;
  }

  /** Where the data of a broken connection runs out, Firefox may jump to the end of the file, and WebKit goes to 0. */
  private get isTimeUnreliable(): boolean {
    const {ended, error, currentTime} = this.element;
    return (ended && this.isBroken) || (!!error && !currentTime);
  }

  /** Whether no seek is pending or under way. */
  get isSeekDone(): boolean {
    return !this.hasPendingSeek && !this.element.seeking;
  }

  /** Whether the element has finished seeking, and has data to play. */
  get isReady(): boolean {
    const {element} = this;
    return this.isSeekDone && element.readyState >= element.HAVE_FUTURE_DATA;
  }

  /** The time up to which the element has its data, from this one on. */
  bufferedFrom(time: Seconds): Seconds {
    const end = this.seekTarget === undefined ? endOfRangeAt(this.element.buffered, time - this.timeOffset) : undefined;
    return end === undefined ? time : this.timeOffset + end;
  }

  /** Whether the element can go there by itself. */
  canSeekTo(time: Seconds): boolean {
    const {attached, element, file} = this;
    // A media source may have dropped that part to make room, and by now there is the whole file.
    const isSuperseded = attached?.media instanceof Incoming && attached.media !== file.media;
    if (isSuperseded && !endOfRangeAt(element.buffered, time)) return false;
    // Where the file states no length, Firefox gives that of what has come so far, which is not its end.
    const end = file.duration < Infinity ? element.duration : Infinity;
    return !!attached && (isLocal(attached.media) || !!endOfRangeAt(element.seekable, Math.min(time, end)));
  }

  /** Connects, unless that is done or on its way. */
  open(): void {
    const {element, file} = this;
    if (this.attached || this.downloading || this.timers.has('retry')) return;
    const openLater = (): void => void (this.owner.shouldPlay() && this.open());
    if (webKitGtk()?.deferIfClosing(element, openLater)) return;
    // Only a whole file can start at an offset, so wait to learn whether this is one.
    if (file.lateCheck && this.time && !this.hasOpened) return void file.lateCheck.then(openLater);
    this.hasOpened = true;
    this.lastGoodTime = 0;
    const {media} = file.untried[this.alternative] ?? file;
    const detach = attach(element, media);
    const unlisten = listenToAll(element, {
      loadedmetadata: () => this.onMetadata(),
      durationchange: () => {
        if (this.seekTarget === undefined && !element.ended && !element.error) file.estimate(element.duration);
      },
      progress: () => this.watchForStall(),
      error: () => this.onError(media, element.error),
    });
    this.attached = {media, detach: () => (unlisten(), detach())};
    this.watchForStall();
    this.owner.onOpen();
  }

  /** Keeps the time, for the next `open`. */
  close(): void {
    this.seekTarget = this.time;
    this.stopWatchingLength?.();
    this.attached?.detach();
    this.downloading?.abort();
    this.attached = this.downloading = this.errorTime = undefined;
    this.timers.cancel('retry', 'stall');
  }

  /** Seeks, now or as soon as the element can. Radio cannot seek, and only counts on from this time. */
  moveTo(time: Seconds): void {
    this.seekTarget = this.lastBreakTime = time;
    this.stopWatchingLength?.();
    if (this.attached && this.element.readyState >= this.element.HAVE_METADATA) this.applySeek(time);
  }

  /** A connection that sends nothing is a fault only while the element waits for data. */
  setWaitingForData(isWaitingForData: boolean): void {
    if (isWaitingForData === this.isWaitingForData) return;
    this.isWaitingForData = isWaitingForData;
    if (isWaitingForData && this.isBroken) this.retry(this.element.error);
    else this.watchForStall();
  }

  /** Closes a connection that has failed, and retries after a delay. */
  retry(cause?: unknown): void {
    this.close();
    // A paused stream needs no retries: it connects again when it is resumed.
    if (!this.owner.shouldPlay()) return;
    // The time may be earlier, after a loop.
    if (Math.abs(this.time - this.lastBreakTime) > RESET_RETRIES_AFTER) this.retries = 0;
    this.lastBreakTime = this.time;
    const delay = RETRY_DELAYS.at(this.retries++);
    if (!delay) return this.owner.onFailure(this.file.failure('the connection was lost', cause, ConnectionLost));
    this.timers.after('retry', delay, () => this.open());
    this.owner.onBreak();
  }

  /** After a pause or a seek, the next `open` connects at once, and has all its retries. */
  resetRetries(): void {
    this.retries = 0;
    this.timers.cancel('retry');
  }

  private onMetadata(): void {
    const {element, file, seekTarget} = this;
    const chosen = file.untried.at(this.alternative);
    if (chosen) file.choose(chosen);
    if (file.duration === Infinity) file.estimate(element.duration);
    this.timeOffset = 0;
    if (seekTarget === undefined) return;
    if (file.kind !== 'file') this.applySeek(seekTarget);
    // A new element is at its start, whatever its `currentTime` says: one that reads ahead may give this very time.
    else if (seekTarget) this.seekTo(seekTarget);
    else this.seekTarget = undefined;
  }

  private applySeek(time: Seconds): void {
    const {element, file} = this;
    this.timeOffset = file.kind === 'file' ? 0 : time - element.currentTime;
    if (Math.abs(this.timeOffset + element.currentTime - time) > SAME_TIME) this.seekTo(time);
    else this.seekTarget = undefined;
  }

  /**
   * Waits for a duration: WebKit may give 0 for a moment. A seek would then go to the start, and reading `seekable`
   * would make the element take what it has played for its duration, for good.
   */
  private seekTo(time: Seconds): void {
    this.stopWatchingLength?.();
    if (this.element.duration) this.seekNow(time);
    else this.stopWatchingLength = watchLength(this.element, Boolean, () => this.seekNow(time));
  }

  private seekNow(time: Seconds): void {
    if (!this.canSeekTo(time)) return this.reopenAt(time);
    this.element.currentTime = this.lastGoodTime = time;
    this.seekTarget = undefined;
  }

  /** A server with no ranges sends a file only from its start, so any other time needs all of the data. */
  private reopenAt(time: Seconds): void {
    const {file} = this;
    const url = file.media;
    this.close();
    if (!time || typeof url !== 'string') return this.open();
    const {signal} = (this.downloading = new AbortController());
    const onDownloaded = (data?: Blob): void => {
      if (signal.aborted) return;
      this.close();
      if (!data) return this.owner.onFailure(file.failure(`a seek needs ${SEEK_NEEDS}`));
      file.media = data;
      this.open();
    };
    this.watchForStall();
    outsideZone(() =>
      fetch(url, {signal})
        .then((response) => readAll(response, () => this.watchForStall()))
        .then(onDownloaded, (cause) => signal.aborted || this.retry(cause)),
    );
  }

  private onError(media: Media, error: MediaError | null): void {
    const {file, owner} = this;
    this.errorTime = this.time;
    if (file.untried.length) return this.tryNextAlternative(error);
    // Firefox reports a break at once, with perhaps minutes still to play. Retries begin when that has been played.
    if (this.isBroken && !this.isWaitingForData && !this.element.paused) return;
    // Radio may work again a moment later, where a file would fail at the same place.
    const isDamaged = isLocal(media) || (file.kind === 'file' && error?.code === MediaError.MEDIA_ERR_DECODE);
    if (!isDamaged) return this.retry(error);
    this.close();
    owner.onFailure(file.failure('it is damaged', error));
  }

  /** An address that has never played is more likely wrong than down, so it is reported at once. */
  private tryNextAlternative(cause: unknown): void {
    this.close();
    if (++this.alternative < this.file.untried.length) return this.open();
    this.alternative = 0;
    void this.file.explainUntried(cause).then((error) => this.owner.onFailure(error));
  }

  private onStall(): void {
    const {length} = this.file.untried;
    // An alternative that never answers must not block the others.
    if (length) this.alternative = (this.alternative + 1) % length;
    this.retry();
  }

  private watchForStall(): void {
    const isConnected = this.downloading || (this.isOpen && !this.hasLocalMedia);
    if (this.isWaitingForData && isConnected) this.timers.after('stall', STALL_TIMEOUT, () => this.onStall());
    else this.timers.cancel('stall');
  }
}
