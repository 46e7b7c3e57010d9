import {NOTE_ON} from './midi-decoder';

/** A loop-back port returns what it is sent well within this time. */
const ECHO_MS = 50;

/** A port's name without the words by which some systems tell its input from its output. */
export function deviceName(port: MIDIPort): string {
  return (port.name ?? '').replace(/\bMIDI(IN|OUT)(?=\d)/, 'MIDI').replace(/\s+(in|out)(put)?$/i, '');
}

/** Lights a device's pads by sending their own notes back to it. */
export class MidiLights {
  private readonly sentAt = new Map<string, number>();
  private lit: ReadonlySet<string> = new Set();

  constructor(private readonly output: () => MIDIOutput | undefined) {}

  /** `notes` are control names, such as `note:10:36`. */
  show(notes: ReadonlySet<string>): void {
    const output = this.output();
    if (output) {
      for (const note of this.lit) if (!notes.has(note)) this.send(output, note, 0);
      for (const note of notes) if (!this.lit.has(note)) this.send(output, note, 127);
    }
    this.lit = output ? notes : new Set();
  }

  /** Whether a message is our own come back, which as a press would light the pad and so press it again for ever. */
  isEcho(data: Uint8Array, time: number): boolean {
    const key = data.join();
    const echo = time - (this.sentAt.get(key) ?? -Infinity) < ECHO_MS;
    this.sentAt.delete(key);
    return echo;
  }

  private send(output: MIDIOutput, note: string, velocity: number): void {
    const [channel, number] = note.split(':').slice(1).map(Number);
    const message = [NOTE_ON + channel - 1, number, velocity];
    this.sentAt.set(message.join(), performance.now());
    try {
      output.send(message);
    } catch {
      // The port has just been unplugged, or an imported binding names no real note. Neither may stop the sound.
    }
  }
}
