import {Directive, inject} from '@angular/core';
import {isTaken, isTyping} from '../../common/ui/key-events';
import {Fingers} from './fingers';

/** The computer's keys from C upwards, by their place: the home row is the white keys. */
export const NOTE_CODES = [...'AWSEDFTGYHUJKOLP'].map((letter) => `Key${letter}`).concat('Semicolon', 'Quote');
const OCTAVE_STEPS = new Map([
  ['KeyZ', -1],
  ['KeyX', 1],
]);

/** Plays the piano from the computer's keyboard for as long as its host is on the page. */
@Directive({
  host: {
    '(document:keydown)': 'onKeyDown($event)',
    '(document:keyup)': 'onKeyUp($event)',
    '(window:blur)': 'letGo()',
  },
})
export class TypingKeys {
  private readonly fingers = inject(Fingers);
  private spaceIsPedal = false;

  protected onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || isTyping(event) || isTaken(event)) return;
    const {fingers} = this;
    const {code, target} = event;
    const step = OCTAVE_STEPS.get(code);
    // A focused button or checkbox has its own use for the space bar.
    const isPedal = code === 'Space' && !(target as Element).matches?.(':is(button, input):not(app-piano *)');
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
