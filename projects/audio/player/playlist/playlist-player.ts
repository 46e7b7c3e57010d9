import {booleanAttribute, computed, signal, untracked} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {
  applyInputs,
  type Inputs,
  isInert,
  isLive,
  isOver,
  type Loader,
  numberWithin,
  type PlayerVoice,
  SingleVoicePlayer,
  toNumber,
  VoicePool,
} from 'ngx-audio-graph/internal';
import {FeedAudio} from './feed-audio';
import {matchEntries} from './match-entries';
import {PlayOrder} from './play-order';
import {chaptersOf, type PlaylistItem, toTrack} from './track';
import {TrackChanger} from './track-changer';
import type {TrackEvent, TrackPlayer} from './track-player';

/** What a playlist repeats: nothing, the whole list, or the current track. */
export type Repeat = 'off' | 'all' | 'one';

const REPEATS: readonly unknown[] = ['off', 'all', 'one'];
/** Later in a track or a chapter than this, `previous` goes back to its start. */
const JUST_BEGUN: Seconds = 3;
/** An element may land a little before the time that it was sent to. */
const SEEK_SLACK: Seconds = 0.05;
/** With the network down every track is broken, and a long list would give thousands of errors. */
const MOST_BROKEN_IN_A_ROW = 20;

/**
 * Moves through a playlist. One voice stands for all of it towards buses, fades and outputs, and the tracks follow the
 * state of that voice.
 */
export class PlaylistPlayer extends SingleVoicePlayer {
  /** What the tracks play into. */
  private readonly feed = isInert(this.voices.output) ? this.voices.output : this.context.createGain();
  private readonly order = new PlayOrder();
  private readonly tracks = new TrackChanger(
    () => this.createPool(),
    this.context,
    this.host,
    (event) => this.followTrack(event),
    () => {
      this.forgetBroken();
      this.order.forward();
      this.publish();
    },
  );
  private readonly item = signal<PlaylistItem | undefined>(undefined);
  private readonly sound = computed(() => this.tracks.shown()?.sound);

  readonly index = signal(-1);
  readonly track = computed(() => this.sound() && toTrack(this.item()!));
  readonly status = computed(() => this.sound()?.status() ?? 'idle');
  readonly progress = computed(() => this.sound()?.progress() ?? 0);
  readonly duration = computed(() => this.sound()?.duration() ?? 0);
  override readonly position = computed(() => this.sound()?.position() ?? 0);
  override readonly buffering = computed(() => !!this.sound()?.buffering());
  readonly buffered = computed(() => this.sound()?.buffered() ?? 0);
  private readonly chapters = computed(() => chaptersOf(this.track()));
  readonly chapter = computed(() => this.chapters().findLast(({start}) => start <= this.position() + SEEK_SLACK));
  /** Called when the list has tracks, and the index is another. */
  onIndex?: () => void;

  /** The next track loads ahead, and `onLoad` is called only when it is the current one. */
  private lastLoaded?: TrackPlayer;
  private repeatsOne = false;
  /** What `play` and `seek` were asked for while the list was empty. */
  private early: {index?: number; position?: Seconds} = {};
  private brokenInARow = 0;
  /** Set after `previous`, so that a broken track is passed backwards. */
  private isGoingBack = false;
  private hasReportedRender = false;

  protected get loader(): Loader | undefined {
    return this.tracks.current?.sound.loader;
  }

  private get isPlaying(): boolean {
    return this.voice?.currentState === 'playing';
  }

  /** Starts or resumes, and undoes a fade-out. With an empty list it waits for tracks. */
  playTrack(index?: number): void {
    if (index != null) {
      if (!this.order.current) this.early = {index};
      else if (!this.host.attempt('index', index, () => this.jumpTo(index))) return;
    }
    this.play();
  }

  autoplay(): void {
    this.play();
  }

  override seek(seconds: Seconds): void {
    if (!this.order.current) this.early.position = seconds;
    this.tracks.current?.sound.seek(seconds);
    this.tracks.endCrossfade();
  }

  override stop(when?: Seconds): void {
    if (!this.voices.stop(when)) return;
    // A voice takes its track along when it stops.
    if (!this.voice) this.tracks.current?.stop();
    if (!when) this.early.position = undefined;
  }

  next(): void {
    this.forgetBroken();
    this.forward((voice) => voice.stop());
  }

  previous(): void {
    const {current} = this.tracks;
    if (!current) return;
    const isRadio = untracked(current.sound.duration) === Infinity;
    if (isRadio || untracked(current.sound.position) <= JUST_BEGUN) {
      this.forgetBroken();
      this.isGoingBack = this.order.back();
    }
    this.change();
  }

  nextChapter(): void {
    const next = untracked(() => this.chapters().find(({start}) => start > this.position() + SEEK_SLACK));
    // A feed may have the chapters of a longer cut.
    if (next && next.start < (untracked(this.duration) || Infinity)) this.seek(next.start);
    else this.next();
  }

  previousChapter(): void {
    const last = untracked(() => this.chapters().findLast(({start}) => start < this.position() - JUST_BEGUN));
    if (last) this.seek(last.start);
    else this.previous();
  }

  override destroy(): void {
    this.setItems([]);
  }

  protected apply(changed: Inputs): boolean {
    const {host, order, early} = this;
    let isNew = false;
    this.voices.configure(changed);
    applyInputs(host, changed, {
      gapless: (value) => (this.tracks.isGapless = booleanAttribute(value)),
      shuffle: (value) => order.shuffle(booleanAttribute(value)),
      crossfade: (value) => this.tracks.setCrossfade(numberWithin(value ?? 0, 0)),
      repeat: (value) => {
        if (!REPEATS.includes((value ??= 'off'))) throw new Error(`Use ${REPEATS.join(', ')}.`);
        order.repeats = value !== 'off';
        this.repeatsOne = value === 'one';
      },
      waPlaylist: (items) => {
        if (!Array.isArray((items ||= []))) throw new Error('Give it a list.');
        isNew = this.setItems(items as PlaylistItem[], Number(early.index ?? this.inputs['indexInput'] ?? -1));
      },
    });
    const goTo = (index: unknown): unknown =>
      host.attempt('index', index, () => toNumber(index) === order.index || this.jumpTo(toNumber(index)));
    // A two-way binding hands back what it was told, -1 too.
    const bound = changed['indexInput'] ?? -1;
    if (order.current && Number(bound) !== -1) goTo(bound);
    if (isNew) {
      this.early = {};
      if (early.index != null) goTo(early.index);
      if (early.position != null) this.seek(early.position);
    }
    this.publish();
    return isNew;
  }

  protected start(): void {
    this.forgetBroken();
    this.feedVoice();
  }

  protected override onStateChange(voice: PlayerVoice): void {
    const {tracks} = this;
    // Whatever stopped it may be about to change the track itself.
    if (isOver(voice)) this.host.later(() => this.passRemoved());
    tracks.endCrossfade();
    if (voice.currentState === 'playing') tracks.current?.play();
    else if (voice.currentState === 'paused') tracks.current?.pause();
    else if (isOver(voice)) tracks.current?.stop();
    this.publish();
  }

  /**
   * @param index Where a new list starts.
   * @returns Whether it is a new list: one that has no track of the last.
   */
  private setItems(items: readonly PlaylistItem[], index?: number): boolean {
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

  /** For the voices of one track. */
  private createPool(): VoicePool {
    const pool = new VoicePool(this.feed, this.host);
    pool.faders.push(...this.voices.faders);
    return pool;
  }

  private jumpTo(index: number): void {
    const entry = this.order.entries[index];
    if (!entry) throw new Error(`Use a whole number from 0 to ${this.order.entries.length - 1}.`);
    this.order.jumpTo(entry, !!this.tracks.current?.hasPlayed);
    this.forgetBroken();
    this.change();
  }

  /** Shows the current track, and readies the next. Call it when the order has changed. */
  private publish(): void {
    const {order, tracks} = this;
    const {index} = order;
    const isNew = index !== untracked(this.index);
    this.item.set(order.current?.item);
    this.index.set(index);
    const loop = this.repeatsOne && index >= 0;
    if (loop !== tracks.loops) tracks.tune({loop});
    if (isLive(this.context)) tracks.ready(this.voice && tracks.current?.length ? order.next : undefined);
    else this.checkRender(this.context as OfflineAudioContext);
    const loaded = tracks.current?.length ? tracks.current : undefined;
    if (loaded && loaded !== this.lastLoaded) this.onLoad?.();
    this.lastLoaded = loaded;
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
    if (!voice || voice.audio || !this.order.current) return;
    voice.setAudio(new FeedAudio(this.feed, (rate) => tracks.tune({rate})));
  }

  /** Goes to the start of the order's current track, and plays it if the last one was playing. */
  private change(): void {
    this.tracks.cutTo(this.order.current);
    this.publish();
    if (this.isPlaying) this.tracks.current?.play();
    // A gapless track may have started by itself just now.
    else if (this.voice) this.tracks.current?.pause();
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
        if (!isLive(this.context)) return this.voice?.finish();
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
