import {InjectionToken, signal} from '@angular/core';
import type {AudioParamAutomationMode} from '../automation/audio-param-input';
import type {Seconds} from '../platform/units';
import {isOver, type Playback, type VoiceState} from '../voice/voice';

/** A voice, or something that stands for voices still to come. */
export interface GroupMember extends Playback {
  /** Its state, to be read without becoming a dependency of the caller's effect. */
  readonly currentState: VoiceState;
  /** Set where it was never to play: nobody is told of its end. */
  readonly isDiscarded?: boolean;
}

/** The voices of a sound or a bus, oldest first. Each is in the groups of all the buses around it too. */
export class VoiceGroup<T extends GroupMember = GroupMember> implements Playback {
  /** Each with whether it is playing. */
  readonly members = new Map<T, boolean>();
  readonly playing = signal(false);
  #playingCount = 0;
  readonly #watchers = new Set<(member: GroupMember, wasPlaying: boolean) => void>();

  constructor(readonly parent?: VoiceGroup | null) {}

  /** Call it when a member is new, and whenever its state changes. */
  onStateChange(member: T): void {
    const {members} = this;
    const wasAnyPlaying = !!this.#playingCount;
    const isPlaying = member.currentState === 'playing';
    const wasPlaying = members.get(member) ?? false;
    this.#playingCount += Number(isPlaying) - Number(wasPlaying);
    if (isOver(member)) members.delete(member);
    else members.set(member, isPlaying);
    const isAnyPlaying = !!this.#playingCount;
    if (isAnyPlaying !== wasAnyPlaying) this.playing.set(isAnyPlaying);
    this.parent?.onStateChange(member);
    if (!member.isDiscarded) for (const watcher of this.#watchers) watcher(member, wasPlaying);
  }

  /** Tells of each change of a member's state. @returns What stops that. */
  watch(watcher: (member: T, wasPlaying: boolean) => void): () => void {
    this.#watchers.add(watcher as never);
    return () => this.#watchers.delete(watcher as never);
  }

  each(action: (member: T) => void): void {
    [...this.members.keys()].forEach(action);
  }

  pause(): void {
    this.each((member) => member.pause());
  }

  resume(): void {
    this.each((member) => member.resume());
  }

  stop(when?: Seconds): void {
    this.each((member) => member.stop(when));
  }

  fade(to: number, seconds: Seconds, mode?: AudioParamAutomationMode, when?: Seconds): void {
    this.each((member) => member.fade(to, seconds, mode, when));
  }

  fadeOut(seconds: Seconds): void {
    this.each((member) => member.fadeOut(seconds));
  }
}

/** The group of the nearest bus. */
export const BUS_VOICES = /* @__PURE__ */ new InjectionToken<VoiceGroup>(ngDevMode ? 'BUS_VOICES' : '');
