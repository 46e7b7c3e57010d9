import type {Seconds} from 'ngx-audio-graph';
import {outsideZone} from 'ngx-audio-graph/internal';
import {Alarms} from './alarms';
import {readAll, SEEK_NEEDS} from './download';
import {watchLength} from './length-watch';
import {attach, isLocal, listenToAll, type Media} from './media-element';
import {ConnectionLost, type StreamFile} from './stream-file';
import {endOfRangeAt} from './time-ranges';
import {webKitGtk} from './webkit-gtk';

/** The pauses before each new try. After the last, the stream is given up. */
const RETRY_PAUSES: readonly Seconds[] = [0.5, 1, 2, 4, 8, 15, 15, 15];
/** A connection that is waited for and gives nothing for this long counts as broken. */
const LONGEST_SILENCE: Seconds = 20;
/** A stream that has played this far beyond its last break starts afresh with its tries. */
const RECOVERY: Seconds = 1;
/** An element that plays this far beyond the loss of its connection has not been stopped by that. */
const PLAYED_ON: Seconds = 0.2;
/** Times that are this close need no seek. */
const SAME_TIME: Seconds = 0.001;

export interface ConnectionUser {
  isWanted(): boolean;
  /** The element has been given its media anew, and is paused. */
  onOpen(): void;
  onBreak(): void;
  onFailure(error: Error): void;
}

/** Keeps an element supplied with its stream at the wanted time, through broken connections and refused seeks. */
export class Connection {
  /** Where the element is to go as soon as it can. Always set while it has no media. */
  private target?: Seconds = 0;
  /** For radio: the time at which this connection joined. */
  private origin: Seconds = 0;
  /** The element's own time, when that could last be trusted. */
  private lastSeen: Seconds = 0;
  private attached?: {readonly media: Media; readonly detach: () => void};
  /** Set while a seek waits for the element to know its length. */
  private stopWatchingLength?: () => void;
  private downloading?: AbortController;
  private hasOpened = false;
  private isAwaited = false;
  private tries = 0;
  private brokeAt: Seconds = 0;
  /** The time at which the element last told of an error. */
  private erredAt?: Seconds;
  /** Which of the file's untried alternatives is being tried. */
  private alternative = 0;
  private readonly alarms: Alarms<'retry' | 'silence'>;

  constructor(
    context: BaseAudioContext,
    private readonly element: HTMLMediaElement,
    private readonly file: StreamFile,
    private readonly user: ConnectionUser,
  ) {
    this.alarms = new Alarms(context);
  }

  get isOpen(): boolean {
    return !!this.attached;
  }

  get hasLocalMedia(): boolean {
    return !!this.attached && isLocal(this.attached.media);
  }

  get hasPendingSeek(): boolean {
    return this.target !== undefined;
  }

  /** Whether the element has lost its connection, and only plays out what it has. */
  get isBroken(): boolean {
    return this.isOpen && this.element.error?.code === MediaError.MEDIA_ERR_NETWORK;
  }

  /** Whether the element has an error that it has not played on from. */
  get hasFailed(): boolean {
    const {time, erredAt = time} = this;
    return !!this.element.error && Math.abs(time - erredAt) < PLAYED_ON;
  }

  /** The time in the stream. It holds through a break. */
  get time(): Seconds {
    const {currentTime} = this.element;
    if (this.hasLostItsTime) return this.target ?? this.origin + this.lastSeen;
    this.lastSeen = currentTime || this.lastSeen;
    return this.target ?? this.origin + currentTime;
  }

  /** Where the data of a broken connection runs out, Firefox may jump to the end of the file, and WebKit goes to 0. */
  private get hasLostItsTime(): boolean {
    const {ended, error, currentTime} = this.element;
    return (ended && this.isBroken) || (!!error && !currentTime);
  }

  /** Whether the element is at its time. */
  get isInPlace(): boolean {
    return !this.hasPendingSeek && !this.element.seeking;
  }

  /** Whether it is, and says that it has data to go on. */
  get isReady(): boolean {
    const {element} = this;
    return this.isInPlace && element.readyState >= element.HAVE_FUTURE_DATA;
  }

  /** The time up to which the element has its data, from this one on. */
  bufferedFrom(time: Seconds): Seconds {
    const end = this.target === undefined ? endOfRangeAt(this.element.buffered, time - this.origin) : undefined;
    return end === undefined ? time : this.origin + end;
  }

  /** Whether the element can go there by itself. */
  canSeekTo(time: Seconds): boolean {
    const {attached, element, file} = this;
    // Where the file states no length, Firefox gives that of what has come so far, which is not its end.
    const end = file.duration < Infinity ? element.duration : Infinity;
    return !!attached && (isLocal(attached.media) || !!endOfRangeAt(element.seekable, Math.min(time, end)));
  }

  /** Connects, unless that is done or on its way. */
  open(): void {
    const {element, file} = this;
    if (this.attached || this.downloading || this.alarms.has('retry')) return;
    const openLater = (): void => void (this.user.isWanted() && this.open());
    if (webKitGtk()?.deferIfClosing(element, openLater)) return;
    // Only a file can start in the middle, so that start waits to learn whether this is one.
    if (file.verdict && this.time && !this.hasOpened) return void file.verdict.then(openLater);
    this.hasOpened = true;
    this.lastSeen = 0;
    const {media} = file.untried[this.alternative] ?? file;
    const detach = attach(element, media);
    const unlisten = listenToAll(element, {
      loadedmetadata: () => this.onMetadata(),
      durationchange: () => {
        if (this.target === undefined && !element.ended && !element.error) file.estimate(element.duration);
      },
      progress: () => this.watchForSilence(),
      error: () => this.onError(media, element.error),
    });
    this.attached = {media, detach: () => (unlisten(), detach())};
    this.watchForSilence();
    this.user.onOpen();
  }

  /** Keeps the time, for the next `open`. */
  close(): void {
    this.target = this.time;
    this.stopWatchingLength?.();
    this.attached?.detach();
    this.downloading?.abort();
    this.attached = this.downloading = this.erredAt = undefined;
    this.alarms.cancel('retry', 'silence');
  }

  /** Radio cannot move, and only counts on from this time. */
  moveTo(time: Seconds): void {
    this.target = this.brokeAt = time;
    this.stopWatchingLength?.();
    if (this.attached && this.element.readyState >= this.element.HAVE_METADATA) this.reach(time);
  }

  /** Says whether someone is waiting for data. Only then is silence a fault. */
  setAwaited(isAwaited: boolean): void {
    if (isAwaited === this.isAwaited) return;
    this.isAwaited = isAwaited;
    if (isAwaited && this.isBroken) this.retry(this.element.error);
    else this.watchForSilence();
  }

  /** Closes a connection that has failed, and tries again after a pause. */
  retry(cause?: unknown): void {
    this.close();
    // A paused stream needs no tries: it connects again when it is resumed.
    if (!this.user.isWanted()) return;
    // A loop may have come round since.
    if (Math.abs(this.time - this.brokeAt) > RECOVERY) this.tries = 0;
    this.brokeAt = this.time;
    const pause = RETRY_PAUSES.at(this.tries++);
    if (!pause) return this.user.onFailure(this.file.failure('the connection was lost', cause, ConnectionLost));
    this.alarms.after('retry', pause, () => this.open());
    this.user.onBreak();
  }

  /** After a pause or a seek, the next `open` connects at once, and has all its tries. */
  forgetTries(): void {
    this.tries = 0;
    this.alarms.cancel('retry');
  }

  private onMetadata(): void {
    const {element, file, target} = this;
    const chosen = file.untried.at(this.alternative);
    if (chosen) file.choose(chosen);
    if (file.duration === Infinity) file.estimate(element.duration);
    this.origin = 0;
    if (target === undefined) return;
    if (file.kind !== 'file') this.reach(target);
    // A new element is at its start, whatever its `currentTime` says: one that reads ahead may give this very time.
    else if (target) this.seekTo(target);
    else this.target = undefined;
  }

  private reach(time: Seconds): void {
    const {element, file} = this;
    this.origin = file.kind === 'file' ? 0 : time - element.currentTime;
    if (Math.abs(this.origin + element.currentTime - time) > SAME_TIME) this.seekTo(time);
    else this.target = undefined;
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
    this.element.currentTime = this.lastSeen = time;
    this.target = undefined;
  }

  /** A server with no ranges sends a file only from its top, so any other time needs all of the data. */
  private reopenAt(time: Seconds): void {
    const {file} = this;
    const url = file.media;
    this.close();
    if (!time || typeof url !== 'string') return this.open();
    const {signal} = (this.downloading = new AbortController());
    const arrive = (data?: Blob): void => {
      if (signal.aborted) return;
      this.close();
      if (!data) return this.user.onFailure(file.failure(`a seek needs ${SEEK_NEEDS}`));
      file.media = data;
      this.open();
    };
    this.watchForSilence();
    outsideZone(() =>
      fetch(url, {signal})
        .then((response) => readAll(response, () => this.watchForSilence()))
        .then(arrive, (cause) => signal.aborted || this.retry(cause)),
    );
  }

  private onError(media: Media, error: MediaError | null): void {
    const {file, user} = this;
    this.erredAt = this.time;
    if (file.untried.length) return this.tryNextAlternative(error);
    // Firefox tells of a break at once, with perhaps minutes still to play. The tries begin when that has run out.
    if (this.isBroken && !this.isAwaited && !this.element.paused) return;
    // Radio may be sound again a moment later, where a file would fail at the same place.
    const isDamaged = isLocal(media) || (file.kind === 'file' && error?.code === MediaError.MEDIA_ERR_DECODE);
    if (!isDamaged) return this.retry(error);
    this.close();
    user.onFailure(file.failure('it is damaged', error));
  }

  /** An address that has never played is more likely wrong than down, so it is reported at once. */
  private tryNextAlternative(cause: unknown): void {
    this.close();
    if (++this.alternative < this.file.untried.length) return this.open();
    this.alternative = 0;
    void this.file.explainUntried(cause).then((error) => this.user.onFailure(error));
  }

  private onSilence(): void {
    const {length} = this.file.untried;
    // An alternative that never answers must not keep the others from their turn.
    if (length) this.alternative = (this.alternative + 1) % length;
    this.retry();
  }

  private watchForSilence(): void {
    const isConnected = this.downloading || (this.isOpen && !this.hasLocalMedia);
    if (this.isAwaited && isConnected) this.alarms.after('silence', LONGEST_SILENCE, () => this.onSilence());
    else this.alarms.cancel('silence');
  }
}
