import {type Signal, signal, type WritableSignal} from '@angular/core';
import {type AudioParamAutomationMode, type Seconds, ɵatAudioTime, ɵisInert, ɵsoon, ɵtoMoves} from 'ngx-audio-graph';
import {onSample} from './buffer-tape';
import {checked} from './checks';
import {DECLICK, line} from './levels';
import {type MovingSignal, movingSignal} from './moving-signal';
import {Playhead} from './playhead';
import {Take} from './take';
import type {Tape} from './tape';
import {isLocked, whenUnlocked} from './unlock';
import type {Voice, VoiceState} from './voice';
import {isOver, type Member} from './voice-group';
import {VoiceLevels} from './voice-levels';
import type {VoiceOwner} from './voice-owner';
import {type VoiceOptions, VoiceSettings} from './voice-settings';

/** The one implementation of `Voice`: it keeps the wishes, and turns them into takes of whatever tape it is given. */
export class TapeVoice extends VoiceSettings implements Voice, Member {
  phase: VoiceState = 'pending';
  /** What it plays, for an owner that tells its voices apart. */
  label?: unknown;
  tape?: Tape;

  private readonly context: BaseAudioContext;
  private readonly playhead: Playhead;
  private readonly levels = new VoiceLevels();
  private take?: Take;
  /** The rate that the take has. */
  private speed = 1;
  /** A voice that has not started by then never does. */
  private stopsAt: Seconds = Infinity;
  private stopWaiting?: () => void;
  // Made when they are first asked for: most voices are fired and forgotten.
  private stateSignal?: WritableSignal<VoiceState>;
  private durationSignal?: WritableSignal<Seconds>;
  private moving?: MovingSignal;
  private done?: Promise<void>;
  private onDone?: () => void;

  constructor(owner: VoiceOwner, options: VoiceOptions, playable: boolean) {
    super(owner, options);
    const {numbers} = this;
    this.context = owner.context;
    this.playhead = new Playhead(numbers.offset, numbers.offset + numbers.duration);
    this.playhead.looping = !!options.loop;
    if (!this.isValid || !playable || ɵisInert(this.context) || owner.isGone) {
      this.phase = 'stopped';
    } else {
      owner.note(this);
      this.waitForContext(!!options.patient);
    }
  }

  get state(): Signal<VoiceState> {
    return (this.stateSignal ??= signal(this.phase)).asReadonly();
  }

  get duration(): Signal<Seconds> {
    return (this.durationSignal ??= signal(this.playhead.duration ?? 0)).asReadonly();
  }

  get position(): Signal<Seconds> {
    this.moving ??= movingSignal(
      () => this.currentPosition(),
      () => !!this.take,
    );
    return this.moving.value;
  }

  get finished(): Promise<void> {
    return (this.done ??= new Promise((resolve) => (isOver(this) ? resolve() : (this.onDone = resolve))));
  }

  get loop(): boolean {
    return this.playhead.looping;
  }

  set loop(looping: boolean) {
    if (looping !== this.loop) this.retake({looping});
  }

  /** Gives the voice its audio. Call it again when the tape has grown. */
  load(tape: Tape): void {
    if (isOver(this)) return tape.close?.();
    const isFirst = !this.tape;
    this.tape = tape;
    this.playhead.duration = tape.isGrowing ? Infinity : tape.duration;
    this.durationSignal?.set(tape.duration);
    // Only now is it known which of the voices that were planned while the file loaded will overlap.
    if (isFirst && this.when) this.owner.makeRoomFor(this);
    this.begin();
  }

  pause(): void {
    if (isOver(this) || this.phase === 'paused') return;
    this.leaveTake(this.soon());
    this.enter('paused');
    this.stopWhilePaused();
  }

  resume(): void {
    if (this.phase !== 'paused') return;
    this.enter('pending');
    this.waitForContext(true);
    this.begin();
  }

  seek(seconds: Seconds): void {
    if (isOver(this)) return;
    this.owner.host.attempt('seek', seconds, () => this.retake({place: checked('seek', seconds)}));
  }

  stop(when?: Seconds): void {
    const {duration = DECLICK, mode} = this.options.release ?? {};
    this.release(when, duration, mode);
  }

  fadeOut(seconds: Seconds): void {
    const end = (): void => this.end(0, Math.max(DECLICK, checked('fadeOut', seconds)), 'linear');
    if (!isOver(this)) this.owner.host.attempt('fadeOut', seconds, end);
  }

  fade(value: number, duration: Seconds, mode: AudioParamAutomationMode = 'linear'): void {
    this.owner.host.attempt('fade', [value, duration, mode], () => {
      const moves = ɵtoMoves({value, duration, mode});
      const time = this.soon();
      this.levels.moveFade(Math.max(time, this.take?.startsAt ?? 0), moves, this.context.currentTime);
      this.shape(time);
    });
  }

  /** Stops with a ramp of this length. */
  release(when: Seconds | undefined, duration: Seconds, mode: AudioParamAutomationMode = 'linear'): void {
    if (isOver(this)) return;
    this.owner.host.attempt('when', when, () => {
      const time = onSample(checked('when', when ?? 0), this.context);
      const from = Math.max(time, this.soon());
      this.stopsAt = Math.min(this.stopsAt, from);
      // A ramp would let it start after all, or be heard by itself when the context runs again.
      const isUnheard = this.take?.hasBegunBy(from) === false || (!time && isLocked(this.context));
      this.end(time, isUnheard ? 0 : duration, mode);
    });
  }

  update(): void {
    const {take} = this;
    if (!take) return;
    const time = this.soon();
    const pan = this.wholePan;
    this.levels.moveVolume(time, line(this.wholeGain, time > take.startsAt ? DECLICK : 0), this.context.currentTime);
    // Rewiring a take that sounds could drop a block of it, and Firefox clicks when a source changes its rate.
    if ((pan && !take.panner) || this.wholeRate !== this.speed) return this.retake({});
    take.setPan(pan, time);
    this.shape(time);
  }

  /** Changes the place or the loop, and goes on in a new take that crosses over from the old one. */
  retake(change: Partial<Pick<Playhead, 'place' | 'looping' | 'loopStart' | 'loopEnd'>>): void {
    const {take} = this;
    const soon = this.soon();
    const hasBegun = !!take && soon > take.startsAt;
    // One crossing at a time: two that overlap would add up to more than the whole.
    const time = Math.max(soon, (take?.startsAt ?? 0) + (hasBegun && take.smooth ? DECLICK : 0));
    this.leaveTake(soon, time);
    Object.assign(this.playhead, change);
    if (take) this.startTake(time, take.hasBegunBy(soon), !('place' in change));
    this.moving?.refresh();
  }

  currentPosition(): Seconds {
    return this.playhead.positionOf(this.placeAt(this.context.currentTime));
  }

  /** The first place at which the sound can still be changed. */
  placeSoon(): Seconds {
    return this.take ? this.placeAt(this.soon()) : 0;
  }

  /** Whether a stop or a fade-out has begun by then. */
  isEndingAt(time: Seconds): boolean {
    return this.levels.endsFrom <= time;
  }

  /** While its length is not known, a one-shot counts only at its start. */
  soundsAt(time: Seconds): boolean {
    if (time < this.when || this.isEndingAt(time)) return false;
    if (this.tape || this.loop) return time < this.endsAt(time) - 1e-9;
    return time <= Math.max(this.when, this.soon());
  }

  private end(when: Seconds, duration: Seconds, mode: AudioParamAutomationMode): void {
    const {levels, take} = this;
    const soon = this.soon();
    levels.end(Math.max(when, this.context.currentTime), Math.max(when, soon), {value: 0, duration, mode});
    take?.stopAt(levels.silentAt);
    this.shape(soon);
    if (when <= this.context.currentTime && (!take || duration <= DECLICK)) this.enter('stopped');
    else if (this.phase === 'paused') this.stopWhilePaused();
  }

  private stopWhilePaused(): void {
    const {silentAt} = this.levels;
    this.stopWaiting?.();
    if (silentAt < Infinity) this.stopWaiting = ɵatAudioTime(this.context, silentAt, () => this.enter('stopped'));
  }

  private soon(): Seconds {
    return onSample(ɵsoon(this.context), this.context);
  }

  private placeAt(time: Seconds): Seconds {
    return this.take?.run.at(time) ?? this.playhead.place;
  }

  private endsAt(time: Seconds): Seconds {
    if (!this.take) return Infinity;
    return Math.max(time, this.take.startsAt) + (this.playhead.end - this.placeAt(time)) / this.speed;
  }

  private enter(phase: VoiceState): void {
    this.stopWaiting?.();
    this.stopWaiting = undefined;
    this.phase = phase;
    this.stateSignal?.set(phase);
    if (isOver(this)) {
      const {end} = this.playhead;
      this.playhead.place = phase === 'ended' && end < Infinity ? end : this.placeAt(this.context.currentTime);
      this.tape?.close?.();
      this.take = this.tape = undefined;
      this.onDone?.();
    }
    this.moving?.refresh();
    this.owner.note(this);
  }

  private waitForContext(patient: boolean): void {
    if (!isLocked(this.context)) return;
    const go = (): void => {
      this.enter('pending');
      this.begin();
    };
    this.stopWaiting = whenUnlocked(this.context, go, patient ? undefined : () => this.loop || this.stop());
  }

  /** Starts or resumes, if nothing is in the way. */
  private begin(): void {
    if (this.phase !== 'pending' || !this.tape || this.stopWaiting) return;
    const {context, numbers, levels} = this;
    const isFirst = !levels.hasBegun;
    // A plain start has no ramp that could come late, and so need not wait.
    const isPlain = isFirst && !numbers.fadeIn && !numbers.fadeOut && !levels.hasEarlyFades && !this.options.exact;
    const time = Math.max(numbers.when && onSample(numbers.when, context), isPlain ? context.currentTime : this.soon());
    if (Math.min(this.stopsAt, levels.silentAt) <= time) return this.enter('stopped');

    levels.begin(time, this.wholeGain, numbers.fadeIn, numbers.fadeOut * this.wholeRate);
    this.enter('playing');
    this.startTake(time, !isFirst && this.playhead.place > 0, false);
  }

  private startTake(time: Seconds, smooth: boolean, seamless: boolean): void {
    const {playhead, owner} = this;
    playhead.settle(playhead.place);
    const {place: position, end, loop} = playhead;
    if (position >= end) return this.enter('ended');
    const speed = (this.speed = this.wholeRate);
    const take = (this.take = new Take(owner.output, owner.spareGains, time, smooth, this.wholePan));
    // Before the run, whose first samples may be rendered at once.
    this.shape(this.context.currentTime, time + (end - position) / speed);

    const onEnd = (error?: Error): void => {
      take.free();
      if (take !== this.take) return;
      if (error) owner.host.report(error);
      const {endsFrom} = this.levels;
      this.enter(error || (endsFrom < Infinity && endsFrom < this.endsAt(endsFrom)) ? 'stopped' : 'ended');
    };
    const onDrift = (): void => this.shape(this.soon());
    const length = end - position;
    take.run = this.tape!.run({output: take.gain, time, position, length, rate: speed, loop, seamless, onEnd, onDrift});
    take.stopAt(this.levels.silentAt);
  }

  private leaveTake(soon: Seconds, time = soon): void {
    if (!this.take) return;
    this.take.close(time);
    this.shape(soon);
    this.playhead.settle(this.placeAt(time));
    this.take = undefined;
  }

  private shape(time: Seconds, end = this.endsAt(time)): void {
    this.take?.shape(this.levels.all(end, this.speed, this.playhead.end), time);
  }
}
