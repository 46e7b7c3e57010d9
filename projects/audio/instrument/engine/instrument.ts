import type {OutputRef, Signal} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import type {SoundStatus, Voice} from 'ngx-audio-graph/player';
import type {Note} from '../notes/notes';
import type {Envelope} from '../playing/envelope';
import type {NoteEvent} from '../playing/note-events';
import type {NoteOptions} from '../playing/note-options';
import type {Score, ScoreNote} from '../playing/score';
import type {SoundfontFormat, SoundfontName} from '../soundfont/name-to-url';
import type {PresetChoice} from '../soundfont/preset';

/** The settings of an instrument from `InstrumentService`. They match the inputs of `waInstrument`. */
export interface InstrumentOptions extends Envelope {
  /** The set that a General MIDI name is taken from. @defaultValue `'MusyngKite'` */
  readonly soundfont?: SoundfontName;
  /** The encoding of the file that a General MIDI name loads. @defaultValue `'mp3'` */
  readonly format?: SoundfontFormat;
  /**
   * Which preset of an SF2 or SF3 bank to play: a program number from 0, a name, or `{bank, program}`. When it changes,
   * notes that sound play on, and new ones wait for it to load. An unknown preset is an error that names the nearest
   * three.
   * @defaultValue The first
   */
  readonly preset?: PresetChoice;
  /**
   * Decodes only the samples of these notes, to save memory. Other notes are re-pitched from them.
   * @defaultValue All notes
   */
  readonly notes?: readonly Note[];
  /** Whether to load at once. If false, the first note or `load()` starts the load. @defaultValue true */
  readonly preload?: boolean;
  /**
   * Plays a sine in place of a note that has not loaded, so that notes and scores start on time. After a failed load,
   * the sines go on until `load()` succeeds. An offline render always waits for the real samples.
   * @defaultValue false
   */
  readonly fallbackTone?: boolean;
  /** A gain, where 1 leaves the level as it is. MIDI.js files are quiet, and usually need 3 or 4. @defaultValue 1 */
  readonly volume?: number;
  /** Silences it, while its notes and scores go on. @defaultValue false */
  readonly muted?: boolean;
  /** From -1 (left) to 1 (right). A note's own `pan` adds to it. @defaultValue 0 */
  readonly pan?: number;
  /** Sustains a held note past the end of its sample, as on `waInstrument`. @defaultValue false */
  readonly loop?: boolean;
  /**
   * How many notes can sound at once. The oldest gives way, and `Infinity` lifts the limit. Each score has this many
   * voices of its own.
   * @defaultValue 64
   */
  readonly maxVoices?: number;
  /** The MIDI input to play from, or a list of them, such as the `inputs()` of `MidiService`. */
  readonly midiInput?: MIDIInput | readonly MIDIInput[] | null;
  /** The only MIDI channel to follow, from 1 to 16. It applies to `handleMidi` too. @defaultValue All channels */
  readonly midiChannel?: number | null;
  /** How many semitones the pitch wheel bends each way, from 0 to 48. @defaultValue 2 */
  readonly bendRange?: number;
}

/**
 * What `waInstrument`, `waSynth` and an instrument from `InstrumentService` can all do. Its `pause`, `resume`, `fade`
 * and `fadeOut` apply to every note and score.
 */
export interface Instrument extends Pick<Voice, 'pause' | 'resume' | 'fade' | 'fadeOut'> {
  /**
   * Whether its samples have loaded. It is `'loaded'` even if some notes failed. On a server it stays `'idle'`. A synth
   * is always `'loaded'`.
   */
  readonly status: Signal<SoundStatus>;
  /** How far it has loaded, from 0 to 1. */
  readonly progress: Signal<number>;
  /** Whether a note or a score is playing. */
  readonly playing: Signal<boolean>;
  /** The MIDI numbers of the keys that are down on its MIDI inputs or through `handleMidi`, from low to high. */
  readonly keysDown: Signal<readonly number[]>;
  /** Emits when a note is heard to start, however long before it was scheduled. */
  readonly started: OutputRef<NoteEvent>;
  /** Emits when a note that started is silent again. */
  readonly ended: OutputRef<NoteEvent>;

  /**
   * Resolves when every note is ready, or at once if there is no source. It rejects if the load fails, and the next
   * call tries again.
   */
  load(): Promise<void>;
  /**
   * Plays a note. A wrong note or option is reported as an error, and gives a stopped voice.
   * @returns The note's voice. Its `stop(when?)` starts the release.
   */
  play(note: Note, options?: NoteOptions): Voice;
  /**
   * Plays a list of notes, timed to the sample by the audio clock, in a hidden tab too. Wrong entries are left out, and
   * reported in one error.
   *
   * Each note gets its voice one second before it is due, so a long score costs no more at once than a short one. If
   * the page is frozen for longer than that, notes that are more than 0.25 s late are dropped. An offline render gets
   * every note.
   * @param when The start, in the context's time. If that has passed, as 0 has, the whole score starts now.
   */
  schedule(when: Seconds, notes: readonly ScoreNote[]): Score;
  /**
   * Releases every note, and cancels what is scheduled.
   * @param when In the context's time. Now by default.
   */
  stop(when?: Seconds): void;
  /** Plays one or more MIDI messages, and ignores `null`. The same method of `waInstrument` lists those it follows. */
  handleMidi(bytes: ArrayLike<number> | null): void;
}
