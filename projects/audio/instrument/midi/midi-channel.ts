import type {Voice} from 'ngx-audio-graph/player';
import type {Controls} from '../playing/controls';
import {ChannelControls} from './channel-controls';
import {HeldNotes} from './held-notes';
import {ALL_SOUND_OFF, CONTROL, liftsAllKeys, NOTE_OFF, NOTE_ON} from './messages';
import type {MidiMessage} from './midi-reader';

/** What a channel plays. */
export interface MidiTarget {
  /** As for a `NoteSource`. */
  readonly hasOneNoteAKey?: boolean;
  strike(note: number, velocity: number, controls: Controls): Voice;
}

/** The keys, the pedals and the controls of one channel of one device. */
export class MidiChannel {
  readonly keysDown = new Set<number>();
  /** By key. */
  readonly #lastVoices = new Map<number, Voice>();
  readonly #held = new HeldNotes<Voice>((voice) => voice.stop());
  /** Those too that are in their release. */
  readonly #sounding = new Set<Voice>();
  readonly #controls = new ChannelControls(127);

  constructor(private readonly target: MidiTarget) {}

  /** @param bendRange How many semitones the wheel bends each way. */
  handle(message: MidiMessage, bendRange: number): void {
    const {
      kind,
      data: [first, second],
    } = message;
    this.#controls.fixedRange = bendRange;
    this.#controls.handle(message);
    if (kind === NOTE_ON && second) this.#press(first, second);
    else if (kind === NOTE_ON || kind === NOTE_OFF) this.#lift(first);
    else if (kind === CONTROL) this.#control(first, second);
  }

  /** Lifts every key and the pedals. */
  letGo(): void {
    this.keysDown.clear();
    this.#held.letGo();
  }

  #press(key: number, velocity: number): void {
    // A key that is down already will be lifted only once.
    this.#lift(key);
    if (this.target.hasOneNoteAKey) this.#lastVoices.get(key)?.stop();
    const voice = this.target.strike(key, velocity, this.#controls);
    this.#lastVoices.set(key, voice);
    this.#held.press(voice);
    this.keysDown.add(key);
    this.#sounding.add(voice);
    void voice.finished.then(() => this.#sounding.delete(voice));
  }

  #lift(key: number): void {
    if (this.keysDown.delete(key)) this.#held.lift(this.#lastVoices.get(key)!);
  }

  #control(controller: number, value: number): void {
    if (controller === ALL_SOUND_OFF) this.#sounding.forEach((voice) => voice.fadeOut(0));
    if (liftsAllKeys(controller)) this.keysDown.clear();
    this.#held.control(controller, value);
  }
}
