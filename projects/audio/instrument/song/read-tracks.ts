// The chunks and events of a Standard MIDI File, with their times still in ticks.
import {dataLengthOf, SYSTEM_EXCLUSIVE} from '../midi/messages';
import {chunksOf, riffKindOf, textAt, viewOf} from '../soundfont/bytes';

export const META = 0xff;
export const END_OF_TRACK = 0x2f;
export const MOST_SONG_MEGABYTES = 16;
/** "MTrk" */
const TRACK_MARK = 0x4d54726b;
const MOST_EVENTS = 1_000_000;
/** A track that lacks no more than this many of its last bytes is played. */
const FORGIVEN_BYTES = 8;

export interface MidiEvent {
  readonly track: number;
  readonly tick: number;
  /** As in a `MidiMessage`, or `META`. */
  readonly kind: number;
  /** From 1 to 16. For a meta event, its type. */
  readonly channel: number;
  readonly data: Uint8Array | readonly number[];
}

export interface Tracks {
  readonly count: number;
  /** Whether each is a piece of its own, which follows the one before it. */
  readonly areInTurn: boolean;
  /** The header's word for the length of a tick. */
  readonly division: number;
  /** Track after track. Each ends with one `END_OF_TRACK`. */
  readonly events: MidiEvent[];
}

/** Takes a song out of its wrapping: RMID, or the 128 bytes of MacBinary. */
function unwrap(file: Uint8Array): Uint8Array {
  if (riffKindOf(file) === 'RMID') return chunksOf(file.subarray(12)).get('data') ?? file;
  return !file[0] && textAt(file, 128) === 'MThd' ? file.subarray(128) : file;
}

/** Where the chunk that starts here says it ends. Nothing if these bytes are not the start of one. */
function endOfChunk(bytes: Uint8Array, start: number): number | undefined {
  if (start + 8 > bytes.length) return undefined;
  const [name, end] = [textAt(bytes, start), start + 8 + viewOf(bytes).getUint32(start + 4)];
  return name === 'MTrk' || (end <= bytes.length && /^[ -~]{4}$/.test(name)) ? end : undefined;
}

/** The start of the next track, or else the end of the file. */
function findTrack(bytes: Uint8Array, from: number): number {
  const view = viewOf(bytes);
  for (let start = from; start + 8 <= bytes.length; start++) if (view.getUint32(start) === TRACK_MARK) return start;
  return bytes.length;
}

/** Throws the cause. */
export function readTracks(file: Uint8Array): Tracks {
  const bytes = unwrap(file);
  if (textAt(bytes, 0) !== 'MThd') throw new Error('it is not a MIDI file');
  if (bytes.length < 14) throw new Error('it is cut short');
  const view = viewOf(bytes);
  const format = view.getUint16(8);
  if (format > 2) throw new Error(`it has the unknown format ${format}`);

  const events: MidiEvent[] = [];
  let count = 0;
  for (let start = 14; start < bytes.length;) {
    const end = endOfChunk(bytes, start);
    if (end && view.getUint32(start) === TRACK_MARK) {
      // Where no chunk follows, the length may be too short, and the track goes on to its own end.
      const last = end < bytes.length && !endOfChunk(bytes, end) ? bytes.length : end;
      const tick = format === 2 ? (events.at(-1)?.tick ?? 0) : 0;
      start = readTrack(bytes, start + 8, last, count++, tick, events);
    } else {
      start = end ?? findTrack(bytes, start);
    }
  }
  if (!count) throw new Error('it has no tracks');
  return {count, areInTurn: format === 2, division: view.getUint16(12), events};
}

/** Adds a track's events to the list. @returns Where they end. */
function readTrack(
  bytes: Uint8Array,
  at: number,
  claimedEnd: number,
  track: number,
  tick: number,
  events: MidiEvent[],
): number {
  const end = Math.min(claimedEnd, bytes.length);
  const damage = (problem: string): Error => new Error(`track ${track + 1} has ${problem} at byte ${at}`);
  const add = (kind: number, channel: number, data: MidiEvent['data']): void => {
    if (events.push({track, tick, kind, channel, data}) > MOST_EVENTS) throw new Error('it has over a million events');
  };
  const readNumber = (): number => {
    for (let value = 0, length = 0; length < 4; length++) {
      const byte = at < end ? bytes[at] : 0;
      at++;
      value = value * 128 + (byte & 0x7f);
      if (byte < 0x80) return value;
    }
    throw damage('a number that is too long');
  };
  const readBlock = (): Uint8Array => {
    const length = readNumber();
    return bytes.subarray(at, (at += length));
  };

  // The standard lets other events cancel it, but files count on players that keep it.
  let running = 0;
  let hasEnded = false;
  while (at < end && !hasEnded) {
    tick += readNumber();
    if (at >= end) break;
    const status = bytes[at] < 0x80 ? running : bytes[at++];
    if (!status) throw damage('data that belongs to no message');
    if (status === META) {
      const type = bytes[at++];
      const data = readBlock();
      hasEnded = type === END_OF_TRACK;
      if (!hasEnded && at <= end) add(META, type, data);
    } else if (status === SYSTEM_EXCLUSIVE || status === 0xf7) {
      add(SYSTEM_EXCLUSIVE, 0, readBlock());
    } else if (status > SYSTEM_EXCLUSIVE) {
      // These belong on a cable, and some recorders leave them in.
      at += status === 0xf2 ? 2 : Number(status === 0xf1 || status === 0xf3);
    } else {
      const kind = (running = status) & 0xf0;
      const data = [Math.min(127, bytes[at++])];
      if (dataLengthOf(kind) > 1) data.push(Math.min(127, bytes[at++]));
      if (at <= end) add(kind, (status & 0x0f) + 1, data);
    }
  }
  if (!hasEnded && claimedEnd > end + FORGIVEN_BYTES) throw new Error('it is cut short');
  if (at > end + FORGIVEN_BYTES) throw damage('an event that runs past its end');
  add(META, END_OF_TRACK, []);
  return Math.min(at, end);
}
