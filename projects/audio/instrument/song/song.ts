import type {Seconds} from 'ngx-audio-graph';
import type {MidiMessage} from '../midi/midi-reader';

/** A note of a MIDI file. An instrument's `schedule` takes a list of these as it is. */
export interface MidiNote {
  /** Seconds from the start of the song. */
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

/** A track of a MIDI file. It may have no notes, or notes on several channels. */
export interface MidiTrack {
  /** Empty where the file gives none. */
  readonly name: string;
  /** In order of time. */
  readonly notes: readonly MidiNote[];
}

/** A tempo of a MIDI file, which holds until the next. */
export interface MidiTempo {
  /** Seconds from the start of the song. */
  readonly time: Seconds;
  /** In quarter notes a minute. */
  readonly bpm: number;
}

/** A piece of a song's words, from its lyric events or from the text of a karaoke file. */
export interface MidiLyric {
  /** Seconds from the start of the song. */
  readonly time: Seconds;
  /** A syllable or a word. It may begin or end with a line break. */
  readonly text: string;
}

/** What a MIDI file holds, in seconds. */
export interface MidiSong {
  /** Up to the end of the last note. A leading rest counts. */
  readonly duration: Seconds;
  /** In the file's order, including those with no notes. */
  readonly tracks: readonly MidiTrack[];
  /** From all tracks, in order of time. The first is at 0. */
  readonly tempos: readonly MidiTempo[];
  /** In order of time. Empty if the song has no words. */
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
