import {type ɵDirectiveHost, ɵLazyOutput} from 'ngx-audio-graph';
import type {Voice, VoiceState} from './voice';
import type {Member} from './voice-group';

/** An output for each phase that a voice can enter. */
export class VoiceOutputs {
  readonly playing = new ɵLazyOutput<Voice>();
  readonly paused = new ɵLazyOutput<Voice>();
  readonly stopped = new ɵLazyOutput<Voice>();
  readonly ended = new ɵLazyOutput<Voice>();

  constructor(private readonly host: ɵDirectiveHost) {}

  tell(voice: Voice & Member): void {
    const output = (this as Partial<Record<VoiceState, ɵLazyOutput<Voice>>>)[voice.phase];
    // An input may be the cause, and a listener must not change a view while that is checked.
    if (output?.observed) this.host.later(() => output.emit(voice));
  }
}
