import type {OutputRef} from '@angular/core';
import type {DirectiveHost} from '../directive/directive-host';
import {LazyOutput} from '../directive/lazy-output';
import type {Voice, VoiceState} from '../voice/voice';
import type {GroupMember, VoiceGroup} from '../voice/voice-group';
import {playerClass, type PlayerDirective} from './player-class';

/** The outputs that tell what happens to a directive's voices. */
export interface VoiceEvents {
  /** Emits when a voice starts, and when it resumes. */
  readonly started: OutputRef<Voice>;
  readonly paused: OutputRef<Voice>;
  readonly stopped: OutputRef<Voice>;
  /** Emits when a voice has played to its end. */
  readonly ended: OutputRef<Voice>;
}

/** For the metadata of a directive that has them all. */
export const VOICE_OUTPUTS = ['started', 'paused', 'stopped', 'ended'] as const;

/** An output that emits each voice of a group that enters this state. The group must hold no scores. */
export function voiceOutput(
  host: DirectiveHost,
  group: Pick<VoiceGroup, 'watch'>,
  currentState: VoiceState,
): OutputRef<Voice> {
  return new LazyOutput<Voice>(host.destroyRef, (emit) =>
    // An input may be the cause, and a listener must not change a view while that is checked.
    group.watch((voice) => voice.currentState === currentState && host.later(() => emit(voice as GroupMember & Voice))),
  );
}

/** The base of a directive that makes voices of its own, and tells of them. */
export function voicesClass(name: string): new () => PlayerDirective & VoiceEvents {
  return class extends playerClass(name) implements VoiceEvents {
    readonly started = this.#output('playing');
    readonly paused = this.#output('paused');
    readonly stopped = this.#output('stopped');
    readonly ended = this.#output('ended');

    #output(currentState: VoiceState): OutputRef<Voice> {
      return voiceOutput(this.ɵhost, this.ɵplayer.voices, currentState);
    }
  };
}
