import {Directive, type TemplateRef} from '@angular/core';
import type {Hertz} from 'ngx-audio-graph';

/** What the template of a synth knows of the note that it plays. */
export interface SynthNote {
  readonly frequency: Hertz;
  /** The MIDI number: 60 for C4. */
  readonly midi: number;
  /** Up to 127. The synth sets the level by it already. */
  readonly velocity: number;
}

export type VoiceTemplate = TemplateRef<{readonly $implicit: SynthNote}>;

/**
 * Gives `let-note` its type in the template of a `waSynth`. Angular types a template only by a directive on it.
 *
 * @example
 * <ng-template waVoice let-note>…</ng-template>
 */
@Directive({selector: 'ng-template[waVoice]'})
export class WebAudioVoice {
  static ngTemplateContextGuard(_: WebAudioVoice, context: unknown): context is {readonly $implicit: SynthNote} {
    return !!context;
  }
}
