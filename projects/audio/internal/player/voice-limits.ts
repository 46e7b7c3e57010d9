import {soon} from '../clock/clock';
import {afterPlanning} from '../clock/scheduler';
import type {Seconds} from '../platform/units';
import type {Retrigger} from '../voice/voice';
import type {GroupMember} from './voice-group';

/** What the limits need of a voice. */
export interface StealableVoice extends GroupMember {
  /** Of two voices with one start, the one that was asked for first has the lower number. */
  readonly serial: number;
  /** When it is to start. 0 is at once. */
  readonly when: Seconds;
  /** What it plays: `retrigger` is between voices that play the same. */
  readonly clipId?: unknown;
  readonly cutAt: Seconds;
  /** Whether it sounds at a time, if the limits do not cut it. */
  soundsAt(time: Seconds): boolean;
  /** Gives way at a time. Until then, another call replaces this one, and Infinity takes it back. */
  cut(time: Seconds): void;
}

const isHeard = (voice: StealableVoice): boolean => voice.currentState !== 'paused';

/**
 * Decides which voices of a sound give way, by `maxVoices` and `retrigger`. A voice that starts now is checked at once.
 * A later one is checked when its nodes are made. Their cuts are worked out in order of time, and afresh after each
 * change, so that no cut outlives its cause.
 */
export class VoiceLimits<V extends StealableVoice> {
  maxVoices = 32;
  retrigger: Retrigger = 'overlap';
  /** Each voice with the time from which it counts. */
  readonly #starts = new Map<V, Seconds>();
  /** The latest start among the voices that were checked ahead of their time. */
  #lastStart: Seconds = 0;
  #isReallocating = false;

  constructor(private readonly context: BaseAudioContext) {}

  /** Counts a voice, unless it counts already. @returns The voice that plays instead of it, if one does. */
  allocate(voice: V): V | undefined {
    const starts = this.#starts;
    if (starts.has(voice)) return undefined;
    const now = soon(this.context);
    if (voice.when > now) {
      this.#lastStart = Math.max(this.#lastStart, voice.when);
    } else if (this.#mayClash(starts.size + 1)) {
      const sounding = this.#uncutOldestFirst(now).filter((other) => other.soundsAt(now));
      const losers = this.#losersTo(voice, sounding);
      const instead = losers.includes(voice) && sounding.findLast((it) => isHeard(it) && it.clipId === voice.clipId);
      for (const loser of losers) if (loser !== voice) loser.cut(now);
      if (instead) return instead;
    }
    starts.set(voice, Math.max(voice.when, now));
    this.reallocate();
    return undefined;
  }

  remove(voice: V): void {
    this.#starts.delete(voice);
  }

  /** Call it when a request may have changed which voices sound together. */
  reallocate(): void {
    if (!this.#lastStart || this.#isReallocating) return;
    const now = soon(this.context);
    if (this.#lastStart <= now) return void (this.#lastStart = 0);
    this.#isReallocating = true;
    afterPlanning(this.context, () => this.#settle(now));
  }

  /** Goes through the starts after a time in order, and gives each voice its cut, or none. Earlier starts stand. */
  #settle(from: Seconds): void {
    this.#isReallocating = false;
    const voices = this.#uncutOldestFirst(from);
    const cuts = new Map<V, Seconds>();
    let sounding: V[] = [];
    for (const voice of this.#mayClash(voices.length) ? voices : []) {
      if (voice.when > from) {
        sounding = sounding.filter((other) => !cuts.has(other) && other.soundsAt(voice.when));
        for (const loser of this.#losersTo(voice, sounding)) cuts.set(loser, voice.when);
      }
      sounding.push(voice);
    }
    for (const voice of voices) voice.cut(cuts.get(voice) ?? Infinity);
  }

  #mayClash(voices: number): boolean {
    return this.retrigger !== 'overlap' || voices > this.maxVoices;
  }

  /** The voices that have not given way by a time. */
  #uncutOldestFirst(time: Seconds): V[] {
    const starts = this.#starts;
    const uncut = [...starts.keys()].filter((voice) => voice.cutAt > time);
    return uncut.sort((a, b) => starts.get(a)! - starts.get(b)! || a.serial - b.serial);
  }

  /** The voices that give way when this one starts. It is among them if it is not to play. */
  #losersTo(voice: V, sounding: readonly V[]): V[] {
    const {retrigger, maxVoices} = this;
    const same = retrigger === 'overlap' ? [] : sounding.filter((other) => other.clipId === voice.clipId);
    const replaced = retrigger === 'ignore' ? [] : same;
    if (retrigger !== 'restart' && same.some(isHeard)) return [...replaced, voice];
    const others = sounding.filter((other) => isHeard(other) && !replaced.includes(other));
    return [...replaced, ...others.slice(0, Math.max(0, others.length + 1 - maxVoices))];
  }
}
