import {Directive, input, type OnChanges, type OutputRef, type Signal, type SimpleChanges} from '@angular/core';
import type {Binding, FlagBinding, NumberBinding, ParamBinding} from 'ngx-audio-graph';
import {LazyOutput, provideNode} from 'ngx-audio-graph/internal';
import type {SoundStatus} from 'ngx-audio-graph/player';
import type {Instrument} from './engine/instrument';
import {instrumentClass} from './engine/instrument-class';
import type {Note} from './notes/notes';
import type {InstrumentSource} from './samples/instrument-source';
import {SampledSource} from './samples/sampled-source';
import type {SoundfontFormat, SoundfontName} from './soundfont/name-to-url';
import type {Preset, PresetChoice} from './soundfont/preset';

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
export class WebAudioInstrument extends instrumentClass('waInstrument') implements Instrument, OnChanges {
  /** A General MIDI name, an SF2, SF3 or MIDI.js file or its URL, or a map of note to source. Notes that sound play on. */
  readonly source = input<Binding<InstrumentSource>>(undefined, {alias: 'waInstrument'});
  /** Which set a name is taken from: 'MusyngKite' by default. */
  readonly soundfont = input<Binding<SoundfontName>>();
  readonly format = input<Binding<SoundfontFormat>>();
  /** Of an SF2 or SF3 bank: a program number from 0, a name, or `{bank, program}`. The first by default. */
  readonly preset = input<Binding<PresetChoice>>();
  /** Decodes only these. Other notes are re-pitched from them. */
  readonly notes = input<Binding<readonly Note[]>>();
  /** On by default. Off, the first note or `load()` loads. */
  readonly preload = input<FlagBinding>();
  /** Plays a sine in place of a note that has not loaded. */
  readonly fallbackTone = input<FlagBinding>();
  /** Sustains a held note past the end of its sample. */
  readonly loop = input<FlagBinding>();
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

  private readonly sampled = this.ɵplayFrom(new SampledSource(this.context, this.ɵhost));

  readonly status: Signal<SoundStatus> = this.sampled.samples.status.asReadonly();
  readonly progress: Signal<number> = this.sampled.samples.progress.asReadonly();
  /** Those of an SF2 or SF3 bank, in order of bank and program, once it has been read. */
  readonly presets: Signal<readonly Preset[]> = this.sampled.samples.presets.asReadonly();
  readonly loaded: OutputRef<void>;

  constructor() {
    super();
    const loaded = (this.loaded = new LazyOutput<void>(this.ɵhost.destroyRef));
    const {samples} = this.sampled;
    samples.onSettled = () => {
      if (samples.currentStatus === 'loaded') loaded.emit();
    };
  }

  /** Angular's compiler looks for this hook on the class itself. */
  override ngOnChanges(changes: SimpleChanges): void {
    super.ngOnChanges(changes);
  }

  load(): Promise<void> {
    return this.sampled.load();
  }
}
