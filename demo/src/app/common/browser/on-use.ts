import {DOCUMENT, inject} from '@angular/core';
import {takeUntilDestroyed} from '@angular/core/rxjs-interop';
import {fromEvent, merge} from 'rxjs';

/** Calls back whenever the user clicks or types in this tab. */
export function onUse(callback: () => void): void {
  const page = inject(DOCUMENT);
  merge(...['pointerdown', 'keydown'].map((type) => fromEvent(page, type, {capture: true})))
    .pipe(takeUntilDestroyed())
    .subscribe(callback);
}
