import {DestroyRef, DOCUMENT, inject} from '@angular/core';

/** Calls back whenever the user clicks or types in this tab. */
export function onUse(callback: () => void): void {
  const page = inject(DOCUMENT);
  for (const type of ['pointerdown', 'keydown']) {
    page.addEventListener(type, callback, true);
    inject(DestroyRef).onDestroy(() => page.removeEventListener(type, callback, true));
  }
}
