import type {Voice} from 'ngx-audio-graph/player';
import {Control, type Controls} from '../playing/controls';
import type {MidiMessage} from './midi-reader';

export type Strike = (note: number, velocity: number, controls: Controls) => Voice;

const [NOTE_OFF, NOTE_ON, CONTROL, PITCH_BEND] = [0x80, 0x90, 0xb0, 0xe0];
const [PEDAL, ALL_SOUND_OFF, RESET_CONTROLLERS, ALL_NOTES_OFF] = [64, 120, 121, 123];
const CENTRE = 0x2000;

/** The keys, the pedal and the wheel of one channel of one device. */
export class MidiChannel {
  readonly keysDown = new Set<number>();
  /** The last voice of each note that a key or the pedal holds. */
  private readonly held = new Map<number, Voice>();
  /** Those too that are in their release. */
  private readonly sounding = new Set<Voice>();
  private readonly bend = new Control(0);
  private pedal = false;

  constructor(private readonly strike: Strike) {}

  /** @param bendRange How many semitones the wheel bends each way. */
  handle({kind, data: [first, second]}: MidiMessage, bendRange: number): void {
    if (kind === NOTE_ON && second) this.press(first, second);
    else if (kind === NOTE_ON || kind === NOTE_OFF) this.keysDown.delete(first);
    else if (kind === CONTROL) this.control(first, second);
    else if (kind === PITCH_BEND) {
      const amount = second * 128 + first - CENTRE;
      // The wheel has one step fewer above its centre than below.
      this.bend.set((100 * bendRange * amount) / (amount > 0 ? CENTRE - 1 : CENTRE));
    }
    this.releaseUnheld();
  }

  /** Lifts every key and the pedal. */
  letGo(): void {
    this.keysDown.clear();
    this.pedal = false;
    this.releaseUnheld();
  }

  private press(note: number, velocity: number): void {
    this.held.get(note)?.stop();
    const voice = this.strike(note, velocity, {bend: this.bend});
    this.held.set(note, voice);
    this.keysDown.add(note);
    this.sounding.add(voice);
    void voice.finished.then(() => this.sounding.delete(voice));
  }

  private control(controller: number, value: number): void {
    if (controller === PEDAL) this.pedal = value >= 64;
    if (controller === RESET_CONTROLLERS) {
      this.pedal = false;
      this.bend.set(0);
    }
    if (controller === ALL_SOUND_OFF) this.sounding.forEach((voice) => voice.fadeOut(0));
    // The mode messages after it mean it too. The pedal still holds: some keyboards send it whenever all keys are up.
    if (controller === ALL_SOUND_OFF || controller >= ALL_NOTES_OFF) this.keysDown.clear();
  }

  private releaseUnheld(): void {
    if (this.pedal) return;
    for (const [note, voice] of this.held) if (!this.keysDown.has(note) && this.held.delete(note)) voice.stop();
  }
}
