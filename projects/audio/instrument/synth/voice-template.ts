import {Directive, type TemplateRef} from '@angular/core';
import type {Hertz} from 'ngx-audio-graph';

/** What the template of a synth knows of the note that it plays. */
export interface SynthNote {
  /** In hertz, with A4 at 440. The pitch wheel and `glide` do not change it. */
  readonly frequency: Hertz;
  /** The MIDI number: 60 for C4. */
  readonly midi: number;
  /** Up to 127. The synth sets the level by it already. */
  readonly velocity: number;
}

export type VoiceTemplate = TemplateRef<{readonly $implicit: SynthNote}>;

/**
 * Gives `let-note` its type, `SynthNote`, in the template of a `waSynth`. The template works without it, but Angular
 * then takes `note` as `any`.
 *
 * @example
 * <ng-container waSynth>
 *   <ng-template waVoice let-note>
 *     <ng-container waOscillatorNode [frequency]="note.frequency" autoplay>
 *       <ng-container waAudioDestinationNode />
 *     </ng-container>
 *   </ng-template>
 * </ng-container>
 */
@Directive({selector: 'ng-template[waVoice]'})
export class WebAudioVoice {
  /** Tells Angular's compiler the type of the template's context. */
  static ngTemplateContextGuard(_: WebAudioVoice, context: unknown): context is {readonly $implicit: SynthNote} {
    return !!context;
  }
}
