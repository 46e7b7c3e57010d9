import type {Seconds} from 'ngx-audio-graph';
import {automate, DECLICK, outsideZone} from 'ngx-audio-graph/internal';
import {SurroundLink} from '../surround/surround-link';
import {Timers} from './timers';
import {BypassWatch} from './bypass-watch';
import {Connection} from './connection';
import {borrowElement, returnElement} from './element-pool';
import {EndFinder} from './end-finder';
import {listenToAll} from './media-element';
import type {StreamFile} from './stream-file';
import {type PlaybackWatch, webKitGtk} from './webkit-gtk';

/** How long a stream that may be a file or radio keeps its connection, and so its position, through a pause. */
const DISCONNECT_AFTER: Seconds = 10;

/** An element that does not advance for this long is out of data, though Firefox may not say so. */
const STALL_TIMEOUT: Seconds = 0.4;

/** Its channels are counted for a while as it first plays, since the samples come later than the element says. */
const CHANNEL_COUNTS = 30;
const COUNT_EVERY: Seconds = 0.01;

/** An element that has played this far since it waited has data, though WebKit may not say so after a seek. */
const MIN_PROGRESS: Seconds = 0.25;

/** After any of these, the element may have more data, less, or another time. */
const CHANGE_EVENTS = ['playing', 'canplay', 'seeked', 'progress', 'suspend', 'durationchange'];

export interface DeckListener {
  /** How loud its voice is to be. */
  level(): number;
  /** Its time, its data or the file's length may have changed. */
  onChange(): void;
  onEnded(): void;
  /** The browser or the system has paused or started the element: a media key, or headphones that were pulled. */
  onExternalChange(isPlaying: boolean): void;
  onFailure(error: Error): void;
}

/** One media element and its gain. It takes requests to play and pause, and reports what the element really does. */
export class Deck {
  readonly element: HTMLMediaElement;
  readonly connection: Connection;
  /** Whether it has been told to play. */
  shouldPlay = false;
  private readonly node: MediaElementAudioSourceNode;
  private readonly endFinder: EndFinder;
  private readonly gtkWatch?: PlaybackWatch;
  private readonly bypass: BypassWatch;
  private readonly gainNode: GainNode;
  private readonly timers: Timers<'firstSamples' | 'stall' | 'disconnect' | 'count' | 'tail'>;
  private readonly link: SurroundLink;
  private countsLeft = CHANNEL_COUNTS;
  private readonly unlisten: () => void;
  /** Set when the system pauses the element, until the voice has faded out and paused too. */
  private isPausedExternally = false;
  /** Set if the system started the element during that fade, and the end of the fade paused it again. */
  private hasCancelledExternalPlay = false;
  /** The time at which it was found to have stalled. */
  private stalledAt?: Seconds;
  /** The time at which it last waited for data or for a seek. */
  private waitedAt: Seconds = Infinity;
  /** Waits for the element's first samples after a start. */
  private onFirstSamples?: () => void;

  /** @param player The sound's own node. */
  constructor(
    output: AudioNode,
    player: AudioNode,
    private readonly file: StreamFile,
    private readonly listener: DeckListener,
  ) {
    const {context} = output;
    this.timers = new Timers(context);
    this.node = borrowElement(context);
    this.gainNode = context.createGain();
    this.gainNode.connect(output);
    this.link = new SurroundLink(this.node, this.gainNode, player);
    const element = (this.element = this.node.mediaElement);
    this.endFinder = new EndFinder(element);
    this.bypass = new BypassWatch(this.node, file.owner.host, () => listener.level());
    element.preload = 'auto';
    element.loop = false;
    this.connection = new Connection(context, element, file, {
      shouldPlay: () => this.shouldPlay,
      onOpen: () => this.shouldPlay && this.start(),
      onBreak: () => this.update(),
      onFailure: (error) => listener.onFailure(error),
    });
    this.gtkWatch = webKitGtk()?.watchPlayback(context, element, this.connection);
    this.unlisten = listenToAll(element, {
      ...Object.fromEntries(CHANGE_EVENTS.map((type) => [type, () => this.update()])),
      waiting: () => this.onWaiting(),
      seeking: () => this.onWaiting(),
      timeupdate: () => {
        // Not every browser says so when it plays past its own estimate.
        if (this.time > file.duration && !element.ended) file.estimate(this.time);
        this.update();
      },
      // Events come late, so each is checked against the element's present state.
      pause: () => this.shouldPlay && element.paused && !element.ended && this.onPaused(),
      play: () => this.onPlayed(),
      ended: () => this.shouldPlay && element.ended && this.onEnded(),
    });
  }

  get time(): Seconds {
    return this.connection.time;
  }

  /** Whether it should play, and has no data. */
  get isBuffering(): boolean {
    return this.shouldPlay && !this.hasData && !this.element.ended;
  }

  get isRunning(): boolean {
    return this.shouldPlay && this.hasData && !this.element.paused;
  }

  private get hasData(): boolean {
    const {connection, time} = this;
    const hasAdvanced = connection.isSeekDone && time > this.waitedAt + MIN_PROGRESS;
    return (connection.isReady || hasAdvanced) && time !== this.stalledAt;
  }

  /** @param onFirstSamples Called when its samples come, in place of fading in. */
  play(onFirstSamples?: () => void): void {
    const {connection, element} = this;
    this.shouldPlay = true;
    this.timers.cancel('disconnect');
    if (!connection.isOpen) connection.open();
    // It ended during the fade before a pause, and `play()` would restart it.
    else if (element.ended && !element.seeking) this.timers.after('firstSamples', 0, () => this.onEnded());
    else this.start();
    if (onFirstSamples) this.onFirstSamples = onFirstSamples;
    this.update();
  }

  pause(): void {
    const {connection, element, file} = this;
    this.hasCancelledExternalPlay ||= this.isPausedExternally && !element.paused;
    this.shouldPlay = this.isPausedExternally = false;
    this.onFirstSamples = this.stalledAt = undefined;
    this.timers.cancel('firstSamples', 'stall', 'tail');
    element.pause();
    this.bypass.stop();
    this.gtkWatch?.setWaiting(false);
    connection.setWaitingForData(false);
    connection.resetRetries();
    // Paused radio would go on downloading, and then resume in the past.
    if (file.kind === 'live' || connection.isBroken) connection.close();
    if (file.kind !== 'unknown') return;
    this.timers.after('disconnect', DISCONNECT_AFTER, () => file.kind === 'file' || connection.close());
  }

  /** Fades in with 1, and out with 0. */
  rampTo(value: number, time?: Seconds): void {
    automate(this.gainNode.context, this.gainNode.gain, {value, duration: DECLICK, mode: 'linear'}, time);
  }

  close(): void {
    this.shouldPlay = false;
    this.unlisten();
    this.gtkWatch?.setWaiting(false);
    this.timers.cancel('firstSamples', 'stall', 'disconnect', 'count', 'tail');
    this.gainNode.disconnect();
    this.connection.close();
    this.bypass.close();
    returnElement(this.node);
  }

  private start(): void {
    const {element, file, gainNode} = this;
    // The start needs no fade-in: that keeps the attack, and radio is heard as soon as it arrives.
    const isAtStart = !this.time;
    automate(gainNode.context, gainNode.gain, isAtStart ? 1 : 0);
    this.timers.cancel('firstSamples', 'tail');
    this.gtkWatch?.onPlay();
    this.stalledAt = undefined;
    this.isPausedExternally = this.hasCancelledExternalPlay = false;
    this.onFirstSamples = isAtStart ? undefined : () => this.rampTo(1);
    // Any other refusal comes with an `error` event, or from a pause.
    const onRefusal = (cause: Error): void => {
      if (cause.name !== 'NotAllowedError') return;
      this.listener.onFailure(file.failure('this browser wants a gesture first', cause));
    };
    if (file.kind !== 'file' || file.isHls) this.bypass.start();
    outsideZone(() => element.play().catch(onRefusal));
    this.awaitFirstSamples(this.time);
  }

  private update(): void {
    this.endFinder.update(this.time);
    this.connection.setWaitingForData(this.isBuffering);
    this.gtkWatch?.setWaiting(this.isBuffering);
    if (this.onFirstSamples && this.isRunning && !this.timers.has('firstSamples')) this.awaitFirstSamples(this.time);
    if (this.isRunning && !this.timers.has('stall')) this.watchForStall(this.time);
    if (!this.timers.has('count')) this.countChannels();
    this.listener.onChange();
  }

  private countChannels(lastTime = this.time): void {
    const {time} = this;
    if (!this.countsLeft || !this.isRunning) return this.link.stopCounting();
    if (time !== lastTime) this.countsLeft--;
    this.link.count();
    this.timers.at('count', this.gainNode.context.currentTime + COUNT_EVERY, () => this.countChannels(time));
  }

  private onWaiting(): void {
    this.waitedAt = this.time;
    this.update();
  }

  private watchForStall(time: Seconds): void {
    this.timers.after('stall', STALL_TIMEOUT, () => {
      if (this.time === time) this.stalledAt = time;
      this.update();
    });
  }

  /** An element says that it is playing before its samples come, and they would start with a click. */
  private awaitFirstSamples(from: Seconds): void {
    this.timers.at('firstSamples', this.gainNode.context.currentTime + DECLICK, () => {
      if (!this.onFirstSamples || !this.isRunning) return;
      if (Math.abs(this.time - from) < DECLICK) this.awaitFirstSamples(from);
      else this.emitFirstSamples();
    });
  }

  private emitFirstSamples(): void {
    const {onFirstSamples} = this;
    this.onFirstSamples = undefined;
    onFirstSamples?.();
  }

  private onPlayed(): void {
    const isExternal =
      this.hasCancelledExternalPlay || ((!this.shouldPlay || this.isPausedExternally) && !this.element.paused);
    this.hasCancelledExternalPlay = false;
    if (isExternal) this.listener.onExternalChange(true);
  }

  private onPaused(): void {
    const {connection} = this;
    if (!connection.isOpen) return;
    // A browser may pause an element that has failed, which is no request to pause.
    this.isPausedExternally = !connection.hasFailed;
    if (this.isPausedExternally) this.listener.onExternalChange(false);
    else if (connection.isBroken) connection.retry();
  }

  private onEnded(): void {
    const {connection, file} = this;
    if (file.kind === 'live' || connection.isBroken) return connection.retry();
    const end = this.endFinder.find();
    // A stream of unknown kind may be radio that went off the air, and has no length to remember.
    if (file.kind === 'file') file.endAt(end);
    const tail = this.gtkWatch?.tailAfter(end);
    if (!tail) return this.listener.onEnded();
    // After a start close to the end, the tail is all that there is to hear.
    this.emitFirstSamples();
    this.timers.at('tail', this.gainNode.context.currentTime + tail, () => this.listener.onEnded());
  }
}
