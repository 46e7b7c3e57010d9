import {ALL_SOUND_OFF, liftsAllKeys, PEDAL, RESET_CONTROLLERS, SOSTENUTO} from './messages';

/** A pedal that is never lifted would gather every note of a song. */
const MOST_SUSTAINED = 128;

/** The notes of one channel that a key or a pedal holds. */
export class HeldNotes<Note> {
  /** Each with how many were pressed before it. */
  readonly #down = new Map<Note, number>();
  /** The notes that only this pedal holds. Missing while it is up. */
  #sustained?: Note[];
  /** The same for the sostenuto pedal, which holds only the notes that were pressed before it. */
  #sostenuto?: {readonly pressed: number; readonly notes: Note[]};
  #pressed = 0;

  /** @param release Called once for each note, when nothing holds it any more. */
  constructor(private readonly release: (note: Note) => void) {}

  press(note: Note): void {
    this.#down.set(note, this.#pressed++);
  }

  lift(note: Note): void {
    const index = this.#down.get(note);
    if (index === undefined) return;
    this.#down.delete(note);
    if (this.#sostenuto && index < this.#sostenuto.pressed) this.#sostenuto.notes.push(note);
    else this.#sustain(note);
  }

  control(controller: number, value: number): void {
    if (controller === PEDAL) this.#setPedal(value >= 64);
    if (controller === SOSTENUTO) this.#setSostenuto(value >= 64);
    if (controller === RESET_CONTROLLERS) this.#liftPedals();
    // The pedals still hold: some keyboards send it whenever all keys are up.
    if (liftsAllKeys(controller)) this.#liftKeys();
    if (controller === ALL_SOUND_OFF) {
      for (const notes of [this.#sostenuto?.notes, this.#sustained]) notes?.splice(0).forEach(this.release);
    }
  }

  /** Lifts every key and both pedals. */
  letGo(): void {
    this.#liftPedals();
    this.#liftKeys();
  }

  #liftKeys(): void {
    for (const note of this.#down.keys()) this.lift(note);
  }

  #liftPedals(): void {
    this.#setPedal(false);
    this.#setSostenuto(false);
  }

  #setPedal(isDown: boolean): void {
    const notes = this.#sustained ?? [];
    this.#sustained = isDown ? notes : undefined;
    if (!isDown) notes.forEach(this.release);
  }

  #setSostenuto(isDown: boolean): void {
    const sostenuto = this.#sostenuto ?? {pressed: this.#pressed, notes: []};
    this.#sostenuto = isDown ? sostenuto : undefined;
    if (!isDown) for (const note of sostenuto.notes) this.#sustain(note);
  }

  #sustain(note: Note): void {
    if (!this.#sustained) this.release(note);
    else if (this.#sustained.push(note) > MOST_SUSTAINED) this.release(this.#sustained.shift()!);
  }
}
