import {computed, Injectable, signal} from '@angular/core';

const [NOTE_OFF, NOTE_ON, CONTROL] = [0x80, 0x90, 0xb0];
const PEDAL = 64;
const VELOCITY = 110;
export const [LOWEST_OCTAVE, HIGHEST_OCTAVE] = [1, 6];

/** Turns whatever holds a key down, a pointer or a computer key, into MIDI. */
@Injectable()
export class Fingers {
  private readonly notes = new Map<string, number>();
  private readonly chosenOctave = signal(4);
  private readonly pedalDown = signal(false);

  send: (bytes: readonly number[]) => void = () => undefined;

  readonly octave = this.chosenOctave.asReadonly();
  /** The MIDI number of the first key. */
  readonly lowest = computed(() => 12 * (this.octave() + 1));
  readonly pedal = this.pedalDown.asReadonly();

  setOctave(octave: number): void {
    this.chosenOctave.set(Math.min(HIGHEST_OCTAVE, Math.max(LOWEST_OCTAVE, octave)));
  }

  setPedal(down: boolean): void {
    this.pedalDown.set(down);
    this.send([CONTROL, PEDAL, down ? 127 : 0]);
  }

  /** Moves a finger to a key, or lifts it. A key stays down while any finger is on it. */
  place(finger: string, note?: number): void {
    const before = this.notes.get(finger);
    if (note === before) return;
    this.notes.delete(finger);
    if (before !== undefined && ![...this.notes.values()].includes(before)) this.send([NOTE_OFF, before, 0]);
    if (note === undefined) return;
    this.notes.set(finger, note);
    this.send([NOTE_ON, note, VELOCITY]);
  }

  liftAll(): void {
    for (const finger of [...this.notes.keys()]) this.place(finger);
  }
}
