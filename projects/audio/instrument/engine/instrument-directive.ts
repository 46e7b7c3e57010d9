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

/**
 * The base of the directives that play notes. Their envelope inputs apply to the notes that start from now on, and a
 * note's own options override them.
 */
@Directive({outputs: ['started', 'ended']})
export abstract class InstrumentDirective<Source extends NoteSource> extends VoiceGroupDirective implements OnDestroy {
  /** From -1 (left) to 1 (right). A note's own `pan` adds to it. @defaultValue 0 */
  readonly pan = input<NumberBinding>();
  /**
   * Seconds to rise from silence. At 0 a recording keeps its own attack.
   * @defaultValue 0, or that of a bank's preset
   */
  readonly attack = input<NumberBinding>();
  /** Seconds to fall from the peak to `sustain`. @defaultValue 0.1, or that of a bank's preset */
  readonly decay = input<NumberBinding>();
  /** The level while a note is held, where 1 is the peak. @defaultValue 1, or that of a bank's preset */
  readonly sustain = input<NumberBinding>();
  /** Seconds to fall to silence once a note is released. @defaultValue 0.3, or that of a bank's preset */
  readonly release = input<NumberBinding>();
  /** `[attack, decay, sustain, release]`. It overrides those four inputs, but not a note's own options. */
  readonly adsr = input<Binding<readonly number[]>>();
  /**
   * How many notes can sound at once. The oldest gives way, and `Infinity` lifts the limit. Each score has this many
   * voices of its own.
   * @defaultValue 64
   */
  readonly maxVoices = input<NumberBinding>();
  /**
   * The MIDI input to play from, or a list of them, such as the `inputs()` of `MidiService`. Each input and each
   * channel has its own keys, pedals and wheel. Unplugging an input lifts its keys and pedals. `handleMidi` lists the
   * messages that are followed.
   */
  readonly midiInput = input<Binding<MIDIInput | readonly MIDIInput[]>>();
  /** The only MIDI channel to follow, from 1 to 16. It applies to `handleMidi` too. @defaultValue All channels */
  readonly midiChannel = input<NumberBinding>();
  /** How many semitones the pitch wheel bends each way, from 0 to 48. @defaultValue 2 */
  readonly bendRange = input<NumberBinding>();

  /** The MIDI numbers of the keys that are down on its MIDI inputs or through `handleMidi`, from low to high. */
  readonly keysDown: Signal<readonly number[]>;
  /** Emits when a note is heard to start, however long before it was scheduled. */
  readonly started: OutputRef<NoteEvent>;
  /** Emits when a note that started is silent again. */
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

  /**
   * Plays a note. A wrong note or option is reported as an error, and gives a stopped voice.
   * @returns The note's voice. Its `stop(when?)` starts the release.
   */
  play(note: Note, options?: NoteOptions): Voice {
    return this.#engine.play(note, options);
  }

  /**
   * Plays a list of notes, timed to the sample by the audio clock, in a hidden tab too. Wrong entries are left out, and
   * reported in one error.
   *
   * Each note gets its voice one second before it is due, so a long score costs no more at once than a short one. If
   * the page is frozen for longer than that, notes that are more than 0.25 s late are dropped. An offline render gets
   * every note.
   * @param when The start, in the context's time. If that has passed, as 0 has, the whole score starts now.
   */
  schedule(when: Seconds, notes: readonly ScoreNote[]): Score {
    return this.#engine.schedule(when, notes);
  }

  /**
   * Plays MIDI messages from any source: one or many at a time, with running status, or split between calls. It ignores
   * `null`, which the `data` of a MIDI event may be.
   *
   * | Message | Effect |
   * | --- | --- |
   * | Note on, note off | Plays and releases. Velocity 0 is a note off |
   * | Sustain pedal (controller 64) | Holds released notes. Lifting it keeps the keys that are still down |
   * | Sostenuto pedal (66) | Holds the notes whose keys were down when it was pressed |
   * | Pitch bend | Bends by up to `bendRange` semitones |
   * | Fine and coarse tuning (RPN 1 and 2) | Add to the pitch bend |
   * | All notes off (123 to 127) | Lifts every key. The pedals still hold |
   * | All sound off (120) | Cuts every note, with no release |
   * | Reset controllers (121) | Lifts the pedals and centres the wheel |
   * | System reset | Lifts the keys and the pedals |
   *
   * A bank's preset also follows the modulation wheel, channel pressure, volume, expression and pan. Other messages are
   * ignored, including program change.
   *
   * A note that a pedal holds rings on when its key is struck again. A `waSynth` releases it, since its tones would
   * pile up.
   */
  handleMidi(bytes: ArrayLike<number> | null): void {
    this.ɵhost.afterInputs(() => this.#engine.midi.handle(bytes));
  }

  protected ɵconfigure(inputs: Inputs): void {
    this.#engine.configure(inputs);
  }
}
