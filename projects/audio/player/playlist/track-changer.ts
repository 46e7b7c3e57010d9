import {signal} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {type DirectiveHost, planAlarm, type VoicePool} from 'ngx-audio-graph/internal';
import type {PlaylistEntry} from './track';
import {type TrackEvent, TrackPlayer, type TrackTuning} from './track-player';

/** A stream keeps to no clock, so the time that it has left is read again at least this often. */
const RECHECK: Seconds = 5;
/** A crossfade may start this much early. */
const SLACK: Seconds = 0.03;

/** The players of a playlist: that of the current track, the next one's, and one that fades out. */
export class TrackChanger {
  /** For those who read the current player's signals. */
  readonly shown = signal<TrackPlayer | undefined>(undefined);
  current?: TrackPlayer;
  /** Whether the tracks that load from now on are decoded. */
  isGapless = false;
  private next?: TrackPlayer;
  private leaving?: TrackPlayer;
  private tuning: TrackTuning = {rate: 1, loop: false};
  private crossfade: Seconds = 0;
  private cancelAlarm?: () => void;

  /**
   * @param emit Hears of the current track only.
   * @param onCrossfade Called when the next track has become the current one, and is fading in.
   */
  constructor(
    private readonly createPool: () => VoicePool,
    private readonly context: BaseAudioContext,
    private readonly host: DirectiveHost,
    private readonly emit: (event: TrackEvent) => void,
    private readonly onCrossfade: () => void,
  ) {}

  get loops(): boolean {
    return this.tuning.loop;
  }

  tune(change: Partial<TrackTuning>): void {
    this.tuning = {...this.tuning, ...change};
    for (const player of [this.current, this.next]) player?.tune(this.tuning);
    this.review();
  }

  setCrossfade(seconds: Seconds): void {
    this.crossfade = seconds;
    this.review();
  }

  /** Makes an entry the current one, at its start and not yet playing. */
  cutTo(entry?: PlaylistEntry): void {
    this.endCrossfade();
    // A track that is skipped to does not wait for the end of this one.
    if (!this.current?.hasEnded) this.next?.startAt(Infinity);
    this.current?.close();
    this.ready(entry);
    this.promoteNext();
  }

  /** Loads the entry that comes next, in place of any other. */
  ready(entry?: PlaylistEntry): void {
    if (entry === this.next?.entry) return;
    this.next?.close();
    this.next = entry && this.createPlayer(entry);
    this.review();
  }

  /** Silences the track that is fading out, if there is one. */
  endCrossfade(): void {
    this.leaving?.close();
    this.leaving = undefined;
    this.review();
  }

  private promoteNext(): void {
    [this.current, this.next] = [this.next, undefined];
    this.shown.set(this.current);
  }

  private createPlayer(entry: PlaylistEntry): TrackPlayer {
    const player = new TrackPlayer(entry, this.createPool(), this.isGapless, (event) => {
      if (player === this.current) this.emit(event);
      else if (player === this.leaving) this.endCrossfade();
      this.review();
    });
    player.tune(this.tuning);
    return player;
  }

  /** Call it when the time for the crossfade may have moved. */
  private review(): void {
    this.cancelAlarm?.();
    this.cancelAlarm = undefined;
    if (this.next?.isDecoded) this.host.later(() => this.planNext());
    if (this.crossfade) this.host.later(() => this.cancelAlarm || this.awaitCrossfade());
  }

  /** The end of a track is told of too late for the next to follow it, so that one is planned ahead. */
  private planNext(): void {
    const {current, next} = this;
    if (current && !current.hasEnded) next?.startAt(current.isDecoded && !this.crossfade ? current.endsAt : Infinity);
  }

  private awaitCrossfade(): void {
    const {current, next, context} = this;
    if (!current || !next) return;
    const {timeLeft} = current;
    const length = Math.min(this.crossfade, current.length / 2, next.length / 2);
    if (!length || timeLeft === Infinity) return;
    const wait = current.isBuffering ? Math.max(timeLeft - length, 10 * SLACK) : timeLeft - length;
    if (wait < SLACK) return this.crossOver(current, next, Math.max(0, timeLeft));
    this.cancelAlarm = planAlarm(context, context.currentTime + Math.min(wait, RECHECK), () => this.review());
  }

  private crossOver(leaving: TrackPlayer, coming: TrackPlayer, seconds: Seconds): void {
    this.endCrossfade();
    this.promoteNext();
    this.leaving = leaving;
    leaving.fadeOut(seconds);
    coming.play(seconds);
    this.onCrossfade();
  }
}
