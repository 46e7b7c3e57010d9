import {untracked} from '@angular/core';
import {createWatch} from '@angular/core/primitives/signals';
import {outsideZone} from 'ngx-audio-graph/internal';

/** It may register one function, which is called before its next run and at its end. */
export type Work = (onCleanup: (cleanUp: () => void) => void) => void;

/**
 * Runs work soon, and again whenever a signal that it has read changes. Unlike `effect`, it schedules no change
 * detection: a moving position would have the app checked on every frame.
 * @returns What ends it.
 */
export function watch(work: Work): () => void {
  const watcher = createWatch(
    // What a clean-up reads would count for the next run.
    (onCleanup) => work((cleanUp) => onCleanup(() => untracked(cleanUp))),
    () => outsideZone(() => queueMicrotask(watcher.run)),
    true,
  );
  watcher.notify();
  return watcher.destroy;
}
