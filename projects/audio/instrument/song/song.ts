import type {Seconds} from 'ngx-audio-graph';
import type {MidiMessage} from '../midi/midi-reader';

/** A note of a MIDI file. It fits `schedule`. */
export interface MidiNote {
  readonly time: Seconds;
  /** The MIDI number. */
  readonly note: number;
  /** How long its key is down. A pedal may hold it for longer. */
  readonly duration: Seconds;
  /** From 1 to 127. */
  readonly velocity: number;
  /** From 1 to 16. Drums are on 10. */
  readonly channel: number;
}

export interface MidiTrack {
  /** Empty where the file gives none. */
  readonly name: string;
  /** In order of time. */
  readonly notes: readonly MidiNote[];
}

export interface MidiTempo {
  readonly time: Seconds;
  /** In quarter notes a minute. */
  readonly bpm: number;
}

/** A syllable or a word. It may begin or end with a line break. */
export interface MidiLyric {
  readonly time: Seconds;
  readonly text: string;
}

/** What a MIDI file holds, in seconds. */
export interface MidiSong {
  /** Up to the end of the last note. */
  readonly duration: Seconds;
  readonly tracks: readonly MidiTrack[];
  /** The first is at 0. */
  readonly tempos: readonly MidiTempo[];
  readonly lyrics: readonly MidiLyric[];
}

/** A message at its time. One that starts or ends a note has that note. */
export interface SongEvent extends MidiMessage {
  readonly time: Seconds;
  readonly note?: MidiNote;
}

/** A song with all that it takes to play it. */
export interface SongFile {
  readonly song: MidiSong;
  /** In order of time. Each note has one `NOTE_ON` and one `NOTE_OFF`. */
  readonly events: readonly SongEvent[];
  /** When the last track ends. */
  readonly end: Seconds;
}
