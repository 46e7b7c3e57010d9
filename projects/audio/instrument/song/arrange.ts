import type {Seconds} from 'ngx-audio-graph';
import {controlMovedBy} from '../midi/channel-controls';
import {HeldNotes} from '../midi/held-notes';
import {ALL_SOUND_OFF, CONTROL, NOTE_OFF, NOTE_ON, PROGRAM, SYSTEM_EXCLUSIVE, SYSTEM_RESET} from '../midi/messages';
import type {Controls} from '../playing/controls';
import {ChannelPrograms} from './channel-programs';
import type {MidiNote, SongEvent, SongFile} from './song';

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
  /** When neither its key nor a pedal holds it any more. */
  end: Seconds;
  /** When a message silences its channel, with no release. */
  cutAt: Seconds;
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

export function arrange({song: {duration}, events, end}: SongFile): Arrangement {
  const cues: (NoteCue | SongEvent)[] = [];
  const programs = new Map<number, Program>();
  const cueOf = new Map<MidiNote, NoteCue>();
  const used = new Map<number, Set<keyof Controls>>();
  const chosen = new ChannelPrograms();
  /** The channels that a reset would change. */
  const touched = new Set<number>();
  let time: Seconds;
  const channels = Array.from({length: 17}, () => ({
    held: new HeldNotes<NoteCue>((cue) => (cue.end = time)),
    moved: new Set<keyof Controls>(),
    uncut: [] as NoteCue[],
  }));
  const cut = (channel: number): void => channels[channel].uncut.splice(0).forEach((cue) => (cue.cutAt = time));

  for (const event of events) {
    const {kind, channel, data, note} = event;
    const {held, moved, uncut} = channels[channel];
    time = event.time;
    touched.add(channel);
    if (kind === NOTE_ON) {
      const [bank, program] = chosen.of(channel);
      const id = bank * 128 + program;
      if (!programs.has(id)) programs.set(id, {bank, program, notes: new Set()});
      const cue = {time, note: note!, program: programs.get(id)!, end, cutAt: Infinity};
      cue.program.notes.add(note!.note);
      used.set(channel, moved);
      cueOf.set(note!, cue);
      held.press(cue);
      uncut.push(cue);
      cues.push(cue);
    } else if (kind === NOTE_OFF) {
      held.lift(cueOf.get(note!)!);
    } else if (kind === PROGRAM) {
      chosen.change(channel, data[0]);
    } else if (kind !== SYSTEM_EXCLUSIVE) {
      if (kind === CONTROL) {
        chosen.control(channel, data[0], data[1]);
        held.control(data[0], data[1]);
        if (data[0] === ALL_SOUND_OFF) cut(channel);
      }
      const control = controlMovedBy(event);
      if (control) moved.add(control);
      cues.push(event);
    } else if (chosen.readSystemMessage(data)) {
      for (const channel of touched) {
        channels[channel].held.letGo();
        cut(channel);
        cues.push({time, kind: SYSTEM_RESET, channel, data});
      }
      touched.clear();
    }
  }
  return {duration, cues, programs: [...programs.values()], channels: used};
}
