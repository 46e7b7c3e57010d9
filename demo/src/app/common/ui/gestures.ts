import {Injectable} from '@angular/core';
import {takeUntilDestroyed} from '@angular/core/rxjs-interop';
import {filter, fromEvent, merge} from 'rxjs';

const ENDING_KEYS = ['Tab', 'Enter', 'Escape'];

/** Tells one drag, or one stay in a field, from the next, so that each is one step to undo. */
@Injectable({providedIn: 'root'})
export class Gestures {
  private count = 0;

  constructor() {
    const keys = fromEvent<KeyboardEvent>(window, 'keydown', {capture: true});
    // Not a change of focus: a slider that is pressed may move before it gets the focus.
    merge(fromEvent(window, 'pointerdown', {capture: true}), keys.pipe(filter(({key}) => ENDING_KEYS.includes(key))))
      .pipe(takeUntilDestroyed())
      .subscribe(() => this.count++);
  }

  /** The undo group for the changes that the present gesture makes to `subject`. */
  group(subject: string): string {
    return `${this.count} ${subject}`;
  }
}
