import {Directive} from '@angular/core';

/** A held Enter clicks a button inside its host only once. On Go, it would run through the list. */
@Directive({host: {'(keydown)': 'onKeyDown($event)'}})
export class OncePerEnter {
  protected onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && event.repeat) event.preventDefault();
  }
}
