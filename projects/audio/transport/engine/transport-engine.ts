import {inject, type Signal, signal} from '@angular/core';
import {AUDIO_CONTEXT, type AudioParamAutomationMode, type Seconds} from 'ngx-audio-graph';
import {
  BUS_VOICES,
  computedOnClock,
  type DirectiveHost,
  heardTime,
  isClosed,
  isInert,
  isLive,
  isLocked,
  listenTogether,
  type GroupMember,
  type Move,
  type MovingSignal,
  movingSignal,
  numberWithin,
  onSample,
  planAlarm,
  reportIfClosed,
  soon,
  taskTime,
  Timeline,
} from 'ngx-audio-graph/internal';
import type {VoiceState} from 'ngx-audio-graph/player';
import {type ElapsedBeats, type Motion, TempoMap} from '../time/tempo-map';
import type {Quarters} from '../time/quarters';
import {BusFade} from './bus-fade';
import {firstChangeable, type Follower} from './follower';

/** Runs a transport's tempo map, and keeps its patterns and stems to it. To a bus it is one voice. Made in an injection context. */
export class TransportEngine implements GroupMember {
  readonly context = inject(AUDIO_CONTEXT);
  readonly followers = new Set<Follower>();
  readonly playing = signal(false);
  /** How far it has come at the speakers. A new object each time, since a change of the tempo map counts too. */
  readonly heard: MovingSignal<{elapsed: ElapsedBeats}> = movingSignal(
    this.context,
    () => ({elapsed: this.tempoMap.elapsedAt(this.currentState === 'playing' ? heardTime(this.context) : Infinity)}),
    () => this.currentState === 'playing',
  );
  currentState: VoiceState = 'stopped';
  tempoMap = new TempoMap();
  busFade = new BusFade();
  stopsAt: Seconds = Infinity;
  /** The transport's own, if it has one. */
  seed?: number;

  private readonly bus = inject(BUS_VOICES, {optional: true});
  private readonly tempo = new Timeline(120);
  private motion: Motion = {tempo: this.tempo, swing: 0};
  /** When it is to start, and once it plays, when it does. */
  private startsAt: Seconds = 0;
  /** The last seek while it played, which is heard a moment after it was asked for. */
  private jump?: {readonly time: Seconds; readonly position: Quarters};
  /** Whether it was paused while it ran, and has not been moved since. */
  private isHeld = false;
  private cancelStop?: () => void;
  private stopListening?: () => void;

  constructor(private readonly host: DirectiveHost) {}

  /** A signal of something that depends on what is being heard. All of them share one request for a frame. */
  signalOf<T>(read: (elapsed: ElapsedBeats) => T): Signal<T> {
    return computedOnClock(this.context, () => read(this.heard.value().elapsed));
  }

  /** Automates the tempo, in beats a minute. Call `move` after it. */
  setTempo(moves: readonly Move[]): void {
    const {context} = this;
    const time = this.currentState === 'playing' ? firstChangeable(context) : context.currentTime;
    this.tempo.replace(time, moves).forget(context.currentTime);
  }

  move(settings: Omit<Motion, 'tempo'>): void {
    const motion = (this.motion = {...settings, tempo: this.tempo});
    if (this.currentState !== 'playing') return;
    const time = this.changeTime();
    this.tempoMap.change(time, motion);
    this.each((follower) => follower.replan(time));
  }

  play(when: Seconds): void {
    reportIfClosed(this.context, this.host);
    if (isInert(this.context) || isClosed(this.context) || this.host.destroyRef.destroyed) return;
    this.catchUp();
    if (this.stopsAt < Infinity) {
      this.stopAt(Infinity);
      this.busFade = new BusFade();
      this.each((follower) => follower.replan(firstChangeable(this.context)));
    }
    if (this.currentState === 'playing') return;
    this.startsAt = when;
    this.enter('pending');
    this.begin();
  }

  resume(): void {
    this.catchUp();
    if (this.currentState !== 'paused') return;
    // In step with the voices that resume in this task.
    if (this.isHeld && !isLocked(this.context)) return this.startAt(taskTime(this.context));
    this.startsAt = 0;
    this.enter('pending');
    this.begin();
  }

  pause(): void {
    this.catchUp();
    if (this.currentState === 'pending') this.enter('paused');
    if (this.currentState !== 'playing') return;
    const time = taskTime(this.context);
    this.enter('paused');
    if (this.jump && this.jump.time > time) return this.rewind(this.jump.position);
    this.isHeld = time > this.startsAt;
    this.tempoMap.change(time, {...this.motion, tempo: undefined});
    this.each((follower) => follower.pause(time));
  }

  stop(when?: Seconds): void {
    this.host.attempt('when', when, () => {
      const time = numberWithin(when ?? 0, 0);
      if (time <= soon(this.context) || this.currentState === 'stopped') return this.finish();
      this.stopAt(Math.min(this.stopsAt, onSample(time, this.context)));
      this.each((follower) => follower.release(this.stopsAt));
    });
  }

  seek(position: Quarters): void {
    this.catchUp();
    if (this.currentState === 'playing') {
      const time = this.changeTime();
      this.jump = {time, position};
      this.tempoMap.change(time, this.motion, position);
      this.each((follower) => follower.release(time));
    } else {
      this.rewind(position);
    }
  }

  fade(to: number, duration: Seconds, mode: AudioParamAutomationMode = 'linear', when?: Seconds): void {
    const {context} = this;
    this.host.attempt('fade', [to, duration, mode].concat(when ?? []), () => {
      const start = Math.max(onSample(numberWithin(when ?? 0, 0), context), soon(context));
      this.busFade.add(start, numberWithin(to, 0), duration, mode, context.currentTime);
      this.each((follower) => follower.replan(firstChangeable(this.context)));
    });
  }

  fadeOut(seconds: Seconds): void {
    this.host.attempt('fadeOut', seconds, () => {
      const end = soon(this.context) + numberWithin(seconds, 0);
      this.fade(0, seconds);
      this.stop(this.currentState === 'playing' ? end : 0);
    });
  }

  /** Starts, if it is waiting to and nothing is in the way any more. */
  begin(): void {
    const {context, startsAt} = this;
    if (this.currentState !== 'pending' || isLocked(context)) return;
    const isTimed = startsAt > soon(context);
    // A render waits for the files by itself.
    if (!isTimed && isLive(context) && [...this.followers].filter((follower) => follower.load()).length) return;
    this.startAt(isTimed ? onSample(startsAt, context) : firstChangeable(context));
  }

  private startAt(time: Seconds): void {
    this.startsAt = time;
    this.isHeld = false;
    this.tempoMap.change(time, this.motion);
    this.enter('playing');
    this.each((follower) => follower.resume(time));
  }

  private changeTime(): Seconds {
    return Math.max(firstChangeable(this.context), this.startsAt);
  }

  private each(action: (follower: Follower) => void): void {
    this.followers.forEach(action);
    this.heard.refresh();
  }

  private stopAt(time: Seconds): void {
    this.stopsAt = time;
    this.cancelStop?.();
    this.cancelStop = time < Infinity ? planAlarm(this.context, time, () => this.finish()) : undefined;
  }

  /** The page hears of the time of a stop a moment late. */
  private catchUp(): void {
    if (this.stopsAt <= this.context.currentTime) this.finish();
  }

  private finish(): void {
    this.stopAt(Infinity);
    this.busFade = new BusFade();
    this.enter('stopped');
    this.rewind(0);
  }

  private rewind(position: Quarters): void {
    this.jump = undefined;
    this.isHeld = false;
    this.tempoMap = new TempoMap();
    this.tempoMap.change(0, {swing: this.motion.swing}, position);
    this.each((follower) => follower.clear());
  }

  private enter(state: VoiceState): void {
    this.currentState = state;
    this.playing.set(state === 'playing');
    this.heard.refresh();
    this.bus?.onStateChange(this);
    if (state === 'stopped') {
      this.stopListening?.();
      this.stopListening = undefined;
    } else {
      this.stopListening ??= listenTogether(this.context, 'statechange', () => this.followContext());
    }
  }

  private followContext(): void {
    const {context} = this;
    if (!isLive(context)) return;
    if (context.state === 'closed') return this.finish();
    // Nothing is planned in a locked context, so what was edited then is still to be made.
    this.each((follower) => follower.plan());
    this.begin();
  }
}
