import type {ViewContainerRef} from '@angular/core';
import {type DirectiveHost, outsideZone} from 'ngx-audio-graph/internal';
import type {NoteSettings, NoteSound, NoteSource} from '../playing/note-source';
import {oscillatorPatch, templatePatch} from './patches';
import {SynthAudio} from './synth-audio';
import type {VoiceTemplate} from './voice-template';

const TYPES: readonly unknown[] = ['sine', 'square', 'sawtooth', 'triangle'];

/** Notes from a template, or with none from one oscillator. */
export class SynthSource implements NoteSource {
  template?: VoiceTemplate;
  private type: OscillatorType = 'sine';
  /** The notes that were played before the directive could see its template. */
  private early?: (() => void)[] = [];

  constructor(
    private readonly host: DirectiveHost,
    private readonly container: ViewContainerRef,
  ) {}

  setType(type: unknown): void {
    // On a button, Angular hands the input the element's own type too.
    if (type === 'button' || type === 'submit') return;
    if (TYPES.includes(type ?? 'sine')) this.type = (type ?? 'sine') as OscillatorType;
    else this.host.refuse('type', type, `Use ${TYPES.join(', ')}.`);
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
