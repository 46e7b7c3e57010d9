import {DestroyRef, inject} from '@angular/core';

/** Small values that belong to this browser rather than to the board. The app works without them. */
export function readLocal(name: string): string | undefined {
  try {
    return localStorage.getItem(`soundboard.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writeLocal(name: string, value: string | undefined): void {
  try {
    if (value === undefined) localStorage.removeItem(`soundboard.${name}`);
    else localStorage.setItem(`soundboard.${name}`, value);
  } catch {
    // Storage is blocked or full, which the saver reports.
  }
}

/** Gives a value now, and again whenever another tab changes it. Needs an injection context, in a browser. */
export function watchLocal(name: string, onValue: (value: string | undefined) => void): void {
  const onStorage = ({key}: StorageEvent): void => {
    if (key === null || key === `soundboard.${name}`) onValue(readLocal(name));
  };
  onValue(readLocal(name));
  addEventListener('storage', onStorage);
  inject(DestroyRef).onDestroy(() => removeEventListener('storage', onStorage));
}
