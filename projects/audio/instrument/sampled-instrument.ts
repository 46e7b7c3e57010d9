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
 * Plays notes from a soundfont or from your own samples. It feeds the nodes nested in it, or else the speakers or the
 * `waBus` around it. `stop()` releases every note and cancels what is scheduled. The envelope inputs apply to the notes
 * that start from now on, and a note's own options override them.
 *
 * **While it loads.** Samples are decoded outwards from middle C, and a note can play as soon as its own is ready. An
 * earlier note waits, and its sample is decoded next. Of all the notes that wait, only the last chord is played. A
 * score, or a note of an SF2 or SF3 bank, waits for the whole load. `fallbackTone` avoids these waits.
 *
 * **Failures.** A note whose sample fails to load or decode is re-pitched from another. The instrument still becomes
 * `'loaded'`, and reports one `AudioLoadError` that names each such note and its cause. If the whole load fails, it is
 * silent until `load()` succeeds.
 *
 * **Memory.** A whole MIDI.js instrument decodes to 75–90 MB, unless you limit its `notes`. Instruments and songs on
 * one file share its download and its samples, which are freed when the last of them goes. This memory does not count
 * against the loader's `memoryBudget`.
 *
 * On a server it fetches nothing, stays `'idle'`, and gives stopped voices.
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
  /**
   * A General MIDI name; an SF2, SF3 or MIDI.js file, or its URL; or a map of note to recording. See
   * `InstrumentSource`. When it changes, scores and the notes that sound play on.
   */
  readonly source = input<Binding<InstrumentSource>>(undefined, {alias: 'waInstrument'});
  /** The set that a General MIDI name is taken from. @defaultValue `'MusyngKite'` */
  readonly soundfont = input<Binding<SoundfontName>>();
  /** The encoding of the file that a General MIDI name loads. @defaultValue `'mp3'` */
  readonly format = input<Binding<SoundfontFormat>>();
  /**
   * Which preset of an SF2 or SF3 bank to play: a program number from 0, a name, or `{bank, program}`. When it changes,
   * notes that sound play on, and new ones wait for it to load. An unknown preset is an error that names the nearest
   * three.
   * @defaultValue The first
   */
  readonly preset = input<Binding<PresetChoice>>();
  /**
   * Decodes only the samples of these notes, to save memory. Other notes are re-pitched from them.
   * @defaultValue All notes
   */
  readonly notes = input<Binding<readonly Note[]>>();
  /** Whether to load at once. If false, the first note or `load()` starts the load. @defaultValue true */
  readonly preload = input<FlagBinding>();
  /**
   * Plays a sine in place of a note that has not loaded, so that notes and scores start on time. After a failed load,
   * the sines go on until `load()` succeeds. An offline render always waits for the real samples.
   * @defaultValue false
   */
  readonly fallbackTone = input<FlagBinding>();
  /**
   * Sustains a held note past the end of its sample. It finds a steady stretch after the attack, evens out its decay,
   * and crossfades its ends in phase. Even a piano then holds its level until it is released.
   *
   * It applies to the notes that start from now on. It does nothing on an SF2 or SF3 bank, which has its own loops.
   * @defaultValue false
   */
  readonly loop = input<FlagBinding>();

  /** Whether its samples have loaded. It is `'loaded'` even if some notes failed. On a server it stays `'idle'`. */
  readonly status: Signal<SoundStatus> = this.ɵsource.samples.status.asReadonly();
  /** How far it has loaded, from 0 to 1. */
  readonly progress: Signal<number> = this.ɵsource.samples.progress.asReadonly();
  /**
   * The presets of an SF2 or SF3 bank, in order of bank and program, once the file has been read. They are listed even
   * if `preset` names none of them. Empty for any other source.
   */
  readonly presets: Signal<readonly Preset[]> = this.ɵsource.samples.presets.asReadonly();
  /** Emits when every note is ready, and again after a new source or preset has loaded. */
  readonly loaded: OutputRef<void>;

  constructor() {
    super('waInstrument', SampledSource);
    const loaded = (this.loaded = new LazyOutput<void>(this.ɵhost.destroyRef));
    const {samples} = this.ɵsource;
    samples.onSettled = () => {
      if (samples.currentStatus === 'loaded') loaded.emit();
    };
  }

  /**
   * Resolves when every note is ready, or at once if there is no source. It rejects if the load fails, and the next
   * call tries again.
   */
  load(): Promise<void> {
    return this.ɵsource.load();
  }
}
