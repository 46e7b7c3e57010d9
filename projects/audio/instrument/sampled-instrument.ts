import {Directive, input, type OutputRef, type Signal} from '@angular/core';
import type {Binding, FlagBinding} from 'ngx-audio-graph';
import {LazyOutput, provideNode} from 'ngx-audio-graph/internal';
import type {SoundStatus} from 'ngx-audio-graph/player';
import type {Instrument} from './engine/instrument';
import {InstrumentDirective} from './engine/instrument-directive';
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
  outputs: ['loaded'],
  providers: [provideNode(WebAudioInstrument)],
})
export class WebAudioInstrument extends InstrumentDirective<SampledSource> implements Instrument {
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

  readonly status: Signal<SoundStatus> = this.ɵsource.samples.status.asReadonly();
  readonly progress: Signal<number> = this.ɵsource.samples.progress.asReadonly();
  /** Those of an SF2 or SF3 bank, in order of bank and program, once it has been read. */
  readonly presets: Signal<readonly Preset[]> = this.ɵsource.samples.presets.asReadonly();
  readonly loaded: OutputRef<void>;

  constructor() {
    super('waInstrument', SampledSource);
    const loaded = (this.loaded = new LazyOutput<void>(this.ɵhost.destroyRef));
    const {samples} = this.ɵsource;
    samples.onSettled = () => {
      if (samples.currentStatus === 'loaded') loaded.emit();
    };
  }

  load(): Promise<void> {
    return this.ɵsource.load();
  }
}
