import {type Signal, untracked} from '@angular/core';
import {type AudioParamAutomationMode, type Move, toMoves} from '../automation/audio-param-input';
import type {Timeline} from '../automation/timeline';
import {DECLICK, isLive, onSample, soon} from '../clock/clock';
import {planAlarm, whenDue} from '../clock/scheduler';
import {isLocked, whenUnlocked} from '../context/unlock';
import type {DirectiveHost} from '../directive/directive-host';
import {warnOfDrop} from '../directive/dropped';
import {clamp, numberWithin, positiveNumber, toLimit, toNumber, toPosition} from '../platform/numbers';
import type {Seconds} from '../platform/units';
import {receiverOf} from '../wiring/wiring';
import {Playhead} from './playhead';
import type {Location} from './segment';
import {isOver, type PlayOptions, type Voice, type VoiceState} from './voice';
import type {VoiceAudio} from './voice-audio';
import {VoiceLevels} from './voice-levels';
import {type PlayheadChange, type VoiceMix, VoiceNodes, type VoiceOutput} from './voice-nodes';
import {VoiceSignals} from './voice-signals';

export interface VoiceOptions extends PlayOptions {
  /** Waits for a locked context as a loop does. */
  readonly waitForUnlock?: boolean;
  /** Makes the voice's audio from a sound's decoded audio. */
  readonly wrap?: (audio: VoiceAudio) => VoiceAudio;
}

/** What a voice needs of the `VoicePool` that made it. */
export interface VoiceOwner extends VoiceOutput {
  readonly host: DirectiveHost;
  readonly rate: number;
  readonly pan: number;
  /** Its `VoiceLimits`. */
  readonly limits: {allocate(voice: PlayerVoice): unknown; remove(voice: PlayerVoice): void; reallocate(): void};
  /** The volumes between its `output` and its bus. */
  readonly faders: readonly {readonly levels: readonly Timeline[]}[];
  /** False where nothing could be heard. */
  readonly canPlay: boolean;
  /** Called when the voice is new, and at each change of its state. */
  onVoiceChange(voice: PlayerVoice): void;
}

const atLeastZero = (value: unknown): number => numberWithin(value, 0);

function toLocation(value: unknown): Location | undefined {
  if (value == null) return undefined;
  if (!Array.isArray(value) || value.length !== 3) throw new Error('Use [x, y, z].');
  return value.map(toNumber) as never;
}

const CHECKS = {
  when: atLeastZero,
  offset: atLeastZero,
  duration: toLimit,
  volume: atLeastZero,
  rate: positiveNumber,
  pan: toNumber,
  fadeIn: atLeastZero,
  fadeOut: atLeastZero,
  location: toLocation,
};
type Setting = keyof typeof CHECKS;
type Settings = {[Name in Setting]: ReturnType<(typeof CHECKS)[Name]>};

/** How far the page's reading of the clock can be behind the end of a source. */
const CLOCK_LAG: Seconds = 0.05;

let voicesMade = 0;

/**
 * The one implementation of `Voice`. It is pending until `setAudio` gives it its audio. Then it decides when that starts
 * and stops, and its `VoiceNodes` play it.
 */
export class PlayerVoice implements Voice {
  readonly serial = voicesMade++;
  /** The state, to be read without becoming a dependency of the caller's effect. */
  currentState: VoiceState = 'pending';
  /** When it is to start. 0 is at once. */
  when: Seconds;
  /** The node that it was given to play into, in place of its pool's. */
  output?: AudioNode;
  /** The name or the bounds of its clip, if it plays only a part of a file. */
  clipId?: string;
  /** How long `stop()` takes. Audio that makes its own release has a function, which starts that and gives its length. */
  releaseTime: Seconds | ((time: Seconds) => Seconds) = DECLICK;
  /** Set where it was never to play: nobody is told of its end. */
  isDiscarded = false;
  /** Set where its stream's connection was lost for good. */
  wasCutOff = false;
  readonly wrap: VoiceOptions['wrap'];

  readonly #owner: VoiceOwner;
  readonly #context: BaseAudioContext;
  readonly #settings: Settings = {
    when: 0,
    offset: 0,
    duration: Infinity,
    volume: 1,
    rate: 1,
    pan: 0,
    fadeIn: 0,
    fadeOut: 0,
    location: undefined,
  };
  readonly #levels = new VoiceLevels();
  readonly #playhead: Playhead;
  readonly #nodes: VoiceNodes;
  #signals?: VoiceSignals;
  #isMuted = false;
  /** A voice that has not started by then never does. */
  #stopsAt: Seconds = Infinity;
  #cutsBy: Seconds = Infinity;
  /** During a pause: how long it still had to wait for its start. */
  #delay: Seconds = 0;
  /** Ends a wait for the context, for the start, or for a stop during a pause. */
  #cancelWait?: () => void;

  /** With a wrong option, which is reported, it is stopped from the start. */
  constructor(owner: VoiceOwner, options: VoiceOptions) {
    this.#owner = owner;
    this.wrap = options.wrap;
    const context = (this.#context = owner.context);
    let isValid = true;
    for (const name in options) {
      const value = options[name as Setting];
      if (name in CHECKS && value != null && !this.#accept(name as Setting, value)) isValid = false;
    }
    if (options.output && owner.canPlay && !this.#acceptOutput(options.output)) isValid = false;
    const {when, offset, duration} = this.#settings;
    this.when = when ? onSample(when, context) : (owner.host.onsetIn(context) ?? 0);
    this.#playhead = new Playhead(offset, offset + duration, !!options.loop);
    this.#nodes = new VoiceNodes(
      this.output ? {output: this.output, context} : owner,
      this.#playhead,
      this.#levels,
      (error) => this.finish(error),
    );
    if (isValid && owner.canPlay) {
      owner.onVoiceChange(this);
      this.#waitForContext(!!options.waitForUnlock);
    } else {
      this.currentState = 'stopped';
    }
  }

  // What users see: `Voice` describes these.

  get state(): Signal<VoiceState> {
    return this.#shown.state.asReadonly();
  }

  get duration(): Signal<Seconds> {
    return this.#shown.duration.asReadonly();
  }

  get position(): Signal<Seconds> {
    return this.#shown.position.value;
  }

  get buffering(): Signal<boolean> {
    return this.#shown.buffering.asReadonly();
  }

  get buffered(): Signal<Seconds> {
    return this.#shown.buffered.asReadonly();
  }

  get finished(): Promise<void> {
    return this.#shown.finished;
  }

  get volume(): number {
    return this.#settings.volume;
  }

  set volume(value: number) {
    if (this.#accept('volume', value)) this.updateMix();
  }

  get rate(): number {
    return this.#settings.rate;
  }

  set rate(value: number) {
    if (this.#accept('rate', value)) this.updateMix();
  }

  get pan(): number {
    return this.#settings.pan;
  }

  set pan(value: number) {
    if (this.#accept('pan', value)) this.updateMix();
  }

  get location(): Location | undefined {
    return this.#settings.location;
  }

  set location(value: Location | undefined) {
    if (this.#accept('location', value)) this.updateMix();
  }

  get muted(): boolean {
    return this.#isMuted;
  }

  set muted(value: boolean) {
    this.#isMuted = value;
    this.updateMix();
  }

  get loop(): boolean {
    return this.#playhead.looping;
  }

  set loop(looping: boolean) {
    if (looping !== this.loop) this.restart({looping});
  }

  pause(): void {
    if (this.catchUp() || this.currentState === 'paused') return;
    const time = this.#nodes.changeTime();
    this.#nodes.pause(time);
    this.audio?.pause?.();
    if (this.#levels.startsAt >= time) {
      this.#levels.postpone();
      this.#delay = Math.max(0, this.when - time);
      if (this.#delay) this.#owner.limits.remove(this);
    }
    this.#enter('paused');
    this.#followEnd();
  }

  resume(): void {
    if (this.currentState !== 'paused') return;
    if (this.#delay) this.when = onSample(this.#nodes.changeTime() + this.#delay, this.#context);
    this.#delay = 0;
    this.#enter('pending');
    this.#waitForContext(true);
    this.#startWhenDue(true);
  }

  seek(seconds: Seconds): void {
    if (isOver(this)) return;
    this.#owner.host.attempt('seek', seconds, () => {
      const position = toPosition(seconds);
      this.audio?.beforeSeek?.(position);
      this.restart({position});
    });
  }

  stop(when?: Seconds): void {
    // The inputs of an instrument say how long its release is.
    if (when) this.#owner.host.afterInputs(() => this.release(when, this.releaseTime));
    else this.release(when, this.releaseTime);
  }

  fade(value: number, duration: Seconds, mode: AudioParamAutomationMode = 'linear', when?: Seconds): void {
    this.#owner.host.attempt('fade', [value, duration, mode].concat(when ?? []), () =>
      this.fadeAlong(toMoves({value: atLeastZero(value), duration, mode}), atLeastZero(when ?? 0)),
    );
  }

  fadeOut(seconds: Seconds): void {
    const end = (): void => this.#end(0, Math.max(DECLICK, atLeastZero(seconds)));
    if (!isOver(this)) this.#owner.host.attempt('fadeOut', seconds, end);
  }

  // What players and pools use.

  /** Missing while it is pending, and once it is over. */
  get audio(): VoiceAudio | undefined {
    return this.#nodes.audio;
  }

  /** Its own rate times its player's. */
  get effectiveRate(): number {
    return this.#settings.rate * this.#owner.rate;
  }

  /** Whether its first nodes have been made. */
  get hasStarted(): boolean {
    return this.#levels.startsAt < Infinity;
  }

  /** From when a stop or a fade-out lowers it. */
  get endsFrom(): Seconds {
    return this.#levels.endsFrom;
  }

  /** When it gives way to another voice. */
  get cutAt(): Seconds {
    return this.#levels.cutAt;
  }

  /** When its audio runs out. Infinity while it has no nodes. */
  endsAt(): Seconds {
    return this.#nodes.endsAt();
  }

  /** @param time In the context's time. */
  positionAt(time: Seconds): Seconds {
    return this.#nodes.positionAt(time);
  }

  /** While its length is not known, a one-shot counts only at its start. */
  soundsAt(time: Seconds): boolean {
    if (time < this.when || time >= Math.min(this.endsFrom, this.#cutsBy)) return false;
    if (this.audio || this.loop) return time < this.endsAt() - 1e-9;
    return time <= Math.max(this.when, soon(this.#context));
  }

  /** Gives the voice its audio, and so lets it start. Call it again when that has grown or changed. */
  setAudio(audio: VoiceAudio): void {
    if (isOver(this)) return audio.close?.();
    this.#nodes.setAudio(audio);
    this.#refresh();
    this.#startWhenDue();
  }

  /** Plays on with new nodes, at another position or in another loop if one is given. */
  restart(change: PlayheadChange = {}): void {
    if (this.catchUp()) return;
    this.#nodes.restart(change);
    this.#onTimingChange();
  }

  /** Follows a change of volume, mute, rate, pan or location, the voice's own or its player's. */
  updateMix(): void {
    if (this.catchUp()) return;
    this.#nodes.setMix(this.#mix());
    this.#onTimingChange();
  }

  /** As `fade`, for any automation. */
  fadeAlong(moves: readonly Move[], when: Seconds = 0): void {
    const context = this.#context;
    this.#levels.moveFade(Math.max(onSample(when, context), soon(context)), moves, context.currentTime);
    this.#nodes.followLevels();
  }

  /** Stops with a ramp of this length, or after the audio's own release. */
  release(when: Seconds | undefined, duration: PlayerVoice['releaseTime']): void {
    if (isOver(this)) return;
    const context = this.#context;
    this.#owner.host.attempt('when', when, () => {
      const time = onSample(atLeastZero(when ?? 0), context);
      const from = Math.max(time, soon(context));
      this.#stopsAt = Math.min(this.#stopsAt, from);
      // A ramp would let it start after all, or be heard by itself when the context runs again.
      const isUnheard = this.#nodes.segment?.hasBegunBy(from) === false || (!time && isLocked(context));
      if (isUnheard) this.#end(time, 0);
      else if (typeof duration === 'number') this.#end(time, duration);
      else this.#end(time, duration(from) + DECLICK, DECLICK);
    });
  }

  /** Gives way to another voice at a time. Until then, another call replaces this one, and Infinity takes it back. */
  cut(time: Seconds): void {
    time = Math.min(time, this.#cutsBy);
    if (time === this.cutAt || isOver(this)) return;
    if (time <= soon(this.#context)) return this.release(0, DECLICK);
    const isPutOff = time > this.cutAt;
    this.#levels.cutAt = time;
    // The source has been given its stop, which not every engine takes back.
    if (isPutOff) this.#nodes.restart({});
    this.#followEnd();
  }

  /** As `cut`, but no later call of that puts it off. */
  cutBy(time: Seconds): void {
    if (time === this.#cutsBy) return;
    this.cut((this.#cutsBy = time));
    this.#owner.limits.reallocate();
  }

  /** Ends a voice that turns out not to be playable. */
  discard(): this {
    this.isDiscarded = true;
    if (!isOver(this)) this.#enter('stopped');
    return this;
  }

  /** Ends a voice whose audio has run out, been stopped or failed. */
  finish(error?: Error): void {
    if (error) this.#owner.host.report(error);
    const endsFrom = Math.min(this.endsFrom, this.cutAt);
    const wasStopped = this.#nodes.segment && endsFrom < Math.min(this.endsAt(), this.#context.currentTime + CLOCK_LAG);
    this.#enter(error || wasStopped ? 'stopped' : 'ended', !error);
  }

  /**
   * Brings the state up to the audio clock. Call it before a change, since the events of a start and an end arrive late.
   * @returns Whether it is over.
   */
  catchUp(): boolean {
    const nodes = this.#nodes;
    const now = this.#context.currentTime;
    if (this.currentState === 'playing' && !nodes.segment && this.when < now) {
      this.#cancelWait?.();
      this.#start(this.when, true);
    }
    if (this.currentState === 'paused' && this.#levels.silentAt <= now) this.#enter('stopped');
    if (nodes.segment && Math.min(this.#levels.silentAt, nodes.endsAt()) <= now + 1e-9) {
      // A pitch bend can make a note last longer than was calculated.
      nodes.fadeSegment(soon(this.#context));
      this.finish();
    }
    return isOver(this);
  }

  /** Starts or resumes, if it has its audio and its context runs. A later start is left to the scheduler. */
  #startWhenDue(isResume = this.hasStarted): void {
    const {audio, when} = this;
    const waitsForContext = this.#cancelWait;
    if (this.currentState !== 'pending' || !audio || waitsForContext) return;
    const [context, levels, {fadeIn, fadeOut}] = [this.#context, this.#levels, this.#settings];
    // A plain start has no ramp that could come late, and so need not wait.
    const hasRamp = isResume || fadeIn || fadeOut || audio.fadeOut || levels.hasEarlyFades;
    const earliest = hasRamp || audio.needsExactStart ? soon(context) : context.currentTime;
    const time = Math.max(when, isResume ? this.#nodes.changeTime() : earliest);
    if (Math.min(this.#stopsAt, levels.silentAt) <= time) return this.#enter('stopped');
    this.#enter('playing');
    if (when <= earliest) this.#start(time, isResume && !audio.isStream);
    else this.#cancelWait = whenDue(context, time, () => this.#start(time, time < context.currentTime));
  }

  /** @param mayBeLate Set where its time may have passed. It then joins where it would have come to. */
  #start(dueAt: Seconds, mayBeLate: boolean): void {
    const [levels, playhead, mix] = [this.#levels, this.#playhead, this.#mix()];
    const time = mayBeLate ? Math.max(dueAt, soon(this.#context)) : dueAt;
    const isLate = time > dueAt;
    if (isLate && levels.silentAt <= time) return this.#enter('stopped');
    if (isLate && playhead.position + (time - dueAt) * mix.rate >= playhead.end) return this.#enter('ended');
    // A voice that was planned for later is checked against the limits only now.
    const playsInstead = this.#owner.limits.allocate(this);
    if (playsInstead) return this.#enter('stopped');
    const startsMidWave = isLate || (this.hasStarted && playhead.position > 0);
    const {fadeIn, fadeOut} = this.#settings;
    levels.begin(dueAt, mix.volume, fadeIn, (this.audio!.fadeOut ?? fadeOut) * mix.rate);
    this.#nodes.start(dueAt, time, mix, startsMidWave);
    this.#onTimingChange();
  }

  /** @param ramp How much of the duration, at its end, the level takes to fall. */
  #end(when: Seconds, duration: Seconds, ramp = duration): void {
    const levels = this.#levels;
    const [now, earliest] = [this.#context.currentTime, soon(this.#context)];
    levels.end(Math.max(when, now), Math.max(when, earliest), duration, ramp);
    this.#followEnd();
    const isPlaying = this.currentState === 'playing';
    const neverStarts = isPlaying && this.when >= Math.max(earliest, Math.min(this.#stopsAt, levels.endedAt));
    if (neverStarts || (when <= now && (!isPlaying || duration <= DECLICK))) this.#enter('stopped');
    this.#owner.limits.reallocate();
  }

  #followEnd(): void {
    const {silentAt} = this.#levels;
    this.#nodes.followLevels();
    if (this.currentState !== 'paused') return;
    // No source's end would tell it that the time has come.
    const stop = (): void => this.#enter('stopped');
    this.#cancelWait?.();
    this.#cancelWait = silentAt < Infinity ? planAlarm(this.#context, silentAt, stop) : undefined;
  }

  #enter(state: VoiceState, hasRunOut = false): void {
    const {limits} = this.#owner;
    // The limits have reckoned with a source that runs out. A stream does not end quite when its arithmetic says.
    const endsAsPlanned = hasRunOut && !this.audio?.isStream;
    this.#cancelWait?.();
    this.#cancelWait = undefined;
    this.currentState = state;
    if (isOver(this)) {
      this.#nodes.close(state === 'ended');
      limits.remove(this);
    }
    this.#refresh();
    // In a render, ends are told too late to matter.
    if (state === 'paused' || (isOver(this) && !endsAsPlanned && isLive(this.#context))) limits.reallocate();
    this.#owner.onVoiceChange(this);
  }

  #waitForContext(waitsForUnlock: boolean): void {
    if (!isLocked(this.#context)) return;
    const go = (): void => {
      this.#enter('pending');
      this.#startWhenDue();
    };
    const giveUp = (): void => {
      if (this.loop) return;
      if (ngDevMode) warnOfDrop(this.#context, this.#owner.host);
      this.stop();
    };
    this.#cancelWait = whenUnlocked(this.#context, go, waitsForUnlock ? undefined : giveUp);
  }

  #accept(name: Setting, value: unknown): boolean {
    return this.#owner.host.attempt(name, value, () => (this.#settings[name] = CHECKS[name](value) as never));
  }

  #acceptOutput(output: AudioNode): boolean {
    return this.#owner.host.attempt('output', output, () => {
      const node = receiverOf(output) as AudioNode;
      const takesSignal = node instanceof AudioNode && node.context === this.#context && node.numberOfInputs;
      if (!takesSignal)
        throw new Error(ngDevMode ? 'Give it a node of the same context that has an input.' : 'Use a node.');
      this.output = node;
      this.#levels.bypassed = this.#owner.faders.flatMap(({levels}) => levels);
    });
  }

  #mix(): VoiceMix {
    const {volume, pan, location} = this.#settings;
    return {
      volume: this.#isMuted ? 0 : volume,
      rate: this.effectiveRate,
      pan: clamp(pan + this.#owner.pan, -1),
      location,
    };
  }

  #onTimingChange(): void {
    this.#refresh();
    this.#owner.limits.reallocate();
  }

  #refresh(): void {
    this.#signals?.refresh(this.currentState, this.#playhead.duration);
  }

  get #shown(): VoiceSignals {
    if (!this.#signals) {
      this.#signals = new VoiceSignals(this.#nodes, this.#context);
      // The first reader may be a template or a `computed`, which must not write.
      untracked(() => this.#refresh());
    }
    return this.#signals;
  }
}
