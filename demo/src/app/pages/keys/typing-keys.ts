import {Directive, inject} from '@angular/core';
import {isTaken, isTyping} from '../../common/ui/key-events';
import {Fingers} from './fingers';

/** The computer's keys from C upwards, by their place: the home row is the white keys. */
export const NOTE_CODES = [...'AWSEDFTGYHUJKOLP'].map((letter) => `Key${letter}`).concat('Semicolon', 'Quote');
const OCTAVE_STEPS = new Map([
  ['KeyZ', -1],
  ['KeyX', 1],
]);
/** These keep the space bar for someone who has come to them with Tab. */
const USES_SPACE = 'button:not(app-piano *), select, [type=checkbox]';

/** Plays the piano from the computer's keyboard for as long as its host is on the page. */
@Directive({
  host: {
    '(document:keydown)': 'onKeyDown($event)',
    '(document:keyup)': 'onKeyUp($event)',
    '(document:pointerdown)': 'notePointer()',
    '(window:blur)': 'letGo()',
  },
})
export class TypingKeys {
  private readonly fingers = inject(Fingers);
  private spaceIsPedal = false;
  /** Whether a click put the focus where it is, and not Tab. `:focus-visible` turns true at the first key. */
  private focusIsFromPointer = false;

  protected notePointer(): void {
    this.focusIsFromPointer = true;
  }

  protected onKeyDown(event: KeyboardEvent): void {
    const {fingers} = this;
    const {code, target} = event;
    const isInList = target instanceof HTMLSelectElement;
    if (code === 'Tab') this.focusIsFromPointer = false;
    if (event.ctrlKey || event.metaKey || event.altKey || (isTyping(event) && !isInList) || isTaken(event)) return;
    // A finger that misses its note must not pick another instrument by its first letter.
    if (isInList && /^\S$/.test(event.key)) event.preventDefault();
    const step = OCTAVE_STEPS.get(code);
    const isPedal = code === 'Space' && (this.focusIsFromPointer || !(target as Element).matches?.(USES_SPACE));
    if (!step && !isPedal && !NOTE_CODES.includes(code)) return;
    event.preventDefault();
    if (event.repeat) return;
    if (step) fingers.setOctave(fingers.octave() + step);
    else if (isPedal) fingers.setPedal((this.spaceIsPedal = true));
    else fingers.place(code, fingers.lowest() + NOTE_CODES.indexOf(code));
  }

  protected onKeyUp(event: KeyboardEvent): void {
    // macOS sends no keyup for keys that were let go while Command was down.
    if (event.key === 'Meta') return this.letGo();
    this.fingers.place(event.code);
    if (event.code !== 'Space' || !this.spaceIsPedal) return;
    event.preventDefault();
    this.fingers.setPedal((this.spaceIsPedal = false));
  }

  protected letGo(): void {
    this.fingers.liftAll();
    if (this.spaceIsPedal) this.fingers.setPedal((this.spaceIsPedal = false));
  }
}
