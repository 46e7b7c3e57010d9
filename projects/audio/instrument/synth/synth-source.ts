import {inject, ViewContainerRef} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {
  applyInputs,
  type DirectiveHost,
  type Inputs,
  numberWithin,
  outsideZone,
  type PlayerVoice,
} from 'ngx-audio-graph/internal';
import type {NoteSettings, NoteSound, NoteSource} from '../playing/note-source';
import {MonoLine} from './mono-line';
import {oscillatorPatch, templatePatch} from './patches';
import {SynthAudio, withOwnTone} from './synth-audio';
import type {VoiceTemplate} from './voice-template';

const TYPES: readonly unknown[] = ['sine', 'square', 'sawtooth', 'triangle'];

/** Notes from a template, or with none from one oscillator. Made in an injection context. */
export class SynthSource implements NoteSource {
  readonly hasOneNoteAKey = true;
  template?: VoiceTemplate;
  /** Missing where notes sound side by side. */
  glide?: Seconds;
  private readonly line: MonoLine;
  private type: OscillatorType = 'sine';
  /** The notes that were played before the directive could see its template. */
  private early?: (() => void)[] = [];
  private readonly container = inject(ViewContainerRef);

  constructor(
    context: BaseAudioContext,
    private readonly host: DirectiveHost,
  ) {
    this.line = new MonoLine(context);
  }

  configure(changed: Inputs): void {
    applyInputs(this.host, changed, {
      glide: (glide) => (this.glide = glide == null ? undefined : numberWithin(glide, 0)),
      type: (type) => {
        // On a button, Angular hands the input the element's own type too.
        if (type === 'button' || type === 'submit') return;
        if (!TYPES.includes(type ?? 'sine')) throw new Error(`Use ${TYPES.join(', ')}.`);
        this.type = (type ?? 'sine') as OscillatorType;
      },
    });
  }

  /** Call it once it is known whether there is a template. */
  open(): void {
    this.early?.forEach((go) => go());
    this.early = undefined;
  }

  destroy(): void {
    this.open();
  }

  soundOf(settings: NoteSettings, voice: PlayerVoice): NoteSound | Promise<NoteSound> {
    const {template, early, glide} = this;
    if (early)
      return outsideZone(() => new Promise<void>((go) => early.push(go)).then(() => this.soundOf(settings, voice)));
    const makePatch = template ? templatePatch(template, this.container, this.host) : oscillatorPatch(this.type);
    const start =
      glide === undefined ? withOwnTone(makePatch, settings) : this.line.starterOf({voice, settings, makePatch, glide});
    return new SynthAudio(start, settings);
  }
}
