import type {Seconds} from 'ngx-audio-graph';
import {automate, DECLICK, outsideZone} from 'ngx-audio-graph/internal';
import {SurroundLink} from '../surround/surround-link';
import {Alarms} from './alarms';
import {Connection} from './connection';
import {borrowElement, returnElement} from './element-pool';
import {EndFinder} from './end-finder';
import {listenToAll} from './media-element';
import type {StreamFile} from './stream-file';
import {type PlaybackWatch, webKitGtk} from './webkit-gtk';

/** How long a stream that may be a file or radio keeps its connection, and so its place, through a pause. */
const PAUSE_IN_PLACE: Seconds = 10;

/** An element that stands still for this long has run dry, though Firefox may not say so. */
const STANDSTILL: Seconds = 0.4;

/** Its channels are counted for a while as it first plays, since the samples come later than the element says. */
const COUNTS = 30;
const COUNT_EVERY: Seconds = 0.01;

/** An element that has played this far since it waited has data, though WebKit may not say so after a seek. */
const PROGRESS: Seconds = 0.25;

/** After any of these, the element may have more data, less, or another time. */
const CHANGES = ['playing', 'canplay', 'seeked', 'progress', 'suspend', 'durationchange'];

export interface DeckListener {
  /** Its time, its data or the file's length may have changed. */
  onChange(): void;
  onEnded(): void;
  /** The browser or the system has paused or started the element: a media key, or headphones that were pulled. */
  onOutside(isPlaying: boolean): void;
  onFailure(error: Error): void;
}

/** One media element behind a gate. It is told what is requested, and tells what the element really does. */
export class Deck {
  readonly element: HTMLMediaElement;
  readonly connection: Connection;
  /** Whether it has been told to play. */
  isWanted = false;
  private readonly node: MediaElementAudioSourceNode;
  private readonly endFinder: EndFinder;
  private readonly gtkWatch?: PlaybackWatch;
  private readonly gate: GainNode;
  private readonly alarms: Alarms<'moving' | 'standstill' | 'hangUp' | 'count' | 'tail'>;
  private readonly link: SurroundLink;
  private countsLeft = COUNTS;
  private readonly unlisten: () => void;
  /** Set from a pause from outside until the voice has followed that, which takes the length of its fade. */
  private isPausedOutside = false;
  /** Set where the end of that fade has paused it again, though a play from outside had come in between. */
  private hasUndonePlay = false;
  /** The time at which it was found to stand still. */
  private stuckAt?: Seconds;
  /** The time at which it last waited for data or for a seek. */
  private waitedAt: Seconds = Infinity;
  /** Waits for the element's first samples after a start. */
  private onMoving?: () => void;

  /** @param player The sound's own node. */
  constructor(
    output: AudioNode,
    player: AudioNode,
    private readonly file: StreamFile,
    private readonly listener: DeckListener,
  ) {
    const {context} = output;
    this.alarms = new Alarms(context);
    this.node = borrowElement(context);
    this.gate = context.createGain();
    this.gate.connect(output);
    this.link = new SurroundLink(this.node, this.gate, player);
    const element = (this.element = this.node.mediaElement);
    this.endFinder = new EndFinder(element);
    element.preload = 'auto';
    element.loop = false;
    this.connection = new Connection(context, element, file, {
      isWanted: () => this.isWanted,
      onOpen: () => this.isWanted && this.start(),
      onBreak: () => this.review(),
      onFailure: (error) => listener.onFailure(error),
    });
    this.gtkWatch = webKitGtk()?.watchPlayback(context, element, this.connection);
    this.unlisten = listenToAll(element, {
      ...Object.fromEntries(CHANGES.map((type) => [type, () => this.review()])),
      waiting: () => this.onWaiting(),
      seeking: () => this.onWaiting(),
      timeupdate: () => {
        // Not every browser says so when it plays past its own estimate.
        if (this.time > file.duration && !element.ended) file.estimate(this.time);
        this.review();
      },
      // Events come late, so each is checked against the element's present state.
      pause: () => this.isWanted && element.paused && !element.ended && this.onPaused(),
      play: () => this.onPlayed(),
      ended: () => this.isWanted && element.ended && this.onEnded(),
    });
  }

  get time(): Seconds {
    return this.connection.time;
  }

  /** Whether it is to play, and has no data to. */
  get isStarved(): boolean {
    return this.isWanted && !this.hasData && !this.element.ended;
  }

  get isRunning(): boolean {
    return this.isWanted && this.hasData && !this.element.paused;
  }

  private get hasData(): boolean {
    const {connection, time} = this;
    const hasMovedOn = connection.isInPlace && time > this.waitedAt + PROGRESS;
    return (connection.isReady || hasMovedOn) && time !== this.stuckAt;
  }

  /** @param onMoving Called when its samples come, in place of opening the gate. */
  play(onMoving?: () => void): void {
    const {connection, element} = this;
    this.isWanted = true;
    this.alarms.cancel('hangUp');
    if (!connection.isOpen) connection.open();
    // It ran out while it faded for a pause, and `play()` would take it back to its top.
    else if (element.ended && !element.seeking) this.alarms.after('moving', 0, () => this.onEnded());
    else this.start();
    if (onMoving) this.onMoving = onMoving;
    this.review();
  }

  pause(): void {
    const {connection, element, file} = this;
    this.hasUndonePlay ||= this.isPausedOutside && !element.paused;
    this.isWanted = this.isPausedOutside = false;
    this.onMoving = this.stuckAt = undefined;
    this.alarms.cancel('moving', 'standstill', 'tail');
    element.pause();
    this.gtkWatch?.setWaiting(false);
    connection.setAwaited(false);
    connection.forgetTries();
    // Paused radio would go on downloading, and then resume in the past.
    if (file.kind === 'live' || connection.isBroken) connection.close();
    if (file.kind !== 'unsure') return;
    this.alarms.after('hangUp', PAUSE_IN_PLACE, () => file.kind === 'file' || connection.close());
  }

  /** Opens the gate with 1, and shuts it with 0. */
  rampTo(value: number, time?: Seconds): void {
    automate(this.gate.context, this.gate.gain, {value, duration: DECLICK, mode: 'linear'}, time);
  }

  close(): void {
    this.isWanted = false;
    this.unlisten();
    this.gtkWatch?.setWaiting(false);
    this.alarms.cancel('moving', 'standstill', 'hangUp', 'count', 'tail');
    this.gate.disconnect();
    this.connection.close();
    const release = (): void => returnElement(this.node);
    if (!webKitGtk()?.deferIfClosing(this.element, release)) release();
  }

  private start(): void {
    const {element, file, gate} = this;
    // At the top there is no cut of ours to hide: the attack is kept, and radio is heard as soon as it comes.
    const isTop = !this.time;
    automate(gate.context, gate.gain, isTop ? 1 : 0);
    this.alarms.cancel('moving', 'tail');
    this.gtkWatch?.onPlay();
    this.stuckAt = undefined;
    this.isPausedOutside = this.hasUndonePlay = false;
    this.onMoving = isTop ? undefined : () => this.rampTo(1);
    // Any other refusal comes with an `error` event, or from a pause.
    const onRefusal = (cause: Error): void => {
      if (cause.name !== 'NotAllowedError') return;
      this.listener.onFailure(file.failure('this browser wants a gesture first', cause));
    };
    outsideZone(() => element.play().catch(onRefusal));
    this.awaitMoving(this.time);
  }

  private review(): void {
    this.endFinder.note(this.time);
    this.connection.setAwaited(this.isStarved);
    this.gtkWatch?.setWaiting(this.isStarved);
    if (this.onMoving && this.isRunning && !this.alarms.has('moving')) this.awaitMoving(this.time);
    if (this.isRunning && !this.alarms.has('standstill')) this.watchForStandstill(this.time);
    if (!this.alarms.has('count')) this.countChannels();
    this.listener.onChange();
  }

  private countChannels(lastTime = this.time): void {
    const {time} = this;
    if (!this.countsLeft || !this.isRunning) return this.link.stopCounting();
    if (time !== lastTime) this.countsLeft--;
    this.link.count();
    this.alarms.at('count', this.gate.context.currentTime + COUNT_EVERY, () => this.countChannels(time));
  }

  private onWaiting(): void {
    this.waitedAt = this.time;
    this.review();
  }

  private watchForStandstill(time: Seconds): void {
    this.alarms.after('standstill', STANDSTILL, () => {
      if (this.time === time) this.stuckAt = time;
      this.review();
    });
  }

  /** An element says that it is playing before its samples come, and they would start with a click. */
  private awaitMoving(from: Seconds): void {
    this.alarms.at('moving', this.gate.context.currentTime + DECLICK, () => {
      if (!this.onMoving || !this.isRunning) return;
      if (Math.abs(this.time - from) < DECLICK) this.awaitMoving(from);
      else this.tellMoving();
    });
  }

  private tellMoving(): void {
    const {onMoving} = this;
    this.onMoving = undefined;
    onMoving?.();
  }

  private onPlayed(): void {
    const isOutside = this.hasUndonePlay || ((!this.isWanted || this.isPausedOutside) && !this.element.paused);
    this.hasUndonePlay = false;
    if (isOutside) this.listener.onOutside(true);
  }

  private onPaused(): void {
    const {connection} = this;
    if (!connection.isOpen) return;
    // A browser may pause an element that has failed, and that is nobody's request.
    this.isPausedOutside = !connection.hasFailed;
    if (this.isPausedOutside) this.listener.onOutside(false);
    else if (connection.isBroken) connection.retry();
  }

  private onEnded(): void {
    const {connection, file} = this;
    if (file.kind === 'live' || connection.isBroken) return connection.retry();
    const end = this.endFinder.find();
    // What is still unsure may be radio that went off the air, and has no length to remember.
    if (file.kind === 'file') file.endAt(end);
    const tail = this.gtkWatch?.tailAfter(end);
    if (!tail) return this.listener.onEnded();
    // After a start close to the end, the tail is all that there is to hear.
    this.tellMoving();
    this.alarms.at('tail', this.gate.context.currentTime + tail, () => this.listener.onEnded());
  }
}
