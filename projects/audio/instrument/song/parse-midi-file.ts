import type {Seconds} from 'ngx-audio-graph';
import {rejectNonAudio} from 'ngx-audio-graph/internal';
import {CONTROL, liftsAllKeys, NOTE_OFF, NOTE_ON} from '../midi/messages';
import {toBytes} from '../soundfont/bytes';
import {checkSize, soundfontError} from '../soundfont/parse-soundfont';
import {OpenNotes} from './open-notes';
import {END_OF_TRACK, META, MOST_SONG_MEGABYTES, readTracks, type MidiEvent, type Tracks} from './read-tracks';
import type {MidiLyric, MidiNote, MidiSong, MidiTempo, SongEvent, SongFile} from './song';

const [TEXT, TRACK_NAME, LYRIC, TEMPO] = [1, 3, 5, 0x51];
/** In microseconds a quarter note. */
const DEFAULT_TEMPO = 500_000;
/** Longer system messages are dumps for one maker's devices. */
const LONGEST_SYSTEM_MESSAGE = 16;
const MOST_TRACKS = 65_535;

/** The options of `parseMidiFile`. */
export interface MidiFileOptions {
  /**
   * The text encoding of names and lyrics, such as `'shift-jis'` or `'gbk'`.
   * @defaultValue UTF-8, or Windows-1252 for text that is not valid UTF-8
   */
  readonly encoding?: string;
}

/** Gives the length of a tick at a tempo. Throws the cause. */
function tickLengthFor(division: number): (tempo: number) => Seconds {
  if (division && division < 0x8000) return (tempo) => tempo / 1e6 / division;
  // SMPTE time: frames a second, as a negative byte, and ticks a frame.
  const [frames, ticks] = [256 - (division >> 8), division & 0xff];
  if (!ticks) throw new Error('its ticks have no length');
  if (![24, 25, 29, 30].includes(frames)) throw new Error(`it has ${frames} frames a second, which SMPTE time has not`);
  return () => 1 / (frames === 29 ? 30 / 1.001 : frames) / ticks;
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new RangeError(`There is no encoding "${encoding}". Use a name such as 'shift-jis' or 'gbk'.`);
  }
}

function textReader(encoding?: string): (data: MidiEvent['data']) => string {
  const [first, second] = [encoding || 'utf-8', encoding || 'windows-1252'].map(decoderFor);
  return (data) => {
    const text = first.decode(data as Uint8Array);
    return (text.includes('\ufffd') ? second.decode(data as Uint8Array) : text).replaceAll('\0', '');
  };
}

/** A karaoke file has its words as plain text, in the track with the most of it, beside fields that start with "@". */
function karaokeOf(texts: readonly MidiLyric[][]): MidiLyric[] {
  if (!texts.some((track) => track.some(({text}) => /^@[KT]/.test(text)))) return [];
  const words = texts.map((track) => track.filter(({text}) => !text.startsWith('@')));
  return words.reduce((most, track) => (track.length > most.length ? track : most));
}

function toSongFile(
  {count, areInTurn, division, events: inTicks}: Tracks,
  readText: (data: MidiEvent['data']) => string,
): SongFile {
  if (count > MOST_TRACKS) throw new Error(`it has over ${MOST_TRACKS} tracks`);
  const tickLength = tickLengthFor(division);
  const events: SongEvent[] = [];
  const lyrics: MidiLyric[] = [];
  const tempos: MidiTempo[] = [];
  let [duration, time] = [0, 0];
  const onEnd = (note: MidiNote): void => {
    events.push({time: (duration = time), kind: NOTE_OFF, channel: note.channel, data: [], note});
  };
  const tracks = Array.from({length: count}, () => ({
    name: '',
    notes: [] as MidiNote[],
    texts: [] as MidiLyric[],
    open: new OpenNotes(onEnd),
  }));

  // Times count from the last change of tempo, so that no rounding adds up.
  let since = {tick: 0, time, tickLength: 0};
  const setTempo = (tick: number, tempo: number): void => {
    since = {tick, time, tickLength: tickLength(tempo)};
    if (tempos.at(-1)?.time === time) tempos.pop();
    if (tempos.at(-1)?.bpm !== 6e7 / tempo) tempos.push({time, bpm: 6e7 / tempo});
  };
  setTempo(0, DEFAULT_TEMPO);

  for (const {track: index, tick, kind, channel, data} of inTicks.sort((a, b) => a.tick - b.tick)) {
    const track = tracks[index];
    time = since.time + (tick - since.tick) * since.tickLength;
    if (kind === NOTE_ON && data[1]) {
      const note = {time, note: data[0], duration: 0, velocity: data[1], channel};
      track.notes.push(note);
      track.open.start(note);
      events.push({time, kind, channel, data: [], note});
    } else if (kind === NOTE_ON || kind === NOTE_OFF) {
      track.open.end(time, channel, data[0]);
    } else if (kind !== META) {
      if (kind === CONTROL && liftsAllKeys(data[0])) track.open.endAll(time, channel);
      if (data.length <= LONGEST_SYSTEM_MESSAGE) events.push({time, kind, channel, data: [...data]});
    } else if (channel === END_OF_TRACK) {
      track.open.endAll(time);
      if (areInTurn && index < count - 1) setTempo(tick, DEFAULT_TEMPO);
    } else if (channel === TEMPO) {
      const tempo = data.length < 3 ? 0 : (data[0] << 16) + (data[1] << 8) + data[2];
      if (tempo) setTempo(tick, tempo);
    } else if (channel === TRACK_NAME) {
      track.name ||= readText(data).trim();
    } else if (channel === LYRIC || channel === TEXT) {
      const text = readText(data).replace(/^[\\/]|\r\n?/g, '\n');
      if (text) (channel === LYRIC ? lyrics : track.texts).push({time, text});
    }
  }
  return {
    song: {
      duration,
      tracks: tracks.map(({name, notes}) => ({name, notes})),
      tempos,
      lyrics: lyrics.length ? lyrics : karaokeOf(tracks.map(({texts}) => texts)),
    },
    events,
    end: time,
  };
}

/** Throws an `AudioLoadError` under `name`. */
export function readSongFile(bytes: Uint8Array, name: string, encoding?: string): SongFile {
  const readText = textReader(encoding);
  checkSize(name, bytes.length, MOST_SONG_MEGABYTES);
  rejectNonAudio(name, bytes.slice(0, 256).buffer);
  try {
    return toSongFile(readTracks(bytes), readText);
  } catch (cause) {
    throw soundfontError(name, 'undecodable', (cause as Error).message);
  }
}

/**
 * Reads the notes, tempos and lyrics of a MIDI file. It works on a server too.
 *
 * It reads formats 0, 1 and 2, SMPTE time, RMID and MacBinary wrappings, and karaoke files. The tracks of format 2
 * follow one another. Of two notes on one key of a track, the first to start is the first to end.
 *
 * It accepts unknown chunks, a wrong count or length of tracks, a missing end of track, up to 8 missing last bytes,
 * rubbish at the end, clock bytes, and running status across other events.
 *
 * A file may have up to 16 MB, a million events and 65,535 tracks. It is read in one task, in time that grows in step
 * with its size.
 * @throws An `AudioLoadError` for any other damage, or past a limit. It names the cause, such as "it is cut short".
 *
 * @example
 * async function countNotes(file: File): Promise<number> {
 *   const {tracks} = parseMidiFile(await file.arrayBuffer());
 *   return tracks.flatMap(({notes}) => notes).length;
 * }
 */
export function parseMidiFile(bytes: ArrayBuffer | ArrayBufferView, {encoding}: MidiFileOptions = {}): MidiSong {
  return readSongFile(toBytes(bytes), 'the MIDI file', encoding).song;
}
