import type {Signal} from '@angular/core';
import {type AudioParamAutomationMode, toMoves} from '../automation/audio-param-input';
import {DECLICK, isLive, onSample, soon} from '../clock/clock';
import {planAlarm, whenDue} from '../clock/scheduler';
import {isLocked, whenUnlocked} from '../context/unlock';
import {isInert} from '../platform/stand-ins';
import type {Seconds} from '../platform/units';
import {checked} from './checks';
import {warnOfDrop} from './dropped';
import {Playhead} from './playhead';
import type {Voice, VoiceState} from './voice';
import type {VoiceAudio} from './voice-audio';
import {isOver} from './voice-group';
import type {StealableVoice, VoiceLimits} from './voice-limits';
import {type SharedSettings, type VoiceOptions, VoiceSettings} from './voice-settings';
import {VoiceSignals} from './voice-signals';
import {type PlayheadChange, type SoundOwner, type VoiceOutlet, VoiceSound} from './voice-sound';

/** What a voice needs of its owner. */
export interface VoiceOwner extends SharedSettings, VoiceOutlet {
  readonly isGone: boolean;
  readonly limits: VoiceLimits<PlayerVoice>;
  /** Told when the voice is new, and of each change of its state. */
  note(voice: PlayerVoice): void;
}

/** How far the page's reading of the clock can be behind the end of a source. */
const CLOCK_LAG: Seconds = 0.05;

let voicesMade = 0;

/** The one implementation of `Voice`. It keeps the requests, and decides when its sound starts and stops. */
export class PlayerVoice extends VoiceSettings<VoiceOwner> implements Voice, StealableVoice, SoundOwner {
  readonly serial = voicesMade++;
  currentState: VoiceState = 'pending';
  when: Seconds;
  label?: unknown;
  /** How long `stop()` takes. Audio that makes its own release has a function, which starts that and gives its length. */
  releaseTime: Seconds | ((time: Seconds) => Seconds) = DECLICK;
  /** Starts a moment later if need be, so that the time of its start is known to the sample. */
  isExact = false;
  isDiscarded = false;
  /** Set where its stream's connection was lost for good. */
  wasCutOff = false;
  readonly sound: VoiceSound;

  private readonly context: BaseAudioContext;
  /** A voice that has not started by then never does. */
  private stopsAt: Seconds = Infinity;
  /** During a pause: how long it still had to wait for its start. */
  private wait: Seconds = 0;
  /** Ends a wait for the context, for the start, or for a stop during a pause. */
  private stopWaiting?: () => void;
  private signals?: VoiceSignals;
  private latestCut: Seconds = Infinity;

  constructor(owner: VoiceOwner, options: VoiceOptions) {
    super(owner, options);
    const {when, offset, duration} = this.numbers;
    this.context = owner.context;
    this.when = when ? onSample(when, this.context) : (owner.host.onsetIn(this.context) ?? 0);
    this.sound = new VoiceSound(this, owner, new Playhead(offset, offset + duration, !!options.loop));
    if (!this.isValid || isInert(this.context) || owner.isGone) {
      this.currentState = 'stopped';
    } else {
      owner.note(this);
      this.waitForContext(!!options.waitForUnlock);
    }
  }

  get state(): Signal<VoiceState> {
    return this.shown.state.asReadonly();
  }

  get duration(): Signal<Seconds> {
    return this.shown.duration.asReadonly();
  }

  get position(): Signal<Seconds> {
    return this.shown.position.value;
  }

  get buffering(): Signal<boolean> {
    return this.shown.buffering.asReadonly();
  }

  get buffered(): Signal<Seconds> {
    return this.shown.buffered.asReadonly();
  }

  get finished(): Promise<void> {
    return this.shown.finished;
  }

  get loop(): boolean {
    return this.sound.playhead.looping;
  }

  set loop(looping: boolean) {
    if (looping !== this.loop) this.movePlayhead({looping});
  }

  get cutAt(): Seconds {
    return this.sound.levels.cutAt;
  }

  private get shown(): VoiceSignals {
    return (this.signals ??= new VoiceSignals(this, this.sound, this.context));
  }

  /** Gives the voice its audio. Call it again when that has grown or changed. */
  load(audio: VoiceAudio): void {
    if (isOver(this)) return audio.close?.();
    this.sound.audio = audio;
    this.sound.playhead.duration = audio.isGrowing ? Infinity : audio.duration;
    this.signals?.refresh();
    this.begin();
  }

  pause(): void {
    if (this.catchUp() || this.currentState === 'paused') return;
    const time = soon(this.context);
    this.sound.leave(time);
    if (this.sound.levels.startsAt >= time) {
      this.sound.levels.postpone();
      this.wait = Math.max(0, this.when - time);
      if (this.wait) this.owner.limits.remove(this);
    }
    this.enter('paused');
    this.followEnd();
  }

  resume(): void {
    if (this.currentState !== 'paused') return;
    if (this.wait) this.when = onSample(soon(this.context) + this.wait, this.context);
    this.wait = 0;
    this.enter('pending');
    this.waitForContext(true);
    this.begin();
  }

  seek(seconds: Seconds): void {
    if (isOver(this)) return;
    this.owner.host.attempt('seek', seconds, () => {
      const place = checked('seek', seconds);
      this.sound.audio?.checkSeek?.(place);
      this.movePlayhead({place});
    });
  }

  stop(when?: Seconds): void {
    // The inputs of an instrument say how long its release is.
    if (when) this.owner.host.afterInputs(() => this.release(when, this.releaseTime));
    else this.release(when, this.releaseTime);
  }

  fadeOut(seconds: Seconds): void {
    const end = (): void => this.end(0, Math.max(DECLICK, checked('fadeOut', seconds)));
    if (!isOver(this)) this.owner.host.attempt('fadeOut', seconds, end);
  }

  fade(value: number, duration: Seconds, mode: AudioParamAutomationMode = 'linear'): void {
    const {context, sound} = this;
    this.owner.host.attempt('fade', [value, duration, mode], () => {
      const moves = toMoves({value: checked('fade', value), duration, mode});
      sound.levels.moveFade(soon(context), moves, context.currentTime);
      sound.followLevels();
    });
  }

  /** Stops with a ramp of this length, or after the audio's own release. */
  release(when: Seconds | undefined, duration: PlayerVoice['releaseTime']): void {
    if (isOver(this)) return;
    this.owner.host.attempt('when', when, () => {
      const time = onSample(checked('when', when ?? 0), this.context);
      const from = Math.max(time, soon(this.context));
      this.stopsAt = Math.min(this.stopsAt, from);
      // A ramp would let it start after all, or be heard by itself when the context runs again.
      const isUnheard = this.sound.segment?.hasBegunBy(from) === false || (!time && isLocked(this.context));
      if (isUnheard) this.end(time, 0);
      else if (typeof duration === 'number') this.end(time, duration);
      else this.end(time, duration(from) + DECLICK, DECLICK);
    });
  }

  cut(time: Seconds): void {
    const {levels} = this.sound;
    time = Math.min(time, this.latestCut);
    if (time === levels.cutAt || isOver(this)) return;
    if (time <= soon(this.context)) return this.release(0, DECLICK);
    const isPutOff = time > levels.cutAt;
    levels.cutAt = time;
    // The source has been given its stop, which not every engine takes back.
    if (isPutOff) this.sound.restart({});
    this.followEnd();
  }

  /** Is cut by this time, whatever its limits say. Until then, another call replaces this one. */
  cutBy(time: Seconds): void {
    if (time === this.latestCut) return;
    this.latestCut = time;
    this.cut(time);
    this.owner.limits.review();
  }

  /** Ends a voice that turns out not to be playable. */
  discard(): this {
    this.isDiscarded = true;
    if (!isOver(this)) this.enter('stopped');
    return this;
  }

  update(): void {
    if (this.catchUp()) return;
    this.sound.update();
    this.signals?.refresh();
    this.owner.limits.review();
  }

  /** Changes the place or the loop. */
  movePlayhead(change: PlayheadChange): void {
    if (this.catchUp()) return;
    this.sound.restart(change);
    this.signals?.refresh();
    this.owner.limits.review();
  }

  /** While its length is not known, a one-shot counts only at its start. */
  soundsAt(time: Seconds): boolean {
    const {sound} = this;
    if (time < this.when || time >= sound.levels.endsFrom) return false;
    if (sound.audio || this.loop) return time < sound.endsAt() - 1e-9;
    return time <= Math.max(this.when, soon(this.context));
  }

  finish(error?: Error): void {
    if (error) this.owner.host.report(error);
    const {sound} = this;
    const endsFrom = Math.min(sound.levels.endsFrom, sound.levels.cutAt);
    const wasStopped = sound.segment && endsFrom < Math.min(sound.endsAt(), this.context.currentTime + CLOCK_LAG);
    this.enter(error || wasStopped ? 'stopped' : 'ended');
  }

  /**
   * The page hears of the end of a source a moment late, and after a freeze of a start too. A request that comes in
   * between must find the voice where the clock has it.
   * @returns Whether it is over.
   */
  catchUp(): boolean {
    const {sound} = this;
    const now = this.context.currentTime;
    if (this.currentState === 'playing' && !sound.segment && this.when < now) {
      this.stopWaiting?.();
      this.start(this.when, true);
    }
    if (this.currentState === 'paused' && sound.levels.silentAt <= now) this.enter('stopped');
    if (sound.segment && Math.min(sound.levels.silentAt, sound.endsAt()) <= now + 1e-9) {
      // A bent note outlasts its arithmetic.
      sound.segment.close(soon(this.context));
      sound.followLevels();
      this.finish();
    }
    return isOver(this);
  }

  /** Starts or resumes, if nothing is in the way. */
  private begin(): void {
    if (this.currentState !== 'pending' || !this.sound.audio || this.stopWaiting) return;
    const {context, numbers, when} = this;
    const {levels} = this.sound;
    // A plain start has no ramp that could come late, and so need not wait.
    const hasRamp = levels.startsAt < Infinity || numbers.fadeIn || numbers.fadeOut || levels.hasEarlyFades;
    const earliest = hasRamp || this.isExact ? soon(context) : context.currentTime;
    const time = Math.max(when, earliest);
    if (Math.min(this.stopsAt, levels.silentAt) <= time) return this.enter('stopped');
    this.enter('playing');
    if (when <= earliest) this.start(time);
    else this.stopWaiting = whenDue(context, time, () => this.start(time, time < context.currentTime));
  }

  /** @param isLate Set where the page was frozen past the start: the voice joins where it would have come to. */
  private start(time: Seconds, isLate = false): void {
    const {sound, numbers, effectiveRate} = this;
    const {levels, playhead} = sound;
    const from = isLate ? soon(this.context) : time;
    playhead.place += (from - time) * effectiveRate;
    if (isLate && levels.silentAt <= from) return this.enter('stopped');
    if (isLate && playhead.place >= playhead.end) return this.enter('ended');
    if (this.owner.limits.allocate(this)) return this.enter('stopped');
    const isResumed = levels.startsAt < Infinity && playhead.place > 0;
    levels.begin(time, this.effectiveVolume, numbers.fadeIn, numbers.fadeOut * effectiveRate);
    sound.start(from, isResumed || isLate);
    this.signals?.refresh();
    this.owner.limits.review();
  }

  private end(when: Seconds, duration: Seconds, ramp = duration): void {
    const {levels} = this.sound;
    const [now, earliest] = [this.context.currentTime, soon(this.context)];
    levels.end(Math.max(when, now), Math.max(when, earliest), duration, ramp);
    this.followEnd();
    const isPlaying = this.currentState === 'playing';
    const neverStarts = isPlaying && this.when >= Math.max(earliest, Math.min(this.stopsAt, levels.endedAt));
    if (neverStarts || (when <= now && (!isPlaying || duration <= DECLICK))) this.enter('stopped');
    this.owner.limits.review();
  }

  private followEnd(): void {
    const {silentAt} = this.sound.levels;
    this.sound.followLevels();
    if (this.currentState !== 'paused') return;
    // No source's end would tell it that the time has come.
    this.stopWaiting?.();
    this.stopWaiting = silentAt < Infinity ? planAlarm(this.context, silentAt, () => this.enter('stopped')) : undefined;
  }

  private enter(currentState: VoiceState): void {
    const {sound, owner} = this;
    this.stopWaiting?.();
    this.stopWaiting = undefined;
    this.currentState = currentState;
    if (isOver(this)) {
      const {end} = sound.playhead;
      sound.close(currentState === 'ended' && end < Infinity ? end : sound.placeAt(this.context.currentTime));
      owner.limits.remove(this);
    }
    this.signals?.refresh();
    // A stream does not end quite when its arithmetic says. In a render, ends are told too late to matter.
    if (currentState === 'paused' || (isOver(this) && isLive(this.context))) owner.limits.review();
    owner.note(this);
  }

  private waitForContext(waitForUnlock: boolean): void {
    if (!isLocked(this.context)) return;
    const go = (): void => {
      this.enter('pending');
      this.begin();
    };
    const giveUp = (): void => {
      if (this.loop) return;
      if (ngDevMode) warnOfDrop(this.context, this.owner.host);
      this.stop();
    };
    this.stopWaiting = whenUnlocked(this.context, go, waitForUnlock ? undefined : giveUp);
  }
}
