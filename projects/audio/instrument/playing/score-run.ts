import {signal} from '@angular/core';
import {
  type AudioParamAutomationMode,
  type Seconds,
  ɵatAudioTime,
  ɵisInert,
  ɵisLive,
  ɵlisten,
  ɵoutsideZone,
  ɵsoon,
} from 'ngx-audio-graph';
import {
  type VoiceState,
  type ɵMember,
  type ɵTapeVoice,
  type ɵVoiceGroup,
  type ɵVoiceOwner,
} from 'ngx-audio-graph/player';
import {QUICKEST, toAmount} from './envelope';
import type {NotePlan} from './note-options';
import {type NotePlayer, TOO_LATE} from './note-player';
import {nextPause} from './render-pauses';
import type {Score} from './score';
import {ScoreLevel} from './score-level';
import {ScoreVoices} from './score-voices';

/** Voices are made this long before they are due, so the page may be busy for nearly as long unheard. */
const AHEAD: Seconds = 1;
const LOOK_EVERY: Seconds = 0.2;
/** The time that making the first voices may take. */
const HEAD_START: Seconds = 0.03;
/** An offline render is paused to make voices only for a score of more notes than this. */
const FEW = 200;

/** Plays a score. To the instrument and its buses it is one voice, which stands for all its notes. */
export class ScoreRun implements Score, ɵMember {
  readonly state = signal<VoiceState>('pending');
  phase: VoiceState = 'pending';
  readonly finished: Promise<void>;
  /** Set by `begin`. */
  voices?: ɵVoiceOwner;

  private readonly context: BaseAudioContext;
  /** The note of each voice, by its place in the score. */
  private readonly places = new WeakMap<ɵTapeVoice, number>();
  private onFinish!: () => void;
  private next = 0;
  /** The context's time at the score's 0. */
  private origin: Seconds = 0;
  /** Where in the score to go on from. */
  private position: Seconds = 0;
  private stopsAt: Seconds = Infinity;
  private level?: ScoreLevel;
  private cancelLook?: () => void;
  private stopListening?: () => void;
  /** Those that were given before there was a node to fade. */
  private readonly earlyFades: Parameters<Score['fade']>[] = [];

  /** @param shared The instrument's own voices, whose output and settings the score's have too. */
  constructor(
    private readonly plans: readonly NotePlan[],
    private readonly when: Seconds,
    private readonly player: NotePlayer,
    private readonly shared: ɵVoiceOwner,
    private readonly group: ɵVoiceGroup,
  ) {
    this.context = shared.output.context;
    this.finished = new Promise((resolve) => (this.onFinish = resolve));
    group.note(this);
    // A closed context runs no timer.
    if (ɵisLive(this.context) && !ɵisInert(this.context)) {
      this.stopListening = ɵlisten(this.context, 'statechange', () => shared.isGone && this.stop());
    }
  }

  private get isOver(): boolean {
    return this.phase === 'stopped' || this.phase === 'ended';
  }

  /** Call it once the notes can be played. */
  begin(): void {
    if (this.isOver) return;
    const {output, host, pan, maxVoices} = this.shared;
    this.level = new ScoreLevel(output);
    this.voices = Object.assign(new ScoreVoices(this.level.input, host), {pan, maxVoices});
    this.voices.onChange = (voice) => {
      this.player.events.follow(voice);
      // Not `host.later`: a score must finish when its instrument has gone, too.
      if (!this.voices!.members.size) ɵoutsideZone(() => queueMicrotask(() => this.finishIfDone()));
    };
    for (const fade of this.earlyFades) this.fade(...fade);
    if (this.phase === 'pending') this.run();
  }

  pause(): void {
    if (this.isOver || this.phase === 'paused') return;
    if (this.stopsAt <= this.context.currentTime) return this.fadeOut(0);
    const wasPlaying = this.phase === 'playing';
    this.enter('paused');
    if (!wasPlaying) return;
    const now = ɵsoon(this.context);
    this.position = Math.max(this.position, now - this.origin);
    this.voices!.each((voice) => {
      const place = this.places.get(voice)!;
      if (this.plans[place].when < this.position) return voice.pause();
      // It has not begun, and will be made again for its new time.
      this.next = Math.min(this.next, place);
      voice.release(0, QUICKEST);
    });
  }

  resume(): void {
    if (this.phase !== 'paused') return;
    if (!this.voices) return this.enter('pending');
    this.voices.each((voice) => voice.resume());
    this.run();
  }

  stop(when?: Seconds): void {
    if (this.isOver) return;
    this.shared.host.attempt('when', when, () => {
      const time = toAmount(when ?? 0);
      this.stopsAt = Math.min(this.stopsAt, time);
      this.voices?.each((voice) => this.stopVoice(voice));
      if (this.phase === 'playing') this.look();
      else if (this.stopsAt <= this.context.currentTime) this.finish('stopped');
      else this.awaitStop();
    });
  }

  fade(value: number, duration: Seconds, mode: AudioParamAutomationMode = 'linear'): void {
    const {level} = this;
    if (!level) return void this.earlyFades.push([value, duration, mode]);
    this.shared.host.attempt('fade', [value, duration, mode], () => level.fade({value, duration, mode}));
  }

  fadeOut(seconds: Seconds): void {
    this.shared.host.attempt('fadeOut', seconds, () => {
      if (toAmount(seconds) > QUICKEST && this.phase === 'playing') {
        this.level!.fadeOut(toAmount(seconds));
        this.stop(this.level!.silentAt);
      } else {
        this.voices?.each((voice) => voice.release(0, QUICKEST));
        this.stop();
      }
    });
  }

  private run(): void {
    const {context} = this;
    const earliest = ɵsoon(context) + (ɵisLive(context) && !this.position ? HEAD_START : 0);
    this.origin = Math.max(this.when, earliest - this.position);
    this.enter('playing');
    this.look();
  }

  /** Makes the voices that are due before the next look, and plans that. */
  private look(mayPause = true): void {
    const {context} = this;
    const now = context.currentTime;
    this.cancelLook?.();
    this.cancelLook = undefined;
    if (ɵisLive(context)) {
      this.makeVoices(now + AHEAD);
      const time = Math.max(now + LOOK_EVERY, this.upcoming() - AHEAD);
      if (time < Infinity) this.cancelLook = ɵatAudioTime(context, time, () => this.look());
    } else {
      const isLong = mayPause && this.plans.length - this.next > FEW && this.upcoming() < Infinity;
      const pause = isLong ? nextPause(context as OfflineAudioContext, (isPaused) => this.look(isPaused)) : undefined;
      this.cancelLook = pause?.cancel;
      this.makeVoices(pause ? pause.time + LOOK_EVERY : Infinity);
    }
    this.finishIfDone();
  }

  private makeVoices(horizon: Seconds): void {
    const {context, plans, origin} = this;
    for (; this.upcoming() < horizon; this.next++) {
      const when = origin + plans[this.next].when;
      // After the page has been frozen, what was missed is not played all at once.
      if (when < context.currentTime - TOO_LATE) continue;
      const voice = this.player.play(this.voices!, {...plans[this.next], when}, {patient: true});
      this.places.set(voice, this.next);
      if (this.stopsAt < Infinity) this.stopVoice(voice);
    }
  }

  private stopVoice(voice: ɵTapeVoice): void {
    const starts = this.origin + (this.plans[this.places.get(voice)!]?.when ?? 0);
    // One that will never be heard need not wait for its time to be over.
    if (starts >= Math.max(this.stopsAt, ɵsoon(this.context))) return voice.release(0, QUICKEST);
    // Nor does one whose release would go on after the fade-out.
    if (this.level!.silentAt < Infinity) voice.release(this.level!.silentAt, QUICKEST);
    voice.stop(this.stopsAt);
  }

  /** While it does not play, no note's end would tell it that the time of its stop has come. */
  private awaitStop(): void {
    this.cancelLook?.();
    this.cancelLook = ɵatAudioTime(this.context, this.stopsAt, () => this.stop());
  }

  /** When the next note that has no voice yet is due. */
  private upcoming(): Seconds {
    const when = this.origin + (this.plans[this.next]?.when ?? Infinity);
    return when < this.stopsAt ? when : Infinity;
  }

  private finishIfDone(): void {
    if (this.phase !== 'playing' || this.voices!.members.size || this.upcoming() < Infinity) return;
    const wasCut = this.stopsAt <= Math.max(this.context.currentTime, this.origin + (this.plans.at(-1)?.when ?? 0));
    this.finish(wasCut ? 'stopped' : 'ended');
  }

  private finish(phase: 'stopped' | 'ended'): void {
    this.enter(phase);
    this.onFinish();
    this.stopListening?.();
    const {context, level} = this;
    // A voice that was cut is over at once, but is still fading.
    if (level && ɵisLive(context) && context.state !== 'closed') {
      ɵatAudioTime(context, ɵsoon(context) + 2 * QUICKEST, () => level.disconnect());
    }
  }

  private enter(phase: VoiceState): void {
    this.cancelLook?.();
    this.cancelLook = undefined;
    this.state.set((this.phase = phase));
    this.group.note(this);
    if ((phase === 'paused' || phase === 'pending') && this.stopsAt < Infinity) this.awaitStop();
  }
}
