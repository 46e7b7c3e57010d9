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
import {LazyOutput, playerClass, provideNode} from 'ngx-audio-graph/internal';
import type {SoundStatus, Voice} from 'ngx-audio-graph/player';
import type {Instrument} from './instrument';
import {InstrumentEngine, type Settings} from './instrument-engine';
import type {Note} from './notes/notes';
import type {NoteEvent} from './playing/note-events';
import type {NoteOptions} from './playing/note-options';
import type {Score, ScoreNote} from './playing/score';
import type {InstrumentSource} from './samples/instrument-source';
import type {SoundfontFormat, SoundfontName} from './soundfont/name-to-url';

/**
 * Plays notes from a soundfont or from your own samples. It feeds the nodes nested in it, or else the speakers.
 *
 * @example
 * <ng-container #piano="Instrument" waInstrument="acoustic_grand_piano" [midiInput]="keyboard()" />
 * <button (click)="piano.play('C4', {duration: 0.5})">C</button>
 */
@Directive({
  selector: '[waInstrument]',
  exportAs: 'Instrument',
  outputs: ['loaded', 'started', 'ended', 'error'],
  providers: [provideNode(WebAudioInstrument)],
})
export class WebAudioInstrument extends playerClass('waInstrument') implements Instrument, OnChanges, OnDestroy {
  /** A General MIDI name, a soundfont file or its URL, or a map of note to source. Notes that sound play on. */
  readonly source = input<Binding<InstrumentSource>>(undefined, {alias: 'waInstrument'});
  /** Which set a name is taken from: 'MusyngKite' by default. */
  readonly soundfont = input<Binding<SoundfontName>>();
  readonly format = input<Binding<SoundfontFormat>>();
  /** Decodes only these. Other notes are re-pitched from them. */
  readonly notes = input<Binding<readonly Note[]>>();
  /** On by default. Off, the first note or `load()` loads. */
  readonly preload = input<FlagBinding>();
  /** Plays a sine in place of a note that has not loaded. */
  readonly fallbackTone = input<FlagBinding>();
  readonly volume = input<ParamBinding>();
  readonly muted = input<FlagBinding>();
  readonly pan = input<NumberBinding>();
  readonly attack = input<NumberBinding>();
  readonly decay = input<NumberBinding>();
  readonly sustain = input<NumberBinding>();
  readonly release = input<NumberBinding>();
  /** `[attack, decay, sustain, release]`, which overrides those four. */
  readonly adsr = input<Binding<readonly number[]>>();
  /** Sustains a held note past the end of its sample. */
  readonly loop = input<FlagBinding>();
  /** 64 by default. The oldest gives way. */
  readonly maxVoices = input<NumberBinding>();
  readonly midiInput = input<Binding<MIDIInput | readonly MIDIInput[]>>();
  /** From 1 to 16. All by default. */
  readonly midiChannel = input<NumberBinding>();
  /** How many semitones the pitch wheel bends each way: 2 by default. */
  readonly bendRange = input<NumberBinding>();

  private readonly engine = new InstrumentEngine(this, this.ɵhost, this.ɵplayer.voices);
  private settings: Settings = {};

  readonly status: Signal<SoundStatus> = this.engine.samples.status.asReadonly();
  readonly progress: Signal<number> = this.engine.samples.progress.asReadonly();
  readonly keysDown: Signal<readonly number[]> = this.engine.midi.keysDown.asReadonly();

  readonly loaded: OutputRef<void>;
  readonly started: OutputRef<NoteEvent> = this.engine.player.events.started;
  readonly ended: OutputRef<NoteEvent> = this.engine.player.events.ended;

  constructor() {
    super();
    const loaded = (this.loaded = new LazyOutput<void>(this.ɵhost.destroyRef));
    this.engine.samples.onLoad = () => loaded.emit();
  }

  override ngOnChanges(changes: SimpleChanges): void {
    const changed = Object.entries(changes).map(([name, {currentValue}]) => [name, currentValue]);
    this.settings = {...this.settings, ...Object.fromEntries(changed)};
    this.ɵplayer.applyInputs(changes, () => this.engine.configure(this.settings));
  }

  ngOnDestroy(): void {
    this.engine.destroy();
  }

  load(): Promise<void> {
    return this.engine.load();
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
