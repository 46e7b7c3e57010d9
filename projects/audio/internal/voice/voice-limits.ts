import {soon} from '../clock/clock';
import {afterPlanning} from '../clock/scheduler';
import type {Seconds} from '../platform/units';
import type {Retrigger} from './voice';
import type {Member} from './voice-group';

/** What the limits need of a voice. */
export interface Contender extends Member {
  /** When it is to start. 0 is at once. */
  readonly when: Seconds;
  /** What it plays: `retrigger` is between voices that play the same. */
  readonly label?: unknown;
  readonly cutAt: Seconds;
  /** Whether it sounds at a time, if nothing cuts it. */
  soundsAt(time: Seconds): boolean;
  /** Gives way at a time. Until then, another call replaces this one, and Infinity takes it back. */
  cut(time: Seconds): void;
}

const isHeard = (voice: Contender): boolean => voice.phase !== 'paused';

/**
 * Decides which voices of a sound give way, by `maxVoices` and `retrigger`. A voice for now takes its turn at once.
 * Those for later join when their nodes are made. Their turns are worked out in order of time, and afresh after each
 * change, so that no cut outlives its cause.
 */
export class VoiceLimits<V extends Contender> {
  maxVoices = 32;
  retrigger: Retrigger = 'overlap';
  /** Each voice with the time of its turn. */
  private readonly turns = new Map<V, Seconds>();
  /** Those whose turn is still to come, with whether it has been worked out yet. */
  private readonly upcoming = new Map<V, boolean>();
  private hasCuts = false;

  constructor(private readonly context: BaseAudioContext) {}

  /** Makes room for a voice, if it has none yet. @returns The voice that plays instead of it, if one does. */
  admit(voice: V): V | undefined {
    const {turns} = this;
    if (turns.has(voice)) return undefined;
    const now = soon(this.context);
    if (voice.when > now) {
      this.upcoming.set(voice, false);
    } else if (this.mayClash(turns.size + 1)) {
      const sounding = this.oldestFirst(turns.keys()).filter((other) => other.cutAt > now && other.soundsAt(now));
      const losers = this.losersTo(voice, sounding);
      const instead = losers.includes(voice) && sounding.findLast((it) => isHeard(it) && it.label === voice.label);
      for (const loser of losers) if (loser !== voice) loser.cut(now);
      if (instead) return instead;
    }
    turns.set(voice, Math.max(voice.when, now));
    this.review();
    return undefined;
  }

  remove(voice: V): void {
    this.turns.delete(voice);
    this.upcoming.delete(voice);
  }

  /** Call it when a wish may have changed which voices sound together. */
  review(): void {
    if (this.upcoming.size || this.hasCuts) afterPlanning(this.context, this.settle);
  }

  private readonly settle = (): void => {
    const {turns, upcoming} = this;
    const now = soon(this.context);
    for (const [voice, isSettled] of upcoming) {
      if (isSettled && voice.when <= now) upcoming.delete(voice);
      else upcoming.set(voice, true);
    }

    const cuts = new Map<V, Seconds>();
    const open = [...turns.keys()].filter((voice) => voice.cutAt > now);
    let sounding: V[] = [];
    for (const voice of this.mayClash(turns.size) ? this.oldestFirst(open) : []) {
      if (upcoming.has(voice)) {
        sounding = sounding.filter((other) => !cuts.has(other) && other.soundsAt(voice.when));
        for (const loser of this.losersTo(voice, sounding)) cuts.set(loser, voice.when);
      }
      sounding.push(voice);
    }
    this.hasCuts = cuts.size > 0;
    for (const voice of open) voice.cut(cuts.get(voice) ?? Infinity);
  };

  private mayClash(voices: number): boolean {
    return this.retrigger !== 'overlap' || voices > this.maxVoices;
  }

  private oldestFirst(voices: Iterable<V>): V[] {
    return [...voices].sort((a, b) => this.turns.get(a)! - this.turns.get(b)!);
  }

  /** The voices that give way when this one starts. It is among them if it is not to play. */
  private losersTo(voice: V, sounding: readonly V[]): V[] {
    const {retrigger, maxVoices} = this;
    const same = retrigger === 'overlap' ? [] : sounding.filter((other) => other.label === voice.label);
    const replaced = retrigger === 'ignore' ? [] : same;
    if (retrigger !== 'restart' && same.some(isHeard)) return [...replaced, voice];
    const others = sounding.filter((other) => isHeard(other) && !replaced.includes(other));
    return [...replaced, ...others.slice(0, Math.max(0, others.length + 1 - maxVoices))];
  }
}
