import {signal, untracked} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {
  type DirectiveHost,
  isInert,
  isLive,
  isOver,
  type PlayerVoice,
  SingleVoicePlayer,
  type VoiceGroup,
} from 'ngx-audio-graph/internal';
import {FeedAudio} from './feed-audio';
import {matchEntries} from './match-entries';
import {PlayOrder} from './play-order';
import type {PlaylistItem} from './track';
import {TrackChanger} from './track-changer';
import type {TrackEvent} from './track-player';

/** Later in a track than this, `previous` goes back to its start. */
const JUST_BEGUN: Seconds = 3;
/** With the network down every track is broken, and a long list would give thousands of errors. */
const MOST_BROKEN_IN_A_ROW = 20;

/**
 * Moves through a playlist. One voice stands for all of it towards buses, fades and outputs, and the tracks follow the
 * state of that voice.
 */
export class PlaylistEngine {
  readonly item = signal<PlaylistItem | undefined>(undefined);
  readonly index = signal(-1);
  readonly order = new PlayOrder();
  readonly voices: SingleVoicePlayer;
  readonly tracks: TrackChanger;
  /** Called when the list has tracks, and the index is another. */
  onIndex?: () => void;
  /** Whether the current track loops. Call `publish` after a change. */
  repeatsOne = false;
  /** What the tracks play into. */
  private readonly feed: AudioNode;
  private brokenInARow = 0;
  /** Set after `previous`, so that a broken track is passed backwards. */
  private isGoingBack = false;
  private hasReportedRender = false;

  constructor(
    output: AudioNode,
    private readonly host: DirectiveHost,
    group: VoiceGroup,
  ) {
    this.feed = isInert(output) ? output : output.context.createGain();
    this.voices = new SingleVoicePlayer(output, host, group);
    this.voices.onStateChange = (voice) => this.followVoice(voice);
    this.tracks = new TrackChanger(
      this.feed,
      host,
      (event) => this.followTrack(event),
      () => {
        this.forgetBroken();
        this.order.forward();
        this.publish();
      },
    );
  }

  private get voice(): PlayerVoice | undefined {
    return this.voices.voice;
  }

  private get isPlaying(): boolean {
    return this.voice?.currentState === 'playing';
  }

  /**
   * @param index Where a new list starts.
   * @returns Whether it is a new list: one that has no track of the last.
   */
  setItems(items: readonly PlaylistItem[], index?: number): boolean {
    const {order} = this;
    const known = new Set([...order.entries, order.current]);
    const entries = matchEntries(
      [...known].flatMap((entry) => entry ?? []),
      items,
    );
    if (entries.some((entry) => known.has(entry))) {
      order.edit(entries);
      this.passRemoved();
      this.publish();
      return false;
    }
    if (!entries.length && order.current) this.voice?.stop();
    order.start(entries, index);
    this.forgetBroken();
    this.change();
    this.feedVoice();
    return entries.length > 0;
  }

  /** Starts or resumes, and undoes a fade-out. With an empty list it waits for tracks. */
  play(): void {
    if (!this.voices.play()) return;
    this.forgetBroken();
    this.feedVoice();
  }

  seek(seconds: Seconds): void {
    this.tracks.current?.cursor.seek(seconds);
    this.tracks.endCrossfade();
  }

  jumpTo(index: number): void {
    const entry = this.order.entries[index];
    if (!entry) throw new Error(`Use a whole number from 0 to ${this.order.entries.length - 1}.`);
    this.order.jumpTo(entry, !!this.tracks.current?.hasPlayed);
    this.forgetBroken();
    this.change();
  }

  next(): void {
    this.forgetBroken();
    this.forward((voice) => voice.stop());
  }

  previous(): void {
    const {current} = this.tracks;
    if (!current) return;
    const isRadio = untracked(current.duration) === Infinity;
    if (isRadio || untracked(current.cursor.position) <= JUST_BEGUN) {
      this.forgetBroken();
      this.isGoingBack = this.order.back();
    }
    this.change();
  }

  /** Shows the current track, and readies the next. Call it when the order has changed. */
  publish(): void {
    const {order, tracks} = this;
    const {index} = order;
    const isNew = index !== untracked(this.index);
    this.item.set(order.current?.item);
    this.index.set(index);
    const loop = this.repeatsOne && index >= 0;
    if (loop !== tracks.loops) tracks.tune({loop});
    if (isLive(this.voices.context)) tracks.ready(this.voice && tracks.current?.length ? order.next : undefined);
    else this.checkRender(this.voices.context as OfflineAudioContext);
    if (isNew && order.entries.length) this.onIndex?.();
  }

  /** A render tells of a track's end too late for the next to follow it. */
  private checkRender({currentTime, length, sampleRate}: OfflineAudioContext): void {
    const track = this.tracks.current?.length;
    const needsNext = track && currentTime + track < length / sampleRate && this.order.next && !this.tracks.loops;
    if (!this.isPlaying || !needsNext || this.hasReportedRender) return;
    this.hasReportedRender = true;
    this.host.fail('plays only one track in an offline render', 'Use waSequence for several.');
  }

  private feedVoice(): void {
    const {voice, tracks} = this;
    if (!voice || voice.sound.audio || !this.order.current) return;
    voice.load(new FeedAudio(this.feed, (rate) => tracks.tune({rate})));
  }

  /** Goes to the start of the order's current track, and plays it if the last one was playing. */
  private change(): void {
    this.tracks.cutTo(this.order.current);
    this.publish();
    if (this.isPlaying) this.tracks.current?.play();
  }

  /** @param end Ends the voice, where there is no next track. */
  private forward(end: (voice: PlayerVoice) => void): void {
    if (!this.order.forward()) {
      if (this.voice) end(this.voice);
      this.order.rewind();
    }
    this.change();
  }

  /** A track that was taken off the list stays only until it stops. */
  private passRemoved(): void {
    if (this.order.current && this.order.index < 0 && !this.voice) this.next();
  }

  private forgetBroken(): void {
    this.brokenInARow = 0;
    this.isGoingBack = false;
  }

  private followVoice(voice: PlayerVoice): void {
    const {tracks} = this;
    // Whatever stopped it may be about to change the track itself.
    if (isOver(voice)) this.host.later(() => this.passRemoved());
    tracks.endCrossfade();
    if (voice.currentState === 'playing') tracks.current?.play();
    else if (voice.currentState === 'paused') tracks.current?.pause();
    else if (isOver(voice)) tracks.current?.stop();
    this.publish();
  }

  private followTrack(event: TrackEvent): void {
    switch (event) {
      case 'loaded':
        return this.publish();
      // A media key, or headphones that were pulled.
      case 'playing':
        return this.voice?.resume();
      // A lost connection is no fault of the track, which goes on in place at the next play.
      case 'paused':
      case 'cutOff':
        return this.voice?.pause();
      case 'ended':
        if (!isLive(this.voices.context)) return this.voice?.finish();
        this.forgetBroken();
        return this.forward((voice) => voice.finish());
      case 'broken':
        if (this.isPlaying) this.passBroken();
    }
  }

  private passBroken(): void {
    const {order} = this;
    if (this.isGoingBack && ++this.brokenInARow < this.mostBroken && order.back()) return this.change();
    if (this.isGoingBack) this.forgetBroken();
    if (++this.brokenInARow >= this.mostBroken && order.next) this.voice?.stop();
    else this.forward((voice) => voice.finish());
  }

  private get mostBroken(): number {
    return Math.min(MOST_BROKEN_IN_A_ROW, this.order.entries.length);
  }
}
