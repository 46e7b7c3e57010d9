import {Directive, input, type OnDestroy, type OutputRef, type Signal} from '@angular/core';
import type {Binding, NumberBinding, Seconds} from 'ngx-audio-graph';
import {type DirectiveHost, type Inputs, VoiceGroupDirective} from 'ngx-audio-graph/internal';
import type {Voice} from 'ngx-audio-graph/player';
import type {Note} from '../notes/notes';
import type {NoteEvent} from '../playing/note-events';
import type {NoteOptions} from '../playing/note-options';
import type {NoteSource} from '../playing/note-source';
import type {Score, ScoreNote} from '../playing/score';
import {InstrumentEngine} from './instrument-engine';

/** The base of the directives that play notes. `Instrument` describes its members. */
@Directive({outputs: ['started', 'ended']})
export abstract class InstrumentDirective<Source extends NoteSource> extends VoiceGroupDirective implements OnDestroy {
  readonly pan = input<NumberBinding>();
  readonly attack = input<NumberBinding>();
  readonly decay = input<NumberBinding>();
  readonly sustain = input<NumberBinding>();
  readonly release = input<NumberBinding>();
  /** `[attack, decay, sustain, release]`, which overrides those four. */
  readonly adsr = input<Binding<readonly number[]>>();
  /** 64 by default. The oldest gives way. */
  readonly maxVoices = input<NumberBinding>();
  readonly midiInput = input<Binding<MIDIInput | readonly MIDIInput[]>>();
  /** From 1 to 16. All by default. */
  readonly midiChannel = input<NumberBinding>();
  /** How many semitones the pitch wheel bends each way: 2 by default. */
  readonly bendRange = input<NumberBinding>();

  readonly keysDown: Signal<readonly number[]>;
  readonly started: OutputRef<NoteEvent>;
  readonly ended: OutputRef<NoteEvent>;

  /** What its notes sound like. */
  protected readonly ɵsource: Source;
  readonly #engine: InstrumentEngine;

  // eslint-disable-next-line @angular-eslint/prefer-inject -- a subclass passes these
  constructor(name: string, SourceClass: new (context: BaseAudioContext, host: DirectiveHost) => Source) {
    super(name);
    this.ɵhost.playsAs = 'instrument';
    this.ɵsource = new SourceClass(this.context, this.ɵhost);
    const {midi, player} = (this.#engine = new InstrumentEngine(this, this.ɵhost, this.ɵvoices, this.ɵsource));
    this.keysDown = midi.keysDown.asReadonly();
    this.started = player.events.started;
    this.ended = player.events.ended;
  }

  ngOnDestroy(): void {
    this.#engine.destroy();
  }

  play(note: Note, options?: NoteOptions): Voice {
    return this.#engine.play(note, options);
  }

  schedule(when: Seconds, notes: readonly ScoreNote[]): Score {
    return this.#engine.schedule(when, notes);
  }

  handleMidi(bytes: ArrayLike<number> | null): void {
    this.ɵhost.afterInputs(() => this.#engine.midi.handle(bytes));
  }

  protected ɵconfigure(inputs: Inputs): void {
    this.#engine.configure(inputs);
  }
}
