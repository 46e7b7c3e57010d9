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

export interface InstrumentOptions extends Envelope {
  /** Which set a General MIDI name is taken from: 'MusyngKite' by default. */
  readonly soundfont?: SoundfontName;
  /** 'mp3' by default. */
  readonly format?: SoundfontFormat;
  /** Of an SF2 or SF3 bank. The first by default. */
  readonly preset?: PresetChoice;
  /** Decodes only these. Other notes are re-pitched from them. */
  readonly notes?: readonly Note[];
  /** On by default. Off, the first note or `load()` loads. */
  readonly preload?: boolean;
  /** Plays a sine in place of a note that has not loaded. */
  readonly fallbackTone?: boolean;
  readonly volume?: number;
  readonly muted?: boolean;
  readonly pan?: number;
  /** Sustains a held note past the end of its sample. */
  readonly loop?: boolean;
  /** 64 by default. The oldest gives way. */
  readonly maxVoices?: number;
  readonly midiInput?: MIDIInput | readonly MIDIInput[] | null;
  /** From 1 to 16. All by default. */
  readonly midiChannel?: number | null;
  /** How many semitones the pitch wheel bends each way: 2 by default. */
  readonly bendRange?: number;
}

/** What `waInstrument` and an instrument from `InstrumentService` can both do. */
export interface Instrument extends Pick<Voice, 'pause' | 'resume' | 'fade' | 'fadeOut'> {
  readonly status: Signal<SoundStatus>;
  /** How far it has loaded, from 0 to 1. */
  readonly progress: Signal<number>;
  /** Whether a note or a score is playing. */
  readonly playing: Signal<boolean>;
  /** The MIDI keys that are down, from low to high. */
  readonly keysDown: Signal<readonly number[]>;
  /** Emits when a note is heard to start, however long before it was scheduled. */
  readonly started: OutputRef<NoteEvent>;
  /** Emits when a note that started is silent again. */
  readonly ended: OutputRef<NoteEvent>;

  /** Resolves when every note is ready. After a failure it tries again. */
  load(): Promise<void>;
  /** The voice's `stop(when?)` lets the note go, which starts its release. */
  play(note: Note, options?: NoteOptions): Voice;
  /** @param when In the context's time. A score whose time has passed starts now, whole. */
  schedule(when: Seconds, notes: readonly ScoreNote[]): Score;
  /** Lets every note go, and cancels what is scheduled. */
  stop(when?: Seconds): void;
  /** Plays one or more MIDI messages. Null, which the `data` of a MIDI event may be, is none. */
  handleMidi(bytes: ArrayLike<number> | null): void;
}
