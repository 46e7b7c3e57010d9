import {InjectionToken, signal} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import type {Playback, VoiceState} from './voice';

/** A voice, or something that stands for voices still to come. */
export interface Member extends Playback {
  /** Its state, to be read without becoming a dependency of the caller's effect. */
  readonly phase: VoiceState;
}

export function isOver({phase}: Member): boolean {
  return phase === 'stopped' || phase === 'ended';
}

/** The voices of a sound or a bus, oldest first. Each is in the groups of all the buses around it too. */
export class VoiceGroup<T extends Member = Member> {
  readonly members = new Set<T>();
  readonly playing = signal(false);
  private readonly sounding = new Set<T>();

  constructor(private readonly parent?: VoiceGroup | null) {}

  /** Call it when a member is new, and whenever its phase changes. */
  note(member: T): void {
    const {members, sounding} = this;
    const before = sounding.size;
    if (isOver(member)) members.delete(member);
    else members.add(member);
    if (member.phase === 'playing') sounding.add(member);
    else sounding.delete(member);
    if (!before !== !sounding.size) this.playing.set(!before);
    this.parent?.note(member);
  }

  each(action: (member: T) => void): void {
    [...this.members].forEach(action);
  }

  stop(when?: Seconds): void {
    this.each((member) => member.stop(when));
  }
}

/** The group of the nearest bus. */
export const BUS_VOICES = /* @__PURE__ */ new InjectionToken<VoiceGroup>('BUS_VOICES');
