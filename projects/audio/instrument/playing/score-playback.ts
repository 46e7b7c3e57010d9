import {signal} from '@angular/core';
import type {AudioParamAutomationMode, Seconds} from 'ngx-audio-graph';
import {
  DECLICK,
  isOver,
  listenTogether,
  type GroupMember,
  numberWithin,
  outsideZone,
  planAlarm,
  type PlayerVoice,
  type VoiceGroup,
  VoicePool,
} from 'ngx-audio-graph/internal';
import type {VoiceState} from 'ngx-audio-graph/player';
import {disconnectOnceSilent} from './disconnect-once-silent';
import type {NotePlan} from './note-options';
import type {NotePlayer} from './note-player';
import type {Score} from './score';
import {ScoreLevel} from './score-level';
import {ScoreNotes} from './score-notes';

/** Plays a score. To the instrument and its buses it is one voice, which stands for all its notes. */
export class ScorePlayback implements Score, GroupMember {
  readonly state = signal<VoiceState>('pending');
  currentState: VoiceState = 'pending';
  readonly finished: Promise<void>;
  /** Set by `begin`. */
  voices?: VoicePool;

  private readonly context: BaseAudioContext;
  private readonly notes: ScoreNotes;
  private onFinish!: () => void;
  private level?: ScoreLevel;
  private cancelStopAlarm?: () => void;
  private readonly stopListening: () => void;
  /** Those that were given before there was a node to fade. */
  private readonly earlyFades: Parameters<Score['fade']>[] = [];

  /** @param shared The instrument's own voices, whose output and settings the score's have too. */
  constructor(
    notes: readonly NotePlan[],
    when: Seconds,
    private readonly player: NotePlayer,
    private readonly shared: VoicePool,
    private readonly group: VoiceGroup,
  ) {
    this.context = shared.context;
    const play = (note: NotePlan): void =>
      this.applyStop(player.start(this.voices!, player.create(this.voices!, note, true), note));
    this.notes = new ScoreNotes(this.context, notes, when, play, () => this.finishIfDone());
    this.finished = new Promise((resolve) => (this.onFinish = resolve));
    group.onStateChange(this);
    // A closed context runs no timer.
    this.stopListening = listenTogether(this.context, 'statechange', () => shared.canPlay || this.stop());
  }

  /** Call it once the notes can be played. */
  begin(): void {
    if (isOver(this)) return;
    const {output, host, pan, limits} = this.shared;
    this.level = new ScoreLevel(output);
    const voices = (this.voices = new VoicePool(this.level.input, host));
    voices.configure({pan, maxVoices: limits.maxVoices});
    voices.watch((voice) => {
      this.player.events.follow(voice);
      // Not `host.later`: a score must finish when its instrument has gone, too.
      if (!voices.members.size) outsideZone(() => queueMicrotask(() => this.finishIfDone()));
    });
    for (const fade of this.earlyFades) this.fade(...fade);
    if (this.currentState === 'pending') this.run();
  }

  pause(): void {
    if (isOver(this) || this.currentState === 'paused') return;
    if (this.notes.stopsAt <= this.context.currentTime) return this.fadeOut(0);
    this.enter('paused');
    this.notes.pause();
    this.voices?.pause();
  }

  resume(): void {
    if (this.currentState !== 'paused') return;
    this.notes.endPause();
    if (!this.voices) return this.enter('pending');
    this.voices.resume();
    this.run();
  }

  stop(when?: Seconds): void {
    if (isOver(this)) return;
    const {notes} = this;
    this.shared.host.attempt('when', when, () => {
      notes.stopsAt = Math.min(notes.stopsAt, numberWithin(when ?? 0, 0));
      this.voices?.each((voice) => this.applyStop(voice));
      if (this.currentState === 'playing') notes.run();
      else if (notes.stopsAt <= this.context.currentTime) this.finish('stopped');
      else this.awaitStop();
    });
  }

  fade(value: number, duration: Seconds, mode: AudioParamAutomationMode = 'linear', when?: Seconds): void {
    const {level} = this;
    if (!level) return void this.earlyFades.push([value, duration, mode, when]);
    this.shared.host.attempt('fade', [value, duration, mode].concat(when ?? []), () =>
      level.fade({value: numberWithin(value, 0), duration, mode}, numberWithin(when ?? 0, 0)),
    );
  }

  fadeOut(seconds: Seconds): void {
    this.shared.host.attempt('fadeOut', seconds, () => {
      if (numberWithin(seconds, 0) > DECLICK && this.currentState === 'playing') {
        this.level!.fadeOut(numberWithin(seconds, 0));
        this.stop(this.level!.silentAt);
      } else {
        this.voices?.each((voice) => voice.release(0, DECLICK));
        this.stop();
      }
    });
  }

  private run(): void {
    this.enter('playing');
    this.notes.run();
  }

  private applyStop(voice: PlayerVoice): void {
    const {silentAt} = this.level!;
    // A release need not go on after the fade-out.
    if (silentAt < Infinity) voice.release(silentAt, DECLICK);
    if (this.notes.stopsAt < Infinity) voice.stop(this.notes.stopsAt);
  }

  /** While it does not play, no note's end would tell it that the time of its stop has come. */
  private awaitStop(): void {
    const {stopsAt} = this.notes;
    const isWaiting = (this.currentState === 'paused' || this.currentState === 'pending') && stopsAt < Infinity;
    this.cancelStopAlarm?.();
    this.cancelStopAlarm = isWaiting ? planAlarm(this.context, stopsAt, () => this.stop()) : undefined;
  }

  private finishIfDone(): void {
    const {notes} = this;
    if (this.currentState !== 'playing' || this.voices!.members.size || notes.nextDue < Infinity) return;
    this.finish(notes.stopsAt <= Math.max(this.context.currentTime, notes.lastDue) ? 'stopped' : 'ended');
  }

  private finish(state: 'stopped' | 'ended'): void {
    this.enter(state);
    this.onFinish();
    this.stopListening();
    if (this.level) disconnectOnceSilent(this.level.output);
  }

  private enter(state: VoiceState): void {
    this.state.set((this.currentState = state));
    this.group.onStateChange(this);
    this.awaitStop();
  }
}
