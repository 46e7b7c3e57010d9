import {inject, ViewContainerRef} from '@angular/core';
import {applyInputs, type DirectiveHost, type Inputs, outsideZone} from 'ngx-audio-graph/internal';
import type {NoteSettings, NoteSound, NoteSource} from '../playing/note-source';
import {oscillatorPatch, templatePatch} from './patches';
import {SynthAudio} from './synth-audio';
import type {VoiceTemplate} from './voice-template';

const TYPES: readonly unknown[] = ['sine', 'square', 'sawtooth', 'triangle'];

/** Notes from a template, or with none from one oscillator. Made in an injection context. */
export class SynthSource implements NoteSource {
  template?: VoiceTemplate;
  private type: OscillatorType = 'sine';
  /** The notes that were played before the directive could see its template. */
  private early?: (() => void)[] = [];
  private readonly container = inject(ViewContainerRef);

  constructor(
    _: BaseAudioContext,
    private readonly host: DirectiveHost,
  ) {}

  configure(changed: Inputs): void {
    applyInputs(this.host, changed, {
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

  soundOf(settings: NoteSettings): NoteSound | Promise<NoteSound> {
    const {template, early} = this;
    if (early) return outsideZone(() => new Promise<void>((go) => early.push(go)).then(() => this.soundOf(settings)));
    const makePatch = template ? templatePatch(template, this.container, this.host) : oscillatorPatch(this.type);
    return new SynthAudio(makePatch, settings);
  }
}
