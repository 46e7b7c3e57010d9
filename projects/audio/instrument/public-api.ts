export {type Instrument, type InstrumentOptions} from './engine/instrument';
export {WebAudioInstrument} from './sampled-instrument';
export {WebAudioInstrumentModule} from './instrument-module';
export {type InstrumentHandle, InstrumentService, type InstrumentServiceOptions} from './instrument-service';
export {WebAudioMidiFile} from './midi-file-directive';
export {MidiService, type MidiStatus} from './midi/midi-service';
export {midiToFrequency, midiToNote, type Note, noteToMidi} from './notes/notes';
export {type Envelope} from './playing/envelope';
export {type NoteEvent} from './playing/note-events';
export {type NoteOptions} from './playing/note-options';
export {type Score, type ScoreNote} from './playing/score';
export {type InstrumentSource, type NoteMap} from './samples/instrument-source';
export {type MidiFileOptions, parseMidiFile} from './song/parse-midi-file';
export {type MidiLyric, type MidiNote, type MidiSong, type MidiTempo, type MidiTrack} from './song/song';
export {type MidiFileSource} from './song/song-loader';
export {
  type NameToUrl,
  nameToUrl,
  provideNameToUrl,
  type SoundfontFormat,
  type SoundfontName,
} from './soundfont/name-to-url';
export {INSTRUMENT_NAMES, type InstrumentName} from './soundfont/names';
export {type Preset, type PresetChoice} from './soundfont/preset';
export {WebAudioSynth} from './synth/synth';
export {type SynthNote, WebAudioVoice} from './synth/voice-template';
