import type {Seconds} from 'ngx-audio-graph';
import {DECLICK, soon} from 'ngx-audio-graph/internal';
import {Alarms} from './alarms';
import {Deck, type DeckListener} from './deck';
import type {StreamFile} from './stream-file';

/** How far before the top of a loop the second deck starts, unheard, so that it is running when its turn comes. */
const RUN_UP: Seconds = 0.1;
/** About how long an element takes from `play()` to its first samples. */
const START_UP: Seconds = 0.03;
/** How long the first deck may overrun the loop's end while the second fails to start. */
const LONGEST_OVERRUN: Seconds = 0.25;

/** The deck that is heard, and a second one that takes over at the end of a loop: a seek would leave a hole. */
export class DeckPair {
  readonly output: GainNode;
  active: Deck;
  /** Called when the second deck has taken over. */
  onSwap?: () => void;
  private readonly context: BaseAudioContext;
  private standby?: Deck;
  /** The top of the loop, and the time before it at which the standby waits. */
  private cue?: {readonly top: Seconds; readonly from: Seconds};
  private rate = 1;
  private readonly alarms: Alarms<'swap' | 'retire'>;

  /**
   * @param player The sound's own node.
   * @param listener Hears of the ends, pauses and failures of the active deck only.
   */
  constructor(
    private readonly player: AudioNode,
    private readonly file: StreamFile,
    private readonly preservesPitch: boolean,
    private readonly listener: DeckListener,
  ) {
    const context = (this.context = player.context);
    this.output = context.createGain();
    this.alarms = new Alarms(context);
    this.active = this.createDeck();
  }

  get isHandingOver(): boolean {
    return this.alarms.has('swap');
  }

  /** How long before the loop's end to call `handOver`. Missing while the standby is not ready. */
  get lead(): Seconds | undefined {
    const {cue, standby} = this;
    return cue && standby?.connection.isReady ? (cue.top - cue.from) / this.rate + START_UP : undefined;
  }

  setRate(rate: number): void {
    this.rate = rate;
    for (const deck of [this.active, this.standby]) if (deck) this.tune(deck);
  }

  /** Makes the standby wait at the top of a loop. */
  prepare(top: Seconds, length: Seconds): void {
    if (this.cue?.top === top || this.alarms.has('retire')) return;
    this.cue = {top, from: top - Math.min(RUN_UP, top, length / 4)};
    const {connection} = (this.standby ??= this.createDeck());
    connection.moveTo(this.cue.from);
    connection.open();
  }

  /** Starts the standby, and crosses over to it as it comes to the top of the loop. */
  handOver(): void {
    const {context, alarms, active: leaving} = this;
    const [coming, {top}] = [this.standby!, this.cue!];
    const swap = (): void => {
      [this.active, this.standby, this.cue] = [coming, leaving, undefined];
      alarms.at('retire', soon(context) + DECLICK, () => leaving.pause());
      this.onSwap?.();
    };
    alarms.at('swap', context.currentTime + (this.lead ?? 0) + LONGEST_OVERRUN, () => {
      leaving.rampTo(0);
      swap();
      coming.play();
    });
    coming.play(() => {
      const time = Math.max(soon(context), context.currentTime + (top - coming.time) / this.rate);
      coming.rampTo(1, time);
      leaving.rampTo(0, time);
      alarms.at('swap', time, swap);
    });
  }

  cancelHandOver(): void {
    if (!this.isHandingOver) return;
    this.alarms.cancel('swap');
    this.standby!.rampTo(0);
    this.standby!.pause();
    this.active.rampTo(1);
    this.cue = undefined;
  }

  pause(): void {
    this.cancelHandOver();
    this.active.pause();
    this.standby?.pause();
  }

  close(): void {
    this.alarms.cancel('swap', 'retire');
    this.active.close();
    this.standby?.close();
  }

  private createDeck(): Deck {
    const {listener} = this;
    const isActive = (): boolean => deck === this.active;
    const deck: Deck = new Deck(this.output, this.player, this.file, {
      onChange: () => listener.onChange(),
      onEnded: () => isActive() && listener.onEnded(),
      onOutside: (isPlaying) => (isActive() ? listener.onOutside(isPlaying) : isPlaying && deck.pause()),
      onFailure: (error) => isActive() && listener.onFailure(error),
    });
    deck.element.preservesPitch = this.preservesPitch;
    this.tune(deck);
    return deck;
  }

  private tune({element}: Deck): void {
    element.defaultPlaybackRate = element.playbackRate = this.rate;
  }
}
