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

/** Where `settle` has come to, and can go on from. */
interface Settled<V> {
  /** The last voice that has had its turn. */
  last?: V;
  /** Those that may still sound at that turn, oldest first. */
  sounding: V[];
  /** The latest turn at which a voice gives way. */
  lastCut: Seconds;
  /** For each voice that has left `sounding`: what `lastCut` was then. It has no part in a later cut. */
  readonly countsUntil: Map<V, Seconds>;
  /** Those that have joined since. */
  readonly added: Set<V>;
}

const isHeard = (voice: StealableVoice): boolean => voice.currentState !== 'paused';

/**
 * Decides which voices of a sound give way, by `maxVoices` and `retrigger`. A voice for now takes its turn at once.
 * Those for later join when their nodes are made. Their turns are worked out in order of time. A voice that comes
 * after all the others is only added to that. Any other change has them worked out afresh, so that no cut outlives its
 * cause.
 */
export class VoiceLimits<V extends StealableVoice> {
  maxVoices = 32;
  retrigger: Retrigger = 'overlap';
  /** Each voice with the time of its turn. */
  private readonly turns = new Map<V, Seconds>();
  /** The latest turn that a voice has been given ahead of its time. */
  private lastTurn: Seconds = 0;
  private isReallocating = false;
  /** How far the turns have been worked out. Missing when they have to be worked out afresh. */
  private settled?: Settled<V>;

  constructor(private readonly context: BaseAudioContext) {}

  /** Gives a voice its turn, if it has none yet. @returns The voice that plays instead of it, if one does. */
  allocate(voice: V): V | undefined {
    const {turns} = this;
    if (turns.has(voice)) return undefined;
    const now = soon(this.context);
    if (voice.when > now) {
      this.lastTurn = Math.max(this.lastTurn, voice.when);
    } else if (this.mayClash(turns.size + 1)) {
      const sounding = this.uncutOldestFirst(now).filter((other) => other.soundsAt(now));
      const losers = this.losersTo(voice, sounding);
      const instead = losers.includes(voice) && sounding.findLast((it) => isHeard(it) && it.clipId === voice.clipId);
      for (const loser of losers) if (loser !== voice) loser.cut(now);
      if (instead) return instead;
    }
    turns.set(voice, Math.max(voice.when, now));
    this.settled?.added.add(voice);
    this.reallocate(voice);
    return undefined;
  }

  remove(voice: V): void {
    const {settled} = this;
    if (!this.turns.delete(voice) || !settled || settled.added.delete(voice)) return;
    const countsUntil = settled.countsUntil.get(voice) ?? settled.lastCut;
    settled.countsUntil.delete(voice);
    if (settled.last === voice || Math.min(countsUntil, voice.cutAt) > soon(this.context)) this.settled = undefined;
  }

  /** Call it when a request, to one voice or to all, may have changed which voices sound together. */
  reallocate(changed?: V): void {
    if (!changed || (this.turns.has(changed) && !this.settled?.added.has(changed))) this.settled = undefined;
    if (!this.lastTurn || this.isReallocating) return;
    const now = soon(this.context);
    if (this.lastTurn <= now) {
      this.lastTurn = 0;
      this.settled = undefined;
    } else if (!this.settled || this.settled.added.size) {
      this.isReallocating = true;
      afterPlanning(this.context, () => this.settle(now));
    }
  }

  /** Goes through the turns after a time in order, and gives each voice its cut, or none. Earlier turns stand. */
  private settle(from: Seconds): void {
    this.isReallocating = false;
    let voices = this.uncutOldestFirst(from, this.settled?.added);
    const last = this.settled?.last;
    if (last && voices.length && (voices[0].when <= from || this.compare(voices[0], last) < 0)) {
      this.settled = undefined;
      voices = this.uncutOldestFirst(from);
    }
    const settled: Settled<V> = (this.settled ??= {sounding: [], lastCut: 0, countsUntil: new Map(), added: new Set()});
    const cuts = new Map(voices.map((voice) => [voice, Infinity]));
    const keep = (stays: (voice: V) => boolean): void => {
      settled.sounding = settled.sounding.filter((voice) => {
        if (stays(voice)) return true;
        settled.countsUntil.set(voice, settled.lastCut);
        return false;
      });
    };
    settled.added.clear();
    settled.sounding = settled.sounding.filter((voice) => this.turns.has(voice));
    for (const voice of voices) {
      const {when} = (settled.last = voice);
      let losers: V[] = [];
      if (when > from && this.mayClash(settled.sounding.length + 1)) {
        keep((other) => other.soundsAt(when));
        losers = this.losersTo(voice, settled.sounding);
      }
      settled.sounding.push(voice);
      if (!losers.length) continue;
      settled.lastCut = Math.max(settled.lastCut, when);
      for (const loser of losers) cuts.set(loser, when);
      keep((other) => !losers.includes(other));
    }
    cuts.forEach((time, voice) => voice.cut(time));
  }

  private mayClash(voices: number): boolean {
    return this.retrigger !== 'overlap' || voices > this.maxVoices;
  }

  /** Those of the voices that have not given way by a time. */
  private uncutOldestFirst(time: Seconds, voices: Iterable<V> = this.turns.keys()): V[] {
    return [...voices].filter((voice) => voice.cutAt > time).sort((a, b) => this.compare(a, b));
  }

  private compare(a: V, b: V): number {
    return this.turns.get(a)! - this.turns.get(b)! || a.serial - b.serial;
  }

  /** The voices that give way when this one starts. It is among them if it is not to play. */
  private losersTo(voice: V, sounding: readonly V[]): V[] {
    const {retrigger, maxVoices} = this;
    const same = retrigger === 'overlap' ? [] : sounding.filter((other) => other.clipId === voice.clipId);
    const replaced = retrigger === 'ignore' ? [] : same;
    if (retrigger !== 'restart' && same.some(isHeard)) return [...replaced, voice];
    const others = sounding.filter((other) => isHeard(other) && !replaced.includes(other));
    return [...replaced, ...others.slice(0, Math.max(0, others.length + 1 - maxVoices))];
  }
}
