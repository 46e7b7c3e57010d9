import type {Voice} from 'ngx-audio-graph/player';
import type {Controls} from '../playing/controls';
import {ChannelControls} from './channel-controls';
import {ALL_SOUND_OFF, CONTROL, liftsAllKeys, NOTE_OFF, NOTE_ON, PEDAL, RESET_CONTROLLERS} from './messages';
import type {MidiMessage} from './midi-reader';

export type Strike = (note: number, velocity: number, controls: Controls) => Voice;

/** The keys, the pedal and the controls of one channel of one device. */
export class MidiChannel {
  readonly keysDown = new Set<number>();
  /** The last voice of each note that a key or the pedal holds. */
  private readonly held = new Map<number, Voice>();
  /** Those too that are in their release. */
  private readonly sounding = new Set<Voice>();
  private readonly controls = new ChannelControls(127);
  private pedal = false;

  constructor(private readonly strike: Strike) {}

  /** @param bendRange How many semitones the wheel bends each way. */
  handle(message: MidiMessage, bendRange: number): void {
    const {
      kind,
      data: [first, second],
    } = message;
    this.controls.fixedRange = bendRange;
    this.controls.handle(message);
    if (kind === NOTE_ON && second) this.press(first, second);
    else if (kind === NOTE_ON || kind === NOTE_OFF) this.keysDown.delete(first);
    else if (kind === CONTROL) this.control(first, second);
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
    const voice = this.strike(note, velocity, this.controls);
    this.held.set(note, voice);
    this.keysDown.add(note);
    this.sounding.add(voice);
    void voice.finished.then(() => this.sounding.delete(voice));
  }

  private control(controller: number, value: number): void {
    if (controller === PEDAL) this.pedal = value >= 64;
    if (controller === RESET_CONTROLLERS) this.pedal = false;
    if (controller === ALL_SOUND_OFF) this.sounding.forEach((voice) => voice.fadeOut(0));
    // The pedal still holds: some keyboards send it whenever all keys are up.
    if (liftsAllKeys(controller)) this.keysDown.clear();
  }

  private releaseUnheld(): void {
    if (this.pedal) return;
    for (const [note, voice] of this.held) if (!this.keysDown.has(note) && this.held.delete(note)) voice.stop();
  }
}
