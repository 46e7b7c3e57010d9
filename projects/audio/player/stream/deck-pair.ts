import type {Seconds} from 'ngx-audio-graph';
import {DECLICK, soon} from 'ngx-audio-graph/internal';
import {Timers} from './timers';
import {Deck, type DeckListener} from './deck';
import type {StreamFile} from './stream-file';

/** The second deck starts muted this far before the loop's start, so that it is running at the swap. */
const PRE_ROLL: Seconds = 0.1;
/** About how long an element takes from `play()` to its first samples. */
const START_UP: Seconds = 0.03;
/** How long the first deck may overrun the loop's end while the second fails to start. */
const LONGEST_OVERRUN: Seconds = 0.25;

/** The deck that is heard, and a second one that takes over at the end of a loop: a seek would leave a gap. */
export class DeckPair {
  readonly output: GainNode;
  active: Deck;
  /** Called when the second deck has taken over. */
  onSwap?: () => void;
  private readonly context: BaseAudioContext;
  private standby?: Deck;
  /** The start of the loop, and the time before it at which the standby waits. */
  private cue?: {readonly loopStart: Seconds; readonly from: Seconds};
  private rate = 1;
  private readonly timers: Timers<'swap' | 'pauseOutgoing'>;

  /**
   * @param player The sound's own node.
   * @param listener Gets the ends, pauses and failures of the active deck only.
   */
  constructor(
    private readonly player: AudioNode,
    private readonly file: StreamFile,
    private readonly preservesPitch: boolean,
    private readonly listener: DeckListener,
  ) {
    const context = (this.context = player.context);
    this.output = context.createGain();
    this.timers = new Timers(context);
    this.active = this.createDeck();
  }

  get isSwapping(): boolean {
    return this.timers.has('swap');
  }

  /** How long before the loop's end to call `startSwap`. Missing while the standby is not ready. */
  get leadTime(): Seconds | undefined {
    const {cue, standby} = this;
    return cue && standby?.connection.isReady ? (cue.loopStart - cue.from) / this.rate + START_UP : undefined;
  }

  setRate(rate: number): void {
    this.rate = rate;
    for (const deck of [this.active, this.standby]) if (deck) this.applyRate(deck);
  }

  /** Makes the standby wait at the start of a loop. */
  prepare(loopStart: Seconds, length: Seconds): void {
    if (this.cue?.loopStart === loopStart || this.timers.has('pauseOutgoing')) return;
    this.cue = {loopStart, from: loopStart - Math.min(PRE_ROLL, loopStart, length / 4)};
    const {connection} = (this.standby ??= this.createDeck());
    connection.moveTo(this.cue.from);
    connection.open();
  }

  /** Starts the standby, and crossfades to it as it reaches the start of the loop. */
  startSwap(): void {
    const {context, timers, active: outgoing} = this;
    const [incoming, {loopStart}] = [this.standby!, this.cue!];
    const swap = (): void => {
      [this.active, this.standby, this.cue] = [incoming, outgoing, undefined];
      timers.at('pauseOutgoing', soon(context) + DECLICK, () => outgoing.pause());
      this.onSwap?.();
    };
    timers.at('swap', context.currentTime + (this.leadTime ?? 0) + LONGEST_OVERRUN, () => {
      outgoing.rampTo(0);
      swap();
      incoming.play();
    });
    incoming.play(() => {
      const time = Math.max(soon(context), context.currentTime + (loopStart - incoming.time) / this.rate);
      incoming.rampTo(1, time);
      outgoing.rampTo(0, time);
      timers.at('swap', time, swap);
    });
  }

  cancelSwap(): void {
    if (!this.isSwapping) return;
    this.timers.cancel('swap');
    this.standby!.rampTo(0);
    this.standby!.pause();
    this.active.rampTo(1);
    this.cue = undefined;
  }

  pause(): void {
    this.cancelSwap();
    this.active.pause();
    this.standby?.pause();
  }

  close(): void {
    this.timers.cancel('swap', 'pauseOutgoing');
    this.active.close();
    this.standby?.close();
  }

  private createDeck(): Deck {
    const {listener} = this;
    const isActive = (): boolean => deck === this.active;
    const deck: Deck = new Deck(this.output, this.player, this.file, {
      level: () => listener.level(),
      onChange: () => listener.onChange(),
      onEnded: () => isActive() && listener.onEnded(),
      onExternalChange: (isPlaying) => (isActive() ? listener.onExternalChange(isPlaying) : isPlaying && deck.pause()),
      onFailure: (error) => isActive() && listener.onFailure(error),
    });
    deck.element.preservesPitch = this.preservesPitch;
    this.applyRate(deck);
    return deck;
  }

  private applyRate({element}: Deck): void {
    element.defaultPlaybackRate = element.playbackRate = this.rate;
  }
}
