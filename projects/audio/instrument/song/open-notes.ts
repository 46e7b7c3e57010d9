import type {Seconds} from 'ngx-audio-graph';
import type {MidiNote} from './song';

type OpenNote = {-readonly [Key in keyof MidiNote]: MidiNote[Key]};

/** The notes of one track whose keys are down. Of several on one key, the first to start is the first to end. */
export class OpenNotes {
  /** By channel, then by key. Those before `first` have ended. */
  readonly #channels = new Map<number, Map<number, {notes: OpenNote[]; first: number}>>();

  constructor(private readonly onEnd: (note: MidiNote) => void) {}

  start(note: OpenNote): void {
    const keys = this.#channels.get(note.channel) ?? new Map();
    const key = keys.get(note.note) ?? {notes: [], first: 0};
    key.notes.push(note);
    this.#channels.set(note.channel, keys.set(note.note, key));
  }

  /** @returns Whether there was a note to end. */
  end(time: Seconds, channel: number, number: number): boolean {
    const keys = this.#channels.get(channel);
    const key = keys?.get(number);
    if (!key) return false;
    const note = key.notes[key.first++];
    if (key.first === key.notes.length) keys!.delete(number);
    note.duration = time - note.time;
    this.onEnd(note);
    return true;
  }

  /** Of one channel, or of all. */
  endAll(time: Seconds, only?: number): void {
    for (const channel of only ? [only] : this.#channels.keys()) {
      for (const number of this.#channels.get(channel)?.keys() ?? []) while (this.end(time, channel, number));
    }
  }
}
