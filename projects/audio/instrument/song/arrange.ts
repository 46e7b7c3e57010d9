import type {Seconds} from 'ngx-audio-graph';
import {controlMovedBy} from '../midi/channel-controls';
import {
  ALL_SOUND_OFF,
  CONTROL,
  NOTE_OFF,
  NOTE_ON,
  PEDAL,
  PROGRAM,
  RESET_CONTROLLERS,
  SYSTEM_EXCLUSIVE,
} from '../midi/messages';
import type {Controls} from '../playing/controls';
import type {MidiNote, SongEvent, SongFile} from './song';

export const DRUM_BANK = 128;
const DRUM_CHANNEL = 10;
const BANK_SELECT = 0;
/** The banks that choose drums in General MIDI 2, and in Yamaha's XG. */
const [GM2_DRUMS, XG_DRUMS] = [120, 127];

/** What a channel is set to play. Notes with the same bank and program share one. */
export interface Program {
  readonly bank: number;
  readonly program: number;
  readonly notes: Set<number>;
}

/** A note as it is to be played. */
export interface NoteCue {
  readonly time: Seconds;
  readonly note: MidiNote;
  readonly program: Program;
  /** When neither its key nor the pedal holds it any more. */
  end: Seconds;
}

/** A song with its programs and pedals worked out, so that it can be entered anywhere. */
export interface Arrangement {
  readonly duration: Seconds;
  /** The notes, and the messages that move controls, in order of time. */
  readonly cues: readonly (NoteCue | SongEvent)[];
  readonly programs: readonly Program[];
  /** For each channel that has notes, the controls that it ever moves. */
  readonly channels: ReadonlyMap<number, ReadonlySet<keyof Controls>>;
}

class Channel {
  readonly moved = new Set<keyof Controls>();
  hasNotes = false;
  /** A bank that has been selected waits for the next program change. */
  nextBank = 0;
  bank = 0;
  program = 0;
  private pedal = false;
  /** The notes that only the pedal holds, by key. */
  private readonly sustained = new Map<number, NoteCue>();

  constructor(public hasDrums: boolean) {}

  /** A key that is struck again ends the note that the pedal held. */
  damp(key: number, time: Seconds): void {
    const cue = this.sustained.get(key);
    if (cue) cue.end = time;
    this.sustained.delete(key);
  }

  lift(cue: NoteCue, time: Seconds): void {
    this.damp(cue.note.note, time);
    if (this.pedal) this.sustained.set(cue.note.note, cue);
    else cue.end = time;
  }

  control([number, value]: readonly number[], time: Seconds): void {
    if (number === BANK_SELECT) this.nextBank = value;
    if (number === PEDAL) this.pedal = value >= 64;
    if (number === RESET_CONTROLLERS) this.pedal = false;
    if (!this.pedal || number === ALL_SOUND_OFF) for (const key of this.sustained.keys()) this.damp(key, time);
  }
}

export function arrange({song: {duration}, events, end}: SongFile): Arrangement {
  const channels = Array.from({length: 17}, (_, number) => new Channel(number === DRUM_CHANNEL));
  const cues: (NoteCue | SongEvent)[] = [];
  const programs = new Map<number, Program>();
  const held = new Map<MidiNote, NoteCue>();
  let isXg = false;

  const programOf = ({hasDrums, bank: selected, program}: Channel): Program => {
    const bank = hasDrums || selected === GM2_DRUMS || (isXg && selected === XG_DRUMS) ? DRUM_BANK : selected;
    const id = bank * 128 + program;
    if (!programs.has(id)) programs.set(id, {bank, program, notes: new Set()});
    return programs.get(id)!;
  };

  for (const event of events) {
    const {time, kind, data, note} = event;
    const channel = channels[event.channel];
    if (kind === NOTE_ON) {
      const cue = {time, note: note!, program: programOf(channel), end};
      cue.program.notes.add(note!.note);
      channel.hasNotes = true;
      channel.damp(note!.note, time);
      held.set(note!, cue);
      cues.push(cue);
    } else if (kind === NOTE_OFF) {
      channel.lift(held.get(note!)!, time);
    } else if (kind === PROGRAM) {
      [channel.bank, channel.program] = [channel.nextBank, data[0]];
    } else if (kind === SYSTEM_EXCLUSIVE) {
      const text = String.fromCharCode(...data);
      isXg ||= /^C.L\0\0~/s.test(text);
      // Roland's GS can give any part drums. Its part 0 is channel 10.
      const part = /^A.B.@/s.test(text) && data[5] >> 4 === 1 && data[6] === 0x15 ? data[5] & 0x0f : -1;
      if (part >= 0) channels[part ? part + Number(part >= DRUM_CHANNEL) : DRUM_CHANNEL].hasDrums = data[7] > 0;
    } else {
      if (kind === CONTROL) channel.control(data, time);
      const control = controlMovedBy(event);
      if (control) channel.moved.add(control);
      cues.push(event);
    }
  }
  const used = channels.flatMap(({hasNotes, moved}, number) => (hasNotes ? [[number, moved] as const] : []));
  return {duration, cues, programs: [...programs.values()], channels: new Map(used)};
}
