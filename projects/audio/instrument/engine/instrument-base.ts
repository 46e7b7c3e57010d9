import {
  Directive,
  input,
  type OnChanges,
  type OnDestroy,
  type OutputRef,
  type Signal,
  type SimpleChanges,
} from '@angular/core';
import type {Binding, FlagBinding, NumberBinding, ParamBinding, Seconds} from 'ngx-audio-graph';
import {type DirectiveHost, playerClass} from 'ngx-audio-graph/internal';
import type {Voice} from 'ngx-audio-graph/player';
import type {Note} from '../notes/notes';
import type {NoteEvent} from '../playing/note-events';
import type {NoteOptions} from '../playing/note-options';
import type {NoteSource} from '../playing/note-source';
import type {Score, ScoreNote} from '../playing/score';
import {InstrumentEngine, type Settings} from './instrument-engine';

export interface InstrumentRecipe<Source> {
  /** The selector. */
  readonly name: string;
  makeSource(context: BaseAudioContext, host: DirectiveHost): Source;
}

/** The inputs, outputs and methods of every directive that plays notes. A subclass says what they sound like. */
@Directive({outputs: ['started', 'ended', 'error']})
export abstract class InstrumentBase<Source extends NoteSource>
  extends playerClass('')
  implements OnChanges, OnDestroy
{
  readonly volume = input<ParamBinding>();
  readonly muted = input<FlagBinding>();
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

  protected readonly ɵsource: Source;
  /** The latest value of each input, a subclass's too, under the name of its field. */
  private settings: Settings = {};
  private readonly engine: InstrumentEngine;

  readonly keysDown: Signal<readonly number[]>;
  readonly started: OutputRef<NoteEvent>;
  readonly ended: OutputRef<NoteEvent>;

  // eslint-disable-next-line @angular-eslint/prefer-inject -- a subclass passes the recipe
  constructor({name, makeSource}: InstrumentRecipe<Source>) {
    super();
    const host = Object.assign(this.ɵhost, {name});
    this.ɵsource = makeSource(this.context, host);
    this.engine = new InstrumentEngine(this, host, this.ɵplayer.voices, this.ɵsource);
    this.keysDown = this.engine.midi.keysDown.asReadonly();
    this.started = this.engine.player.events.started;
    this.ended = this.engine.player.events.ended;
  }

  override ngOnChanges(changes: SimpleChanges): void {
    const changed = Object.entries(changes).map(([name, {currentValue}]) => [name, currentValue]);
    this.settings = {...this.settings, ...Object.fromEntries(changed)};
    this.ɵplayer.applyInputs(changes, () => {
      this.engine.configure(this.settings);
      this.ɵsource.configure?.(this.settings);
    });
  }

  ngOnDestroy(): void {
    this.engine.destroy();
    this.ɵsource.destroy?.();
  }

  play(note: Note, options?: NoteOptions): Voice {
    return this.engine.play(note, options);
  }

  schedule(when: Seconds, notes: readonly ScoreNote[]): Score {
    return this.engine.schedule(when, notes);
  }

  handleMidi(bytes: ArrayLike<number> | null): void {
    this.ɵhost.afterInputs(() => this.engine.midi.handle(bytes));
  }
}
