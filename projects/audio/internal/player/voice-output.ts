import type {OutputRef} from '@angular/core';
import {LazyOutput} from '../directive/lazy-output';
import type {Voice, VoiceState} from '../voice/voice';
import type {VoicePool} from './voice-pool';

/** An output that emits each voice of a pool that enters this state. */
export function voiceOutput(voices: VoicePool, state: VoiceState): OutputRef<Voice> {
  const {host} = voices;
  return new LazyOutput<Voice>(host.destroyRef, (emit) =>
    // An input may be the cause, and a listener must not change a view while that is checked.
    voices.watch((voice) => voice.currentState === state && host.later(() => emit(voice))),
  );
}
